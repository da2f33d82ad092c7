import type { Answer } from "./search.ts";

const MAX_LISTED = 3;

function listed(words: string[]): string {
  const quoted = [...new Set(words)]
    .slice(0, MAX_LISTED)
    .map((word) => `“${word}”`);
  return quoted.join(", ");
}

function errorNote({ query: { error }, coversError, results }: Answer): string {
  if (!error) return "";
  const name = `TS${error.code}`;
  if (coversError) return error.quoted ? `Recognised as ${name}.` : "";
  const wording = error.wording?.replace(/\{\d\}/g, "…");
  const known = wording ? `${name} is “${wording}” ` : "";
  const nearest = results.length > 0 ? " These are the nearest sections." : "";
  return `${known}No example here gives ${wording ? "that error" : name}.${nearest}`;
}

/** Tells the reader how the query was read, and what came of it. */
export function summarise(answer: Answer): string {
  const { corrections, unknown } = answer.query;
  const count = answer.results.length;
  return [
    count === 0
      ? "Nothing found."
      : `${count} ${count === 1 ? "result" : "results"}.`,
    errorNote(answer),
    corrections.length > 0 &&
      `Read ${listed(corrections.map(({ typed }) => typed))} as ${listed(corrections.map(({ read }) => read))}.`,
    unknown.length > 0 && `No section mentions ${listed(unknown)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
