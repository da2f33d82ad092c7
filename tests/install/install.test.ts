import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { fenced, folderOf, ROOT } from "../support/checking.ts";

const QUIETLY = [
  "--prefer-offline",
  "--no-audit",
  "--no-fund",
  "--loglevel=error",
];
const LONG = 600_000;

async function run(cwd: string, command: string, ...args: string[]) {
  // What `npm test` says of our own package would mislead the host's npm.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle)|npm_config_local_prefix|NODE_ENV|VITEST|BASE_URL|MODE|DEV|PROD|SSR)/.test(
          name,
        ),
    ),
  );
  return (await promisify(execFile)(command, args, { cwd, env })).stdout;
}

/** A project with a compiler and a package of its own, both installed before we are. */
async function hostWith(us: string) {
  const folder = folderOf({
    "package.json": '{ "name": "host", "private": true }',
    "vendor/typescript/package.json":
      '{ "name": "typescript", "version": "5.0.0", "bin": { "tsc": "tsc.js" } }',
    "vendor/typescript/tsc.js":
      '#!/usr/bin/env node\nconsole.log("its own tsc");',
    "vendor/zod/package.json":
      '{ "name": "zod", "version": "1.0.0", "type": "module", "main": "index.js" }',
    "vendor/zod/index.d.ts": 'export declare const own: "its own zod";',
    "vendor/zod/index.js": 'export const own = "its own zod";',
    "docs/good.md": fenced(
      'import { own } from "zod";\nconsole.log(own); // => its own zod',
    ),
    "README.md": fenced('const cups: number = "two";'),
  });
  await run(
    folder,
    "npm",
    "install",
    ...QUIETLY,
    "./vendor/typescript",
    "./vendor/zod",
  );
  await run(folder, "npm", "install", ...QUIETLY, us);
  expect(await run(folder, "npx", "tsc")).toBe("its own tsc\n");
  expect(await run(folder, "npx", "literally", "check", "docs/")).toMatch(
    /^No faults: 1 example/,
  );
  await expect(
    run(folder, "npx", "literally", "check", "docs/", "README.md"),
  ).rejects.toMatchObject({
    code: 1,
    stdout: expect.stringContaining("README.md:2:7: TS2322"),
  });
  return folder;
}

test(
  "installed from a tarball, it checks a project's pages and builds the handbook",
  { timeout: LONG },
  async () => {
    const packed = folderOf();
    await run(
      ROOT,
      "npm",
      "pack",
      "--loglevel=error",
      "--pack-destination",
      packed,
    );
    const host = await hostWith(path.join(packed, fs.readdirSync(packed)[0]));

    await expect(
      run(host, "npx", "literally", "build", "--out", "docs"),
    ).rejects.toMatchObject({ code: 2 });
    expect(fs.readdirSync(path.join(host, "docs"))).toEqual(["good.md"]);
    await run(host, "npx", "literally", "build", "--out", "handbook");
    const page = fs.readFileSync(
      path.join(host, "handbook/recipes/zod/index.html"),
      "utf8",
    );
    expect(page).toContain("data-hovers");
    expect(page).not.toContain(host);
    expect(fs.existsSync(path.join(host, "handbook/pagefind"))).toBe(true);
  },
);

test(
  "installed from a git URL, it checks a project's pages",
  { timeout: LONG },
  async () => {
    // A repository of the files as they are now, committed or not.
    const repository = folderOf();
    const leftOut = /^(\.git|\.astro|\.dist-.*|dist|lib|node_modules)$/;
    fs.cpSync(ROOT, repository, {
      recursive: true,
      filter: (file) => !leftOut.test(path.basename(file)),
    });
    const git = (...args: string[]) =>
      run(
        repository,
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.com",
        "-c",
        "commit.gpgsign=false",
        ...args,
      );
    await git("init", "--quiet");
    await git("add", ".");
    await git("commit", "--quiet", "--message", "Everything");
    await hostWith(`git+${pathToFileURL(repository).href}`);
  },
);
