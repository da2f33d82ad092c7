import fs from "node:fs";
import path from "node:path";
import { ancestorsOf } from "../../compilers/ancestors.ts";
import { digest } from "./fingerprint.ts";

/** The files and folders that an answer rests on, and what they held. */
export interface Inputs {
  paths: string[];
  stamp: string;
}

export interface Disk {
  /** Undefined if one of them changed since this view was opened. */
  inputs(
    folder: string,
    filesRead: readonly string[],
    packages: readonly string[],
  ): Inputs | undefined;
  isUnchanged(inputs: Inputs): boolean;
}

interface Reading {
  content: string;
  changedAt: number;
}

function read(target: string): Reading {
  try {
    const stats = fs.statSync(target);
    if (!stats.isDirectory()) {
      return {
        content: digest(fs.readFileSync(target)),
        changedAt: stats.ctimeMs,
      };
    }
    // The real path too: a link to a package can be pointed at another copy.
    const names = fs
      .readdirSync(target)
      .filter((name) => !name.startsWith("."));
    const content = digest(
      [fs.realpathSync(target), ...names.sort()].join("/"),
    );
    return { content, changedAt: 0 };
  } catch {
    return { content: "missing", changedAt: 0 };
  }
}

/** The files read, and each place where a new file would be found in their stead. */
function pathsBehind(
  folder: string,
  filesRead: readonly string[],
  packages: readonly string[],
): string[] {
  const homes = [...new Set(filesRead.map((file) => path.dirname(file)))];
  const above = [...new Set([folder, ...homes].flatMap(ancestorsOf))];
  const manifests = above.map((dir) => path.join(dir, "package.json"));
  if (filesRead.length === 0 && packages.length === 0) return manifests;
  const names = packages.map(
    (name) => /^(@[^/]+\/)?[^/]+/.exec(name)?.[0] ?? name,
  );
  const stores = above.flatMap((dir) =>
    ["", "@types", ...names].map((name) =>
      path.join(dir, "node_modules", name),
    ),
  );
  const listed = [
    ...homes.flatMap((dir) =>
      dir.includes("node_modules") ? [dir] : [dir, path.dirname(dir)],
    ),
    ...above.filter((dir) => dir.includes("node_modules")),
  ];
  return [...new Set([...filesRead, ...manifests, ...stores, ...listed])];
}

/** A view of the disk for one check, which reads each path once. */
export function viewDisk(): Disk {
  const openedAt = Date.now();
  const readings = new Map<string, Reading>();
  const readingsOf = (paths: readonly string[]): Reading[] =>
    paths.map((target) => {
      const reading = readings.get(target) ?? read(target);
      readings.set(target, reading);
      return reading;
    });
  const stampOf = (paths: readonly string[]): string =>
    digest(
      readingsOf(paths)
        .map(({ content }) => content)
        .join(),
    );
  return {
    inputs(folder, filesRead, packages) {
      const paths = pathsBehind(folder, filesRead, packages);
      const isSettled = readingsOf(paths).every((r) => r.changedAt <= openedAt);
      return isSettled ? { paths, stamp: stampOf(paths) } : undefined;
    },
    isUnchanged: ({ paths, stamp }) => stampOf(paths) === stamp,
  };
}
