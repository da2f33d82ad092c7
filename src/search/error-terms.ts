import type { Message } from "./messages.ts";
import { shapeOf } from "./shapes.ts";
import { keyword } from "./words.ts";

export interface Weighted {
  term: string;
  weight: number;
}

/** The term under which `TS2322` is indexed: the word as it is written. */
export function codeTerm(code: number): string {
  return `ts${code}`;
}

/**
 * The two types that really clash. Arrays clash in their elements, and an
 * optional target never refuses a value because it is optional.
 */
function clash(source: string, target: string): [string, string] {
  const wanted = target.replace(/( \| (undefined|null))+$/, "");
  const [had, asked] = [source, wanted].map(
    (type) => /^\(?(.+?)\)?\[\]$/.exec(type)?.[1],
  );
  return had && asked && !source.startsWith("readonly ")
    ? [had, asked]
    : [source, wanted];
}

function messageTerms(
  { template, fills }: Message,
  isFirst: boolean,
): Weighted[] {
  const [code, wording] = template;
  // A hole with no quotes round it holds a count or a list, not a type.
  const holes = [...fills]
    .filter(([hole]) => wording.includes(`'{${hole}}'`))
    .map(([hole, type]) => ({ hole, type, ...shapeOf(type) }));
  const terms = [
    { term: keyword(code), weight: 1 },
    ...holes.flatMap(({ hole, shape, family, traits }) => [
      { term: keyword(code, hole, shape), weight: 0.2 },
      { term: keyword(code, hole, "like", family), weight: 0.2 },
      ...traits.map((trait) => ({
        term: keyword(code, hole, "with", trait),
        weight: 0.25,
      })),
    ]),
  ];
  const [first, second] = holes;
  if (!first || !second) return terms;
  const [had, wanted] = clash(first.type, second.type);
  const [source, target] = [shapeOf(had), shapeOf(wanted)];
  // These name no code: one mismatch has a different code in an argument, in
  // an assignment and after `satisfies`.
  const role = isFirst ? "error" : "detail";
  return [
    ...terms,
    { term: keyword(source.shape, "to", target.shape), weight: 0.6 },
    { term: keyword("to", target.shape), weight: 0.3 },
    { term: keyword(source.family, "like", target.family), weight: 0.6 },
    { term: keyword(role, source.family, "like", target.family), weight: 0.4 },
  ];
}

/**
 * What an error says once its names are gone: which sentences it has, and the
 * shapes of the types in them. The handbook's errors and the reader's both come
 * through here, so they meet on the same terms.
 */
export function errorTerms(messages: Message[]): Weighted[] {
  return messages.flatMap((message, index) => {
    // The last sentence gives the cause; the others only lead to it.
    const factor = index === messages.length - 1 ? 1 : 0.6;
    return messageTerms(message, index === 0).map(({ term, weight }) => ({
      term,
      weight: weight * factor,
    }));
  });
}
