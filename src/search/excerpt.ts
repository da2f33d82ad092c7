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
  const text = sentences.slice(best).join(" ") || section.code;
  if (text.length <= EXCERPT_LENGTH) return text;
  return `${text.slice(0, EXCERPT_LENGTH).replace(/ \S*$/, "")}…`;
}
