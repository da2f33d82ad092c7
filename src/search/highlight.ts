import { topicKeyword, topicsShown } from "./mentions.ts";
import type { Query } from "./query.ts";
import { isStopWord, stem } from "./words.ts";

/** A stretch of prose or of inline code, cut where the query matches. */
export interface Run {
  isCode: boolean;
  pieces: { text: string; marked: boolean }[];
}

/** Words that count for no more than this found the section only by the way. */
const MARKED_WEIGHT = 0.2;

export function highlight(text: string, query: Query): Run[] {
  const asked = new Set(
    query.needs
      .filter(({ weight }) => weight > MARKED_WEIGHT)
      .map(({ terms }) => terms[0]?.term),
  );
  const isAsked = (word: string): boolean =>
    !isStopWord(word) && asked.has(stem(word));

  return text.split("`").map((run, index) => {
    const isCode = index % 2 === 1;
    const showsTopic =
      isCode &&
      topicsShown(`\`${run}\``).some((topic) => asked.has(topicKeyword(topic)));
    const pieces = showsTopic
      ? [{ text: run, marked: true }]
      : run.split(/(\w+)/).map((piece) => ({
          text: piece,
          marked: isAsked(piece.toLowerCase()),
        }));
    return { isCode, pieces };
  });
}
