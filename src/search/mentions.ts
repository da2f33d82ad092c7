import { TOPICS, type Topic } from "./topics.ts";
import { isStopWord, keyword, stem, wordsOf } from "./words.ts";

/** A run of words, from `start` up to `end`, that names a topic. */
export interface Mention {
  topic: Topic;
  start: number;
  end: number;
}

const ARTICLES = new Set(["a", "an", "the", "my", "s"]);

/** The words in which topics are looked for. Articles make no difference. */
export function phraseOf(text: string): string[] {
  return wordsOf(text).filter((word) => !ARTICLES.has(word));
}

function namesOf(topic: Topic): string[][] {
  return [topic.name, ...(topic.aliases?.split(",") ?? [])].map(phraseOf);
}

export const TOPIC_WORDS: readonly string[] = TOPICS.flatMap(namesOf)
  .flat()
  .filter((word) => !isStopWord(word));

const namesByFirstStem = Map.groupBy(
  TOPICS.flatMap((topic) =>
    namesOf(topic).map((name) => ({ topic, stems: name.map(stem) })),
  ).sort((a, b) => b.stems.length - a.stems.length),
  ({ stems }) => stems[0],
);

export function topicKeyword(topic: Topic): string {
  return keyword(topic.name);
}

/** The longest name wins: a "non-null assertion" is not also an "assertion". */
export function topicsNamed(phrase: string[]): Mention[] {
  const stems = phrase.map(stem);
  const mentions: Mention[] = [];
  for (const [start, first] of stems.entries()) {
    const name = namesByFirstStem
      .get(first)
      ?.find((one) => one.stems.every((s, i) => stems[start + i] === s));
    if (!name) continue;
    const end = start + name.stems.length;
    if (end > (mentions.at(-1)?.end ?? 0)) {
      mentions.push({ topic: name.topic, start, end });
    }
  }
  return mentions;
}

const syntaxes = TOPICS.flatMap((topic) =>
  topic.syntax ? [{ topic, pattern: new RegExp(topic.syntax, "g") }] : [],
);

/** A topic for each time that its syntax occurs in the text. */
export function topicsShown(text: string): Topic[] {
  return syntaxes.flatMap(({ topic, pattern }) =>
    Array.from(text.match(pattern) ?? [], () => topic),
  );
}

/** The tasks that a phrase describes. */
export function topicsWorded(phrase: string[]): Topic[] {
  const text = phrase.join(" ");
  return TOPICS.filter(({ wording }) => wording?.test(text));
}

/** Keywords that tell `.includes` and `Extract<` from the English words. */
export function apiKeywords(text: string): string[] {
  const names = text.match(/(?<=[\w)\]]\.|^\.| \.)[a-z]\w+|\b[A-Z]\w+(?=<)/g);
  return names?.map((name) => keyword("api", name)) ?? [];
}
