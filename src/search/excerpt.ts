import { textField } from "./fields.ts";
import type { Query } from "./query.ts";
import type { Section } from "./section.ts";
import type { Vocabulary } from "./vocabulary.ts";

const EXCERPT_LENGTH = 190;

/** The sentences of a section that bear most on the query. */
export function excerptOf(
  section: Section,
  query: Query,
  vocabulary: Vocabulary,
): string {
  const sentences = section.prose.split(/(?<=[.?]) (?=[A-Z`])/);
  const terms = query.needs.flatMap((need) => need.terms.slice(0, 1));
  const merits = sentences.map((sentence) => {
    const { counts } = textField(sentence);
    return terms
      .filter(({ term }) => counts.has(term))
      .reduce((total, { term }) => total + vocabulary.rarity(term), 0);
  });
  // Under an error, the first sentence is the one that gives the cause.
  const best = query.error ? 0 : merits.indexOf(Math.max(...merits));
  // A last sentence makes a thin excerpt by itself.
  const start =
    sentences.slice(best).join(" ").length < EXCERPT_LENGTH / 3
      ? Math.max(0, best - 1)
      : best;
  const text = sentences.slice(start).join(" ") || section.code;
  if (text.length <= EXCERPT_LENGTH) return text;
  const cut = text.slice(0, EXCERPT_LENGTH).replace(/[,:;]? \S*$/, "");
  return cut.endsWith(".") ? cut : `${cut}…`;
}
