import { fieldsOf, termsOf } from "./fields.ts";
import { createMessageReader, type Template } from "./messages.ts";
import { toRecord, type Section, type SectionRecord } from "./section.ts";
import { isKeyword, isStopWord, stemsOf, wordsOf } from "./words.ts";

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

/** Everything that search needs, worked out from the sections alone. */
export function indexSections(
  sections: Section[],
  templates: Template[],
): { records: SectionRecord[]; lexicon: Lexicon } {
  const read = createMessageReader(templates);
  const counts = new Map<string, number>();
  const spellings = new Set<string>();
  const records = sections.map((section) => {
    const terms = [...termsOf(fieldsOf(section, read))];
    for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + 1);

    const { page, heading, prose } = section;
    for (const word of wordsOf(`${page} ${heading} ${prose}`)) {
      if (!isStopWord(word)) spellings.add(word);
    }
    // Pagefind finds a plain word by itself, but not one wrapped in code.
    const plain = new Set(stemsOf(prose.toLowerCase().split(" ")));
    const keywords = terms.filter(
      (term) => isKeyword(term) || !plain.has(term),
    );
    return toRecord(section, keywords);
  });
  const lexicon = {
    sectionCount: sections.length,
    terms: [...counts].sort(),
    spellings: [...spellings].sort(),
    templates,
  };
  return { records, lexicon };
}
