import { codeTerm } from "./error-terms.ts";
import { excerptOf } from "./excerpt.ts";
import { fieldsOf } from "./fields.ts";
import type { Lexicon } from "./lexicon.ts";
import { createMessageReader } from "./messages.ts";
import { understand, type Query } from "./query.ts";
import { importance, rank, type Candidate } from "./rank.ts";
import { fromRecord, type Section, type SectionRecord } from "./section.ts";
import { createVocabulary } from "./vocabulary.ts";

/** The part of Pagefind's browser API that search uses. */
export interface Pagefind {
  search(term: string): Promise<{ results: Hit[] }>;
}

interface Hit {
  id: string;
  score: number;
  data(): Promise<SectionRecord>;
}

export interface Answer {
  query: Query;
  /** Whether the handbook shows the error that the query names. */
  coversError: boolean;
  results: { section: Section; excerpt: string }[];
}

export type Search = (input: string) => Promise<Answer>;

/** How many sections are fetched and read closely. */
const SHORTLIST = 40;
const MAX_RESULTS = 10;

export function createSearch(pagefind: Pagefind, lexicon: Lexicon): Search {
  const { templates } = lexicon;
  const vocabulary = createVocabulary(lexicon);
  const read = createMessageReader(templates);
  const hitsByTerm = new Map<string, Hit[]>();
  const candidates = new Map<string, Candidate>();

  async function hitsFor(term: string): Promise<Hit[]> {
    if (!vocabulary.has(term)) return [];
    const hits = hitsByTerm.get(term) ?? (await pagefind.search(term)).results;
    hitsByTerm.set(term, hits);
    return hits;
  }

  /**
   * Pagefind finds only the sections that hold every word of a search, and no
   * section holds every word of a question. So each term is searched alone.
   */
  async function shortlist(query: Query): Promise<Hit[]> {
    const totals = new Map<string, Hit>();
    await Promise.all(
      query.needs.map(async (need) => {
        const best = new Map<string, Hit>();
        for (const { term, weight } of need.terms) {
          const hits = await hitsFor(term);
          const top = hits[0]?.score ?? 1;
          for (const hit of hits) {
            const score = weight * Math.sqrt(hit.score / top);
            if (score > (best.get(hit.id)?.score ?? 0))
              best.set(hit.id, { ...hit, score });
          }
        }
        const factor = importance(need, vocabulary);
        for (const [id, hit] of best) {
          const score = (totals.get(id)?.score ?? 0) + factor * hit.score;
          totals.set(id, { ...hit, score });
        }
      }),
    );
    return [...totals.values()]
      .sort((a, b) => b.score - a.score)
      .slice(0, SHORTLIST);
  }

  async function candidateFor(hit: Hit): Promise<Candidate> {
    const known = candidates.get(hit.id);
    if (known) return known;
    const section = fromRecord(await hit.data());
    const candidate = { section, fields: fieldsOf(section, read) };
    candidates.set(hit.id, candidate);
    return candidate;
  }

  return async (input) => {
    const query = understand(input, { templates, vocabulary, read });
    const found = await Promise.all((await shortlist(query)).map(candidateFor));
    const results = rank(found, query, vocabulary)
      .slice(0, MAX_RESULTS)
      .map((section) => ({
        section,
        excerpt: excerptOf(section, query, vocabulary),
      }));
    const coversError =
      query.error !== undefined && vocabulary.has(codeTerm(query.error.code));
    return { query, coversError, results };
  };
}
