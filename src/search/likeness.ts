const KEYWORDS =
  /^(as|const|let|satisfies|typeof|keyof|in|is|extends|infer|readonly|enum|type|string|number|boolean|never|unknown|any|Record|Object|Exclude|Extract|Partial)$/;

/** Code with its names and values blanked: `typeof _ [ number ]`. */
function outline(code: string): string[] {
  const tokens = code.match(/"[^"]*"|'[^']*'|\.\w+|\w+|[^\s;()]/g) ?? [];
  return tokens.map((token) => {
    if (/^["']./.test(token)) return '""';
    return /^\w/.test(token) && !KEYWORDS.test(token) ? "_" : token;
  });
}

function runsOf(tokens: string[], length: number): string[] {
  return tokens
    .slice(length - 1)
    .map((_, start) => tokens.slice(start, start + length).join(" "));
}

/** How much of a snippet's form occurs in some code, from 0 to 1. */
export function likeness(snippet: string, code: string): number {
  const wanted = outline(snippet);
  if (wanted.length < 2) return 0;
  const length = Math.min(4, wanted.length);
  const present = new Set(runsOf(outline(code), length));
  const runs = runsOf(wanted, length);
  return runs.filter((run) => present.has(run)).length / runs.length;
}
