import { codeTerm, errorTerms } from "./error-terms.ts";
import {
  apiKeywords,
  phraseOf,
  topicKeyword,
  topicsWorded,
  topicsNamed,
  topicsShown,
} from "./mentions.ts";
import type { Message, MessageReader } from "./messages.ts";
import type { Section } from "./section.ts";
import type { Topic } from "./topics.ts";
import { partsOfNames, stemsOf, wordsOf } from "./words.ts";

/** One part of a section, as search reads it. */
export interface Field {
  /** Its words' stems, in order. */
  stems: string[];
  /** How often each term occurs: stems, topics and the shapes of errors. */
  counts: Map<string, number>;
}

export type FieldName = "heading" | "context" | "prose" | "code" | "errors";
export type Fields = Record<FieldName, Field>;

/** BM25F: what an occurrence counts in each field, and the field's usual length. */
const FIELDS: [name: FieldName, weight: number, usualLength: number][] = [
  ["heading", 3.5, 6],
  ["context", 1.2, 8],
  ["prose", 1, 70],
  ["code", 0.5, 60],
  ["errors", 1.5, 20],
];
const LENGTH_PENALTY = 0.4;

function fieldOf(text: string, more: string[] = []): Field {
  const stems = stemsOf(wordsOf(text));
  const counts = new Map<string, number>();
  for (const term of [...stems, ...more]) {
    counts.set(term, (counts.get(term) ?? 0) + 1);
  }
  return { stems, counts };
}

/** A field of English, in which a topic may be named as well as shown. */
export function textField(text: string, worded: Topic[] = []): Field {
  const shown = topicsShown(text);
  const named = topicsNamed(phraseOf(text))
    .map(({ topic }) => topic)
    .filter((topic) => !shown.includes(topic));
  return fieldOf(text, [
    ...[...worded, ...shown, ...named].map(topicKeyword),
    ...apiKeywords(text),
    ...stemsOf(partsOfNames(text)),
  ]);
}

function codeField(code: string): Field {
  return fieldOf(code, [
    ...topicsShown(code).map(topicKeyword),
    ...apiKeywords(code),
    ...stemsOf(partsOfNames(code)),
  ]);
}

/** A reader's error may spell out a type that the example's error names. */
function spellOut(message: Message, code: string): Message {
  const aliases = new Map(
    Array.from(code.matchAll(/\btype (\w+) = ([^;]+);/g), ([, name, type]) => [
      name,
      type,
    ]),
  );
  const fills = [...message.fills].map(
    ([hole, name]) => [hole, aliases.get(name) ?? name] as const,
  );
  return { ...message, fills: new Map(fills) };
}

function errorsField({ errors, code }: Section, read: MessageReader): Field {
  const written = errors.map(read);
  const spelt = written.map((messages) =>
    messages.map((one) => spellOut(one, code)),
  );
  const terms = [...written, ...spelt].flatMap(errorTerms);
  return fieldOf(errors.join("\n"), [
    ...new Set(terms.map(({ term }) => term)),
    ...written.flat().map(({ template }) => codeTerm(template[0])),
  ]);
}

export function fieldsOf(section: Section, read: MessageReader): Fields {
  const { page, parent, heading, prose, code } = section;
  const title = heading || page;
  return {
    heading: textField(title, topicsWorded(phraseOf(title))),
    context: textField(heading && `${page}\n${parent}`),
    prose: textField(prose),
    code: codeField(code.replace(/\s+/g, " ")),
    errors: errorsField(section, read),
  };
}

export function termsOf(fields: Fields): Set<string> {
  return new Set(
    Object.values(fields).flatMap(({ counts }) => [...counts.keys()]),
  );
}

/** How often a term occurs in a section, allowing for where. */
export function frequency(term: string, fields: Fields): number {
  return FIELDS.reduce((total, [name, weight, usualLength]) => {
    const { counts, stems } = fields[name];
    const excess = Math.max(0, stems.length / usualLength - 1);
    return (
      total + (weight * (counts.get(term) ?? 0)) / (1 + LENGTH_PENALTY * excess)
    );
  }, 0);
}
