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
 * What a message says once its names are gone: which sentence it is, and the
 * shapes of the types in it. The handbook's errors and the reader's both come
 * through here, so they meet on the same terms.
 */
export function messageTerms({ template, fills }: Message): Weighted[] {
  const [code] = template;
  const holes = [...fills].map(([hole, type]) => ({ hole, ...shapeOf(type) }));
  const terms = [
    { term: keyword(code), weight: 1 },
    ...holes.flatMap(({ hole, shape, family, traits }) => [
      { term: keyword(code, hole, shape), weight: 0.3 },
      { term: keyword(code, hole, "like", family), weight: 0.3 },
      ...traits.map((trait) => ({
        term: keyword(code, hole, "with", trait),
        weight: 0.25,
      })),
    ]),
  ];
  const [source, target, ...others] = holes;
  if (!source || !target || others.length > 0) return terms;
  // These name no code: one mismatch has a different code in an argument, in
  // an assignment and after `satisfies`.
  return [
    ...terms,
    { term: keyword(source.shape, "to", target.shape), weight: 0.4 },
    { term: keyword(source.family, "like", target.family), weight: 0.6 },
  ];
}
