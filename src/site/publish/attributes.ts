// Attributes in HTML that the build itself wrote. A tree of every page would
// cost many times the time and memory of this scan.

/** A comment, or else a start tag's name and then its attributes. */
const TAG =
  /<!--.*?-->|<([a-z][\w-]*)((?:\s+[^\s=>]+(?:=(?:"[^"]*"|'[^']*'|[^\s"'>]+))?)+)/gs;
const ATTRIBUTE = /([^\s=]+)=(?:"([^"]*)"|'([^']*)'|(\S+))/g;

export interface Attribute {
  tag: string;
  name: string;
  /** As written, with any character references. */
  value: string;
}

/** Gives each attribute to `change`, which may return a new value for it. */
export function changeAttributes(
  html: string,
  change: (attribute: Attribute) => string | undefined,
): string {
  return html.replace(TAG, (whole, tag?: string, attributes?: string) => {
    if (!tag || !attributes) return whole;
    const changed = attributes.replace(
      ATTRIBUTE,
      (written, name: string, double?: string, single?: string, bare = "") => {
        const value = change({ tag, name, value: double ?? single ?? bare });
        return value === undefined ? written : `${name}="${value}"`;
      },
    );
    return `<${tag}${changed}`;
  });
}

export function* attributesIn(html: string): Generator<Attribute> {
  for (const [, tag, attributes] of html.matchAll(TAG)) {
    if (!tag || !attributes) continue;
    for (const match of attributes.matchAll(ATTRIBUTE)) {
      const [, name = "", double, single, bare = ""] = match;
      yield { tag, name, value: double ?? single ?? bare };
    }
  }
}
