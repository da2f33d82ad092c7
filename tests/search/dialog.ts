import type { Page } from "playwright-core";

export const RESULTS = "dialog.search .search-results a";

export async function openSearch(page: Page, url: string) {
  await page.goto(url);
  await page.keyboard.press("Control+k");
  await page.waitForSelector(".search-results[aria-busy=false]", {
    state: "attached",
  });
}

/** Types a query into the open dialog, and gives the results' addresses. */
export async function searchFor(page: Page, query: string) {
  await page.fill("dialog.search input", query);
  await page.waitForSelector(".search-results[aria-busy=false]", {
    state: "attached",
  });
  return page.$$eval(RESULTS, (links: HTMLAnchorElement[]) =>
    links.map(({ href }) => href),
  );
}

/** What a reader sees from the heading at an address to the next heading. */
export function sectionText(page: Page, address: string) {
  return page.evaluate(async (address) => {
    const html = await (await fetch(address)).text();
    const doc = new DOMParser().parseFromString(html, "text/html");
    const content = doc.querySelector(".sl-markdown-content")!;
    for (const chrome of content.querySelectorAll(
      "[data-pagefind-ignore], .sl-anchor-link",
    )) {
      chrome.remove();
    }
    const id = decodeURIComponent(new URL(address).hash.slice(1));
    const start = id ? doc.getElementById(id)! : doc.querySelector("h1")!;
    const next = [...content.querySelectorAll("h2, h3")].find(
      (heading) =>
        start.compareDocumentPosition(heading) &
        Node.DOCUMENT_POSITION_FOLLOWING,
    );
    const range = doc.createRange();
    range.setStartBefore(start);
    if (next) range.setEndBefore(next);
    else range.setEndAfter(content);
    return range.toString();
  }, address);
}
