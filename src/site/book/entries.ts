import { type CollectionEntry, getCollection } from "astro:content";
import { withBase } from "../base.ts";
import { addressOf, type Listed, type Part, partsOf } from "./contents.ts";

export type Entry = CollectionEntry<"docs">;

let built: Promise<Part<Entry>[]> | undefined;

/** The site's pages in reading order. They change only under the dev server. */
export function readParts(): Promise<Part<Entry>[]> {
  if (import.meta.env.DEV) built = undefined;
  built ??= getCollection(
    "docs",
    ({ data }) => import.meta.env.DEV || !data.draft,
  ).then(partsOf);
  return built;
}

/** A root-relative address as this build serves it. */
export function href(address: string): string {
  return withBase(address, import.meta.env.BASE_URL);
}

export function hrefOf(page: Listed): string {
  return href(addressOf(page));
}
