import { fieldsOf, frequency, termsOf, type Fields } from "./fields.ts";
import { createMessageReader, type Template } from "./messages.ts";
import { toRecord, type Section, type SectionRecord } from "./section.ts";
import { isStopWord, wordsOf } from "./words.ts";

/** What the browser must know of the whole index to understand a query. */
export interface Lexicon {
  sectionCount: number;
  /** Each term, and how many sections hold it. */
  terms: [term: string, sections: number][];
  /** The words of the text as they are spelt, against which typos are mended. */
  spellings: string[];
  templates: Template[];
}

export const LEXICON_FILE = "lexicon.json";

const MAX_REPEATS = 6;

/**
 * Pagefind cannot see topics or shapes, and splits code in its own way. So it
 * is given the terms, each repeated as often as it counts.
 */
function keywordsOf(fields: Fields): string[] {
  return [...termsOf(fields)].flatMap((term) => {
    const repeats = Math.min(MAX_REPEATS, Math.ceil(frequency(term, fields)));
    return Array.from({ length: repeats }, () => term);
  });
}

/** Everything that search needs, worked out from the sections alone. */
export function indexSections(
  sections: Section[],
  templates: Template[],
): { records: SectionRecord[]; lexicon: Lexicon } {
  const read = createMessageReader(templates);
  const counts = new Map<string, number>();
  const spellings = new Set<string>();
  const records = sections.map((section) => {
    const fields = fieldsOf(section, read);
    for (const term of termsOf(fields))
      counts.set(term, (counts.get(term) ?? 0) + 1);

    const { page, heading, prose } = section;
    for (const word of wordsOf(`${page} ${heading} ${prose}`)) {
      if (!isStopWord(word)) spellings.add(word);
    }
    return toRecord(section, keywordsOf(fields));
  });
  const lexicon = {
    sectionCount: sections.length,
    terms: [...counts].sort(),
    spellings: [...spellings].sort(),
    templates,
  };
  return { records, lexicon };
}
