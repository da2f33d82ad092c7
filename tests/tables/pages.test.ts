import fs from "node:fs";
import path from "node:path";
import axe from "axe-core";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../support/chromium.ts";
import { serveSite } from "../support/site.ts";

const CHAPTERS = ["choosing", "case-study"];

let browser: Browser;
let site: Awaited<ReturnType<typeof serveSite>>;

beforeAll(async () => {
  browser = await launchChromium();
  site = await serveSite({ base: true });
});
afterAll(async () => {
  await browser?.close();
  await site?.close();
});

async function open(chapter: string, width: number): Promise<Page> {
  const page = await browser.newPage({ viewport: { width, height: 900 } });
  await page.goto(`${site.url}chapters/${chapter}/`);
  return page;
}

test("a cell leads to its example, and the example back to its row", async () => {
  const page = await open("choosing", 1280);
  const row = page.locator("#later-another-member");
  await row.getByRole("link", { name: "TS2322" }).click();
  await page.waitForURL("**/tables/later/another-member/#satisfies");

  const example = await page.locator("#satisfies-example").innerText();
  expect(example).toContain("} satisfies Kiln;");
  expect(example).toContain(`Type '"wood"' is not assignable to type '"gas"'`);

  await page.getByRole("link", { name: "Back to the table" }).click();
  await page.waitForURL(`${site.url}chapters/choosing/#later-another-member`);
  await page.close();
});

test.each(CHAPTERS)(
  "each cell of %s has an unindexed example",
  async (name) => {
    const page = await open(name, 1280);
    const links = await page
      .locator(".computed td a")
      .evaluateAll((all: HTMLAnchorElement[]) => all.map(({ href }) => href));
    expect(links.length).toBeGreaterThan(100);
    expect(new Set(links).size).toBe(links.length);
    for (const link of links) {
      const [folder, column] = link.slice(site.url.length).split("#");
      const file = path.join(site.folder, folder!, "index.html");
      const html = fs.readFileSync(file, "utf8");
      expect(html.includes(`id="${column}"`), link).toBe(true);
      expect(html.includes(`id="${column}-example"`), link).toBe(true);
      expect(html.includes('content="noindex"'), link).toBe(true);
    }
    await page.close();
  },
);

test.each(CHAPTERS)("the tables of %s fit and are accessible", async (name) => {
  const page = await open(name, 320);
  await page.evaluate(axe.source);
  for (const [width, theme] of [
    [320, "light"],
    [1280, "dark"],
  ] as const) {
    await page.setViewportSize({ width, height: 900 });
    const found = await page.evaluate(async (theme) => {
      document.documentElement.dataset.theme = theme;
      const parts = [
        ...document.querySelectorAll("html, .computed :is(th, td)"),
      ];
      const { violations } = await (window as any).axe.run(".computed");
      return {
        overflowing: parts
          .filter((part) => !part.matches(".sr-only"))
          .filter((part) => part.scrollWidth > part.clientWidth)
          .map((part) => part.tagName),
        violations: violations.map(({ id }: { id: string }) => id),
      };
    }, theme);
    expect(found).toEqual({ overflowing: [], violations: [] });
  }
  await page.close();
});

test("on a phone each answer is named by its column", async () => {
  const page = await open("choosing", 375);
  const row = page.locator("#types-shelves");
  const cell = row.getByRole("link", { name: /^as const readonly \[1, 2\]$/ });
  expect(await cell.count()).toBe(1);
  await page.close();
});
