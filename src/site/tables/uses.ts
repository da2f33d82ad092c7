import fs from "node:fs";
import path from "node:path";

const USE = /^\s*<ComputedTable\s+name="([^"]*)"/gm;

/** For each table that a page shows, that page's id. A site with none computes none. */
export function findUses(content: string): Map<string, string> {
  const files = fs.globSync("**/*.mdx", {
    cwd: content,
    exclude: ["**/node_modules"],
  });
  const uses = new Map<string, string>();
  for (const file of files.sort()) {
    const source = fs.readFileSync(path.join(content, file), "utf8");
    const page = file.replaceAll(path.sep, "/").replace(/\.mdx$/, "");
    for (const [, name = ""] of source.matchAll(USE)) {
      if (!uses.has(name)) uses.set(name, page);
    }
  }
  return uses;
}
