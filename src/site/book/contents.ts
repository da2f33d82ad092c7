/** What the reading order needs to know of a page. */
export interface Listed {
  /** Its path from the content folder, without extension or a last `/index`. */
  id: string;
}

export interface Part<Page extends Listed> {
  /** Empty for the pages that are in no folder. */
  folder: string;
  title: string;
  pages: Page[];
}

const PART_TITLES = new Map([
  ["chapters", "Chapters"],
  ["", "Reference"],
  ["recipes", "Recipes"],
  ["errors", "Errors"],
]);

/** A page that is not named here follows those that are, in order of name. */
const READING_ORDER = [
  "chapters/literals",
  "chapters/inference",
  "chapters/unions",
  "chapters/as-const",
  "chapters/deriving-types",
  "chapters/str-enum",
  "chapters/template-literals",
  "chapters/satisfies",
  "chapters/as-pitfalls",
  "chapters/run-time-checks",
  "chapters/case-study",
  "chapters/choosing",
  "cheat-sheet",
  "myths",
  "recipes",
  "errors",
];

export function isHome({ id }: Listed): boolean {
  return id === "index" || id === "";
}

/** A page's root-relative address. */
export function addressOf(page: Listed): string {
  return isHome(page) ? "/" : `/${page.id}/`;
}

/** Every page but the home page, in parts, in the order to read them. */
export function partsOf<Page extends Listed>(pages: Page[]): Part<Page>[] {
  const folders = new Set(pages.map(({ id }) => id.split("/").slice(0, -1)[0]));
  // A folder's index page has the folder's name for its id.
  const folderOf = ({ id }: Page): string =>
    [...folders].find((folder) => folder === id.split("/")[0]) ?? "";
  const ordered = pages
    .filter((page) => !isHome(page))
    .sort((a, b) => compare(READING_ORDER, a.id, b.id));
  return [...Map.groupBy(ordered, folderOf)]
    .sort(([a], [b]) => compare([...PART_TITLES.keys()], a, b))
    .map(([folder, pages]) => ({
      folder,
      title: PART_TITLES.get(folder) ?? folder,
      pages,
    }));
}

const byName = new Intl.Collator("en", { numeric: true });

function compare(order: string[], a: string, b: string): number {
  const rank = (name: string): number =>
    order.includes(name) ? order.indexOf(name) : order.length;
  return rank(a) - rank(b) || byName.compare(a, b);
}
