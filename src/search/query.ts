import { codeTerm, errorTerms, type Weighted } from "./error-terms.ts";
import type { Lexicon } from "./lexicon.ts";
import {
  apiKeywords,
  phraseOf,
  topicKeyword,
  topicsWorded,
  topicsNamed,
  topicsShown,
} from "./mentions.ts";
import type { Message, MessageReader } from "./messages.ts";
import { remarkIn, takeCodes, tidy } from "./paste.ts";
import { synonymsOf } from "./synonyms.ts";
import type { Topic } from "./topics.ts";
import type { Vocabulary } from "./vocabulary.ts";
import {
  isStopWord,
  weightOf,
  partsOfNames,
  stem,
  stemsOf,
  wordsOf,
} from "./words.ts";

/** One thing that a query asks for, and the terms that would each supply it. */
export interface Need {
  weight: number;
  terms: Weighted[];
}

export interface Query {
  needs: Need[];
  /** The stems of its words, in order, for matching phrases. */
  stems: string[];
  /** The query itself, if it looks like code. */
  code: string;
  /** The compiler error that it names or quotes. */
  error?: { code: number; wording: string | undefined; quoted: boolean };
  corrections: { typed: string; read: string }[];
  /** Words that are nowhere in the handbook. */
  unknown: string[];
}

export interface Knowledge {
  templates: Lexicon["templates"];
  vocabulary: Vocabulary;
  read: MessageReader;
}

const MAX_WORDS = 24;
const MAX_MESSAGES = 6;
const SYNONYM_WEIGHT = 0.65;
const LOOKS_LIKE_CODE = /[[\]{}<>|&=`$]|\w[.(]\w|\btypeof\b/;

function need(term: string, weight: number): Need {
  return { weight, terms: [{ term, weight: 1 }] };
}

function wordNeed(term: string, weight: number): Need {
  const synonyms = synonymsOf(term).map((other) => ({
    term: other,
    weight: SYNONYM_WEIGHT,
  }));
  return { weight, terms: [{ term, weight: 1 }, ...synonyms] };
}

/** The words of its name favour a section that explains it to one that uses it. */
function topicNeeds(topic: Topic): Need[] {
  const name = stemsOf(wordsOf(topic.name));
  return [
    need(topicKeyword(topic), 1),
    ...name.map((term) => need(term, 0.4 / name.length)),
  ];
}

/** The reader's own names say nothing: `Foo` in `keyof typeof Foo` or `Pick<Foo>`. */
function ownNames(code: string): Set<string> {
  const names = code.match(
    /(?<=\b(?:typeof|keyof|const|let|type|enum|in|is|as|satisfies|extends) |\w<(?:\w+, ?)*)(?!(?:typeof|keyof|const|enum|satisfies|string|number|never|unknown|any|readonly|Record)\b)\w+\b(?!<)|"[^"]*"|'[^']*'/g,
  );
  return new Set(wordsOf(names?.join(" ") ?? ""));
}

function respell(
  text: string,
  vocabulary: Vocabulary,
  isCode: boolean,
): Pick<Query, "corrections" | "unknown"> & { phrase: string[] } {
  const corrections: Query["corrections"] = [];
  const unknown: string[] = [];
  const parts = partsOfNames(text);
  const names = isCode ? ownNames(text) : new Set();
  const typedWords = phraseOf(text).slice(0, 2 * MAX_WORDS);
  const phrase = typedWords.flatMap((typed, index) => {
    if (vocabulary.knows(typed)) return [typed];
    if (/^\d/.test(typed) || names.has(typed)) return [];
    const isLast = index === typedWords.length - 1;
    const read =
      (isLast ? vocabulary.complete(typed) : undefined) ??
      vocabulary.correct(typed);
    if (read) {
      corrections.push({ typed, read });
      return [read];
    }
    if (!isCode) unknown.push(typed);
    return parts.filter((part) => typed.includes(part));
  });
  return { phrase, corrections, unknown };
}

/** Reads plain words and syntax. */
function readText(text: string, vocabulary: Vocabulary): Query {
  const isCode = LOOKS_LIKE_CODE.test(text);
  const { phrase, corrections, unknown } = respell(text, vocabulary, isCode);
  const mentions = topicsNamed(phrase);
  const topics = new Set([
    ...topicsShown(text),
    ...topicsWorded(phrase),
    ...mentions.map(({ topic }) => topic),
  ]);
  const names = isCode ? ownNames(text) : new Set();
  const words = phrase.flatMap((word, index) => {
    if (isStopWord(word)) return [];
    const inTopic = mentions.some(
      ({ start, end }) => start <= index && index < end,
    );
    const weight = names.has(word) ? 0.15 : inTopic ? 0.35 : weightOf(word);
    return [wordNeed(stem(word), weight)];
  });
  return {
    needs: [
      ...[...topics].flatMap(topicNeeds),
      ...apiKeywords(text)
        .slice(0, MAX_WORDS)
        .map((term) => need(term, 0.8)),
      ...words.slice(0, MAX_WORDS),
    ],
    stems: stemsOf(phrase),
    code: isCode ? text : "",
    corrections,
    unknown,
  };
}

function scaled(needs: Need[], factor: number): Need[] {
  return needs.map((one) => ({ ...one, weight: one.weight * factor }));
}

function without(text: string, messages: Message[]): string {
  return messages.reduceRight(
    (rest, { start, end }) => `${rest.slice(0, start)} ${rest.slice(end)}`,
    text,
  );
}

/** Works out what a query asks for. Whatever it holds, it is read as text. */
export function understand(input: string, knowledge: Knowledge): Query {
  const { templates, vocabulary, read } = knowledge;
  const wordingOf = (code: number): string | undefined =>
    templates.find(([known]) => known === code)?.[1];

  const text = tidy(input);
  const messages = read(text);
  const { codes, rest } = takeCodes(
    without(text, messages),
    (code) => wordingOf(code) !== undefined,
  );
  const code = codes[0] ?? messages[0]?.template[0];
  if (code === undefined) return readText(text, vocabulary);

  const quoted = messages.length > 0;
  const error = { code, wording: wordingOf(code), quoted };
  const errorNeeds = [
    need(codeTerm(code), quoted ? 1 : 2),
    ...errorTerms(messages.slice(0, MAX_MESSAGES)).map(({ term, weight }) =>
      need(term, weight),
    ),
  ];
  const isPaste = /'.*'/.test(text);
  const remark = readText(remarkIn(rest), vocabulary);
  // The words of the message lead to the nearest section if none shows it.
  const wording =
    vocabulary.has(codeTerm(code)) && !quoted
      ? []
      : stemsOf(wordsOf(error.wording ?? ""));
  const needs = [
    ...errorNeeds,
    ...[...new Set(wording)].map((term) => need(term, 0.2)),
    ...scaled(remark.needs, isPaste ? 0.3 : 1),
  ];
  // Round a paste, an unknown word is more likely a name than a slip.
  return isPaste
    ? { needs, stems: [], code: "", error, corrections: [], unknown: [] }
    : { ...remark, needs, error };
}
