import path from "node:path";

/** A folder and all that hold it, nearest first. */
export function ancestorsOf(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}

/** A path as reports print it. */
export function displayPath(file: string): string {
  return path.relative(process.cwd(), file).replaceAll(path.sep, "/");
}
