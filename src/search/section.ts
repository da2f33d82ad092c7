/** What stands under one heading of a page: the unit that search finds. */
export interface Section {
  /** From the site's root, less any base path: `/chapters/unions/#tags`. */
  url: string;
  /** The page's title. */
  page: string;
  /** The heading above a subheading, or empty. */
  parent: string;
  /** Empty for a page's introduction. */
  heading: string;
  /** How many sections come before it on the page. */
  place: number;
  /** Inline code stands between backticks, here and in the headings. */
  prose: string;
  code: string;
  /** The compiler's messages under the examples, each after its `TS` code. */
  errors: string[];
}

/** A section as Pagefind stores it. */
export interface SectionRecord {
  url: string;
  content: string;
  meta: Record<string, string>;
}

// Pagefind flattens white space, so the parts need a visible separator.
const SEPARATOR = "¶";

/** `keywords` are made findable, and are not read back. */
export function toRecord(section: Section, keywords: string[]): SectionRecord {
  const { url, page, parent, heading, place, prose, code, errors } = section;
  const content = [
    prose,
    code,
    parent,
    String(place),
    keywords.join(" "),
    ...errors,
  ]
    .map((part) => part.replaceAll(SEPARATOR, ""))
    .join(` ${SEPARATOR} `);
  return { url, content, meta: { title: heading || page, page } };
}

export function fromRecord({ url, content, meta }: SectionRecord): Section {
  const [prose = "", code = "", parent = "", place, , ...errors] = content
    .split(SEPARATOR)
    .map((part) => part.trim());
  const { title = "", page = "" } = meta;
  const heading = url.includes("#") ? title : "";
  return {
    url,
    page,
    parent,
    heading,
    place: Number(place),
    prose,
    code,
    errors,
  };
}
