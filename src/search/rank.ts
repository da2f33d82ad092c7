import { frequency, type Field, type Fields } from "./fields.ts";
import { likeness } from "./likeness.ts";
import type { Need, Query } from "./query.ts";
import type { Section } from "./section.ts";
import type { Vocabulary } from "./vocabulary.ts";

export interface Candidate {
  section: Section;
  fields: Fields;
}

const SATURATION = 1.8;
/** Each further result from one page counts this much of the one before. */
const SAME_PAGE = 0.9;

/** Sections that repeat or test what another section explains. */
const REVISION = /^(Takeaways|Exercises)$/;

/** One mismatch has any of these codes, by where it stands and what is suggested. */
const MISMATCH = /^TS(1360|2322|2345|2820)\b/;

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** How firmly a section is about a term, from 0 towards 1. */
function strength(term: string, fields: Fields): number {
  const count = frequency(term, fields);
  return count / (count + SATURATION);
}

/** A rare synonym must not count for more than the word that was typed. */
export function importance(need: Need, vocabulary: Vocabulary): number {
  const [first] = need.terms.filter(({ term }) => vocabulary.has(term));
  if (!first) return 0;
  const rarities = need.terms.map(({ term }) => vocabulary.rarity(term));
  const typed = vocabulary.rarity(first.term);
  return (need.weight * (2 * typed + Math.min(...rarities))) / 3;
}

/** The share of the query's neighbouring words that stand together in a field. */
function closeness(stems: string[], field: Field): number {
  if (stems.length < 2) return 0;
  const together = stems
    .slice(1)
    .filter((second, index) =>
      field.stems.some(
        (first, at) =>
          first === stems[index] &&
          field.stems.slice(at + 1, at + 3).includes(second),
      ),
    );
  return together.length / (stems.length - 1);
}

/** The share of a heading that the query accounts for. */
function headingFit(
  query: Query,
  heading: Field,
  vocabulary: Vocabulary,
): number {
  const asked = query.needs.flatMap((need) => need.terms);
  const share = (term: string): number =>
    Math.max(
      0,
      ...asked
        .filter((one) => one.term === term)
        .map(({ weight }) => weight ** 2),
    );
  const terms = [...heading.counts.keys()];
  const fitted = sum(
    terms.map((term) => share(term) * vocabulary.rarity(term)),
  );
  return fitted / (sum(terms.map(vocabulary.rarity)) || 1);
}

/** How likely a section is to answer anything: one with a worked example is. */
function substance({ section, fields }: Candidate): number {
  if (REVISION.test(section.heading) || REVISION.test(section.parent))
    return 0.6;
  const depth = Math.min(1, fields.prose.stems.length / 45);
  return (section.code && section.heading ? 0.85 : 0.65) + 0.15 * depth;
}

/** An error is best answered on its own page, and a subject in its chapter. */
function standing({ section, fields }: Candidate, query: Query): number {
  const { error, needs } = query;
  if (error) {
    if (!section.page.startsWith(`TS${error.code}`)) {
      const isKin =
        MISMATCH.test(`TS${error.code}`) && MISMATCH.test(section.page);
      return error.quoted && isKin ? 1.25 : 1;
    }
    // A code alone asks for the page, which lists the commonest cause first.
    if (!section.heading) return needs.length === 1 ? 4 : 1.3;
    return 1.3 + 0.3 / section.place;
  }
  if (!section.url.startsWith("/chapters/")) return 1;
  const isTitle =
    !section.heading &&
    query.stems.length > 0 &&
    query.stems.every((stem) => fields.heading.stems.includes(stem));
  return isTitle ? 2 : 1.1;
}

function score(
  candidate: Candidate,
  query: Query,
  vocabulary: Vocabulary,
): number {
  const { section, fields } = candidate;
  const matches = query.needs.map((need) => ({
    importance: importance(need, vocabulary),
    strength: Math.max(
      ...need.terms.map(({ term, weight }) => weight * strength(term, fields)),
    ),
  }));
  const total = sum(matches.map((match) => match.importance));
  const relevance = sum(
    matches.map((match) => match.importance * match.strength),
  );
  const covered = sum(
    matches.map((match) => match.importance * Math.min(1, 4 * match.strength)),
  );
  const bonus =
    0.35 * headingFit(query, fields.heading, vocabulary) +
    0.15 * closeness(query.stems, fields.heading) +
    0.2 *
      Math.max(
        closeness(query.stems, fields.prose),
        closeness(query.stems, fields.errors),
        closeness(query.stems, fields.code),
      ) +
    (query.code
      ? 0.8 * likeness(query.code, `${section.code} ${section.prose}`)
      : 0);
  return (
    relevance *
    (0.5 + covered / total) *
    (1 + bonus) *
    substance(candidate) *
    standing(candidate, query)
  );
}

/** Best first, less a tail that is far behind the best. */
export function rank(
  candidates: Candidate[],
  query: Query,
  vocabulary: Vocabulary,
): Section[] {
  const byScore = (a: { score: number }, b: { score: number }): number =>
    b.score - a.score;
  const scored = candidates
    .map((candidate) => ({
      section: candidate.section,
      score: score(candidate, query, vocabulary),
    }))
    .sort(byScore);
  const floor = (scored[0]?.score ?? 0) / 8;
  const pages = Map.groupBy(
    scored.filter((one, place) => one.score > (place < 3 ? 0 : floor)),
    ({ section }) => section.page,
  );
  return [...pages.values()]
    .flatMap((page) =>
      page.map((one, place) => ({
        ...one,
        score: one.score * SAME_PAGE ** place,
      })),
    )
    .sort(byScore)
    .map(({ section }) => section);
}
