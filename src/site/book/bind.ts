import { changeAttributes } from "../publish/tags.ts";

const LISTS_OF_IDS = [
  "id",
  "for",
  "headers",
  "popovertarget",
  "aria-controls",
  "aria-describedby",
  "aria-labelledby",
];

/** A page's anchor in the one-page book, or that of a place in the page. */
export function anchorInBook(pageId: string, anchor = ""): string {
  const page = pageId.replaceAll("/", "-");
  return anchor && anchor !== "_top" ? `${page}--${anchor}` : page;
}

/**
 * Fits a page's HTML into the book: its ids become unique, its links to other
 * pages stay inside the book, and its headings sink under its title.
 * `pageIds` maps the address of each page in the book to its id.
 */
export function bindIntoBook(
  html: string,
  pageId: string,
  pageIds: ReadonlyMap<string, string>,
): string {
  const linked = changeAttributes(html, (name, value) => {
    if (LISTS_OF_IDS.includes(name)) {
      return value.replace(/\S+/g, (id) => anchorInBook(pageId, id));
    }
    if (name !== "href") return undefined;
    const [address, anchor] = value.split("#");
    const target = address ? pageIds.get(address) : pageId;
    return target && `#${anchorInBook(target, anchor)}`;
  });
  // The level changes for a screen reader and a PDF's outline; the look stays.
  return linked.replace(
    /<h([2-5])(?=[\s>])/g,
    (tag, level: string) => `${tag} aria-level=${Number(level) + 1}`,
  );
}
