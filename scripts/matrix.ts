// `npm run matrix`: proves the examples on every minor version of TypeScript since 4.9.
import os from "node:os";
import path from "node:path";
import { faultsOf } from "../src/check/faults.ts";
import { findPages } from "../src/check/find-pages.ts";
import { FORMATS } from "../src/check/report.ts";
import { UsageError } from "../src/check/usage-error.ts";
import { describeFlags, readArguments } from "../src/cli/arguments.ts";
import { CHECK_FLAGS } from "../src/cli/commands.ts";
import { olderCompilers } from "../src/matrix/compilers.ts";
import { installCompilers } from "../src/matrix/install.ts";
import { runMatrix } from "../src/matrix/matrix.ts";
import { matrixReport } from "../src/matrix/report.ts";

const HANDBOOK = path.join(import.meta.dirname, "../content");

const FLAGS = {
  format: CHECK_FLAGS.format,
  "no-cache": CHECK_FLAGS["no-cache"],
  isolate: { about: "Give every example a program of its own. It is slower." },
  help: { short: "h", about: "Show this." },
};

const HELP = `Usage: npm run matrix -- [paths...] [flags]

Proves each example's @since, and its "in X.Y:" claims, on every TypeScript since 4.9.

${describeFlags(FLAGS)}

Exit status: 0 all proved, 1 faults, 2 a wrong call.`;

/** Gives whether all was proved. */
async function main(args: string[]): Promise<boolean> {
  const { paths: given, has, valueOf } = readArguments(args, FLAGS);
  if (has("help")) {
    console.log(HELP);
    return true;
  }
  const format = FORMATS.find((name) => name === (valueOf("format") ?? "text"));
  if (!format) throw new UsageError(`--format takes ${FORMATS.join(", ")}.`);
  const paths = given.length > 0 ? given : [HANDBOOK];
  // A wrong path is refused before anything is installed.
  findPages(paths);

  const say = console.error;
  const result = await runMatrix(paths, {
    compilers: olderCompilers(installCompilers(say)),
    cache: !has("no-cache"),
    isolate: has("isolate"),
    say,
  });
  console.log(matrixReport(result, format));
  return faultsOf(result).length === 0;
}

// An ordinary exit lets the compilers be stopped.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(signal, () => process.exit(128 + os.constants.signals[signal]));
}

try {
  process.exitCode = (await main(process.argv.slice(2))) ? 0 : 1;
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
