import fs from "node:fs";
import path from "node:path";

export function errorLinks(
  content: string,
  base: string,
): (code: number) => string | undefined {
  return (code) =>
    fs.existsSync(path.join(content, "errors", `ts${code}.mdx`))
      ? `${base}errors/ts${code}/`
      : undefined;
}
