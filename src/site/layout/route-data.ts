import {
  defineRouteMiddleware,
  type StarlightRouteData,
} from "@astrojs/starlight/route-data";
import { type Entry, hrefOf, readParts } from "../book/entries.ts";

type SidebarLink = NonNullable<StarlightRouteData["pagination"]["next"]>;

/** Parts that are looked up in, not read through, start folded. */
const FOLDED = ["recipes", "errors"];

/** Fills in the sidebar, and previous and next, from the pages that exist. */
export const onRequest = defineRouteMiddleware(async ({ locals }) => {
  const route = locals.starlightRoute;
  const linkTo = (page: Entry): SidebarLink => ({
    type: "link",
    label: page.data.sidebar.label ?? page.data.title,
    href: hrefOf(page),
    isCurrent: page.id === route.id,
    badge: undefined,
    attrs: {},
  });
  const groups = (await readParts()).map(({ folder, title, pages }) => ({
    type: "group" as const,
    label: title,
    entries: pages.map(linkTo),
    collapsed: FOLDED.includes(folder),
    badge: undefined,
  }));
  route.sidebar = groups;

  const links = groups.flatMap(({ entries }) => entries);
  const at = links.findIndex(({ isCurrent }) => isCurrent);
  if (at >= 0) route.pagination = { prev: links[at - 1], next: links[at + 1] };
});
