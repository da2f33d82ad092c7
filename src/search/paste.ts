/** Enough for any one error with its details. The rest of a log adds noise. */
export const MAX_QUERY_LENGTH = 3000;

const LOG_ERROR = /\bTS\d{4,5}\b|\berror\b/i;
const CODE =
  /(?<![\w.:/"'-])(?:\.?ts|typescript)?[ :(-]{0,2}(\d{4,5})(?![\w"'%]|[.,:]\d)/gi;

// eslint-disable-next-line no-control-regex -- a terminal's colour codes
const COLOUR = /\u001b?\[[\d;]+m/g;

/** What a terminal, an editor or a bundler puts round a message. */
const NOISE = [
  /(?<!\S)\S*\.[cm]?(?:[jt]sx?|vue|svelte|astro)(?:\(\d+, ?\d+\)|(?::\d+)+)/g,
  /(?<!\S)\S*[/\\]\S*\.[cm]?(?:[jt]sx?|vue|svelte|astro)\b/g,
  /\b(?:Ln|line|Col) \d+/gi,
  // An editor's list of problems is copied as JSON.
  /"(?:resource|owner|severity|source|origin|message|code|(?:start|end)\w+)":/g,
];

/** The part of a paste that is worth reading, on one line and less its paths. */
export function tidy(input: string): string {
  const start = input.length > MAX_QUERY_LENGTH ? input.search(LOG_ERROR) : 0;
  const text = input
    .slice(Math.max(start, 0))
    .slice(0, MAX_QUERY_LENGTH)
    .replace(COLOUR, "");
  return NOISE.reduce((rest, noise) => rest.replace(noise, " "), text)
    .replace(/[‘’]/g, "'")
    .replace(/[“”]|\\"/g, '"')
    .replace(/\\n|\s/g, " ")
    .replace(/ +/g, " ")
    .trim();
}

/** Takes out `TS2322`, `ts(2322)` and a bare `2322` that is a real code. */
export function takeCodes(
  text: string,
  isCode: (code: number) => boolean,
): { codes: number[]; rest: string } {
  const codes: number[] = [];
  const rest = text.replace(CODE, (whole, digits: string) => {
    const code = Number(digits);
    if (!isCode(code) && !/^\.?t/i.test(whole)) return whole;
    codes.push(code);
    return " ";
  });
  return { codes, rest };
}

/** What the reader added to an error, given the text less messages and codes. */
export function remarkIn(rest: string): string {
  return rest
    .replace(/'.*?'|\b(?:type )?error\b/gi, " ")
    .replace(/(?<!\S)[.,:;()[\]-]+(?!\S)/g, "")
    .trim();
}
