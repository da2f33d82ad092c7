import { spawnSync } from "node:child_process";
import path from "node:path";
import { findChromium } from "./chromium.ts";

const ROOT = path.join(import.meta.dirname, "..");
const COMMAND = "src/cli/main.ts";

/** Each tool is called by its path: two packages here have a `tsc`. */
const STEPS: [name: string, script: string, ...args: string[]][] = [
  ["Lint", "node_modules/eslint/bin/eslint.js", "--max-warnings=0", "."],
  ["Format", "node_modules/prettier/bin/prettier.cjs", "--check", "."],
  ["Types", "node_modules/astro/bin/astro.mjs", "check"],
  ["The docs' examples", COMMAND, "check", "README.md", "docs"],
  ["Build", COMMAND, "build"],
  [
    "Build under a base path",
    COMMAND,
    "build",
    "--base=/handbook/",
    "--out=.dist-base",
  ],
  ["Tests", "node_modules/vitest/vitest.mjs", "run", ...process.argv.slice(2)],
];

try {
  process.env.CHROME_PATH = findChromium();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}

for (const [name, ...args] of STEPS) {
  console.log(`\n== ${name}`);
  const began = performance.now();
  const { status } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    stdio: "inherit",
    env: { ...process.env, ASTRO_TELEMETRY_DISABLED: "1" },
  });
  const seconds = Math.round((performance.now() - began) / 1000);
  console.log(
    `== ${name}: ${status === 0 ? "passed" : "FAILED"} in ${seconds} s`,
  );
  if (status !== 0) process.exit(1);
}
