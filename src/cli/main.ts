import fs from "node:fs";
import module from "node:module";
import os from "node:os";
import { UsageError } from "../check/usage-error.ts";
import { nearest } from "../examples/suggest.ts";
import { describeFlags } from "./arguments.ts";
import { CHECK_FLAGS, COMMANDS, isCommand, SITE_FLAGS } from "./commands.ts";

const HELP = `Usage: literally <command> [paths...] [flags]

${Object.entries(COMMANDS)
  .map(([name, about]) => `  ${name.padEnd(8)}${about}`)
  .join("\n")}

Flags of check:
${describeFlags(CHECK_FLAGS)}

Flags of build, start and dev:
${describeFlags(SITE_FLAGS)}

--help shows this, and --version the version.
Exit status: 0 all proved, 1 faults, 2 a wrong call.`;

function version(): string {
  const manifest = new URL("../../package.json", import.meta.url);
  return JSON.parse(fs.readFileSync(manifest, "utf8")).version;
}

/** Gives whether the command succeeded. Each is loaded only when it is called. */
async function main(argv: string[]): Promise<boolean> {
  const [command, ...args] = argv;
  const asks = (...words: string[]): boolean =>
    argv.some((a) => words.includes(a));
  if (asks("--help", "-h") || command === "help") console.log(HELP);
  else if (asks("--version", "-v")) console.log(version());
  else if (command === undefined) throw new UsageError(HELP);
  else if (!isCommand(command)) {
    const meant = nearest(command, [
      ...Object.keys(COMMANDS),
      "--help",
      "--version",
    ]);
    throw new UsageError(
      `There is no command "${command}". Did you mean "${meant}"?`,
    );
  } else if (command === "check")
    return (await import("./check.ts")).check(args);
  else return (await import("./site.ts")).site(command, args);
  return true;
}

module.enableCompileCache();
// An ordinary exit lets the compiler be stopped and scratch folders be removed.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(signal, () => process.exit(128 + os.constants.signals[signal]));
}
// A reader such as `head` may leave early; the exit status is still the verdict.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  process.exitCode = (await main(process.argv.slice(2))) ? 0 : 1;
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
