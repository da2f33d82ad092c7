import { codeTerm, messageTerms } from "./error-terms.ts";
import {
  apiKeywords,
  phraseOf,
  topicKeyword,
  topicsWorded,
  topicsNamed,
  topicsShown,
} from "./mentions.ts";
import type { MessageReader } from "./messages.ts";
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

function errorsField(errors: string[], read: MessageReader): Field {
  const messages = errors.flatMap(read);
  return fieldOf(errors.join("\n"), [
    ...new Set(messages.flatMap(messageTerms).map(({ term }) => term)),
    ...messages.map(({ template: [code] }) => codeTerm(code)),
  ]);
}

export function fieldsOf(section: Section, read: MessageReader): Fields {
  const { page, parent, heading, prose, code, errors } = section;
  const title = heading || page;
  return {
    heading: textField(title, topicsWorded(phraseOf(title))),
    context: textField(heading && `${page}\n${parent}`),
    prose: textField(prose),
    code: codeField(code.replace(/\s+/g, " ")),
    errors: errorsField(errors, read),
  };
}

export function termsOf(fields: Fields): Set<string> {
  return new Set(
    Object.values(fields).flatMap(({ counts }) => [...counts.keys()]),
  );
}
