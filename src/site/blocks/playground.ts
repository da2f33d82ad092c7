import lz from "lz-string";
import type { Example, Language } from "../../examples/example.ts";

/** Ours where the Playground's differ. It takes enums by number: `esnext` and `react-jsx`. */
const DEFAULTS = { target: "99", module: "99", jsx: "4" } as const;

const FILE_TYPES: Partial<Record<Language, string>> = {
  js: "js",
  jsx: "js",
  mjs: "js",
  cjs: "js",
};

/** A flag that is not a boolean gets there as the `// @flag: value` line in the text. */
export function playgroundLink(
  { language, flags }: Example,
  text: string,
): string {
  const query = new URLSearchParams(DEFAULTS);
  const fileType = FILE_TYPES[language];
  if (fileType) {
    query.set("filetype", fileType);
    query.set("checkJs", "true");
  }
  for (const { name, value } of flags) {
    if (typeof value === "boolean") query.set(name, String(value));
    else query.delete(name);
  }
  const code = lz.compressToEncodedURIComponent(text);
  return `https://www.typescriptlang.org/play/?${query}#code/${code}`;
}
