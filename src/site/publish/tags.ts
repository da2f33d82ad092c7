// The tags of HTML that the build itself wrote. A tree of every page would
// cost many times the time and memory of this scan.

/** A comment, or else a tag's name and then its attributes. */
const TAG =
  /<!--.*?-->|<(\/?[a-z][\w-]*)((?:\s+[^\s=>]+(?:=(?:"[^"]*"|'[^']*'|[^\s"'>]+))?)*)/gs;
const ATTRIBUTE = /([^\s=]+)=(?:"([^"]*)"|'([^']*)'|(\S+))/g;

/** By name. Values are as written, with any character references. */
export type Attributes = Partial<Record<string, string>>;

export interface Tag {
  name: string;
  attributes: () => Attributes;
}

/** Gives each attribute to `change`, which may return a new value for it. */
export function changeAttributes(
  html: string,
  change: (name: string, value: string) => string | undefined,
): string {
  return html.replace(TAG, (whole, tag?: string, attributes?: string) => {
    if (!tag || !attributes) return whole;
    const changed = attributes.replace(
      ATTRIBUTE,
      (written, name: string, double?: string, single?: string, bare = "") => {
        const value = change(name, double ?? single ?? bare);
        return value === undefined ? written : `${name}="${value}"`;
      },
    );
    return `<${tag}${changed}`;
  });
}

/** Each start tag and end tag. An end tag's name begins with its slash. */
export function* tagsIn(html: string): Generator<Tag> {
  for (const [, name, written = ""] of html.matchAll(TAG)) {
    if (name) yield { name, attributes: () => attributesOf(written) };
  }
}

function attributesOf(written: string): Attributes {
  return Object.fromEntries(
    written
      .matchAll(ATTRIBUTE)
      .map(([, name, double, single, bare]) => [
        name,
        double ?? single ?? bare,
      ]),
  );
}
