export const TITLE = "Literally TypeScript";

export const DESCRIPTION =
  "A handbook of TypeScript's literal types, as const, satisfies and as, in which the compiler proves every example.";

/** For a page's head: keeps it out of search engines, and of our own search. */
export const NOT_INDEXED = {
  tag: "meta",
  attrs: { name: "robots", content: "noindex" },
} as const;
