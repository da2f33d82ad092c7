import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** A temporary folder that is removed when the process exits, if not before. */
export interface Scratch {
  folder: string;
  /** False if the disk would not take them all. */
  write(files: readonly { path: string; text: string }[]): boolean;
  remove(): void;
}

/** Undefined where there is nowhere to write. */
export function createScratch(): Scratch | undefined {
  let folder: string;
  try {
    folder = fs.mkdtempSync(
      path.join(fs.realpathSync(os.tmpdir()), "literally-"),
    );
  } catch {
    return undefined;
  }
  const remove = (): void => {
    process.off("exit", remove);
    fs.rmSync(folder, { recursive: true, force: true });
  };
  process.once("exit", remove);
  return {
    folder,
    remove,
    write(files) {
      try {
        for (const file of files) {
          fs.mkdirSync(path.dirname(file.path), { recursive: true });
          fs.writeFileSync(file.path, file.text);
        }
        return true;
      } catch {
        return false;
      }
    },
  };
}
