import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import axe from "axe-core";
import type { BrowserContextOptions, Page } from "playwright-core";
import { afterAll, afterEach, expect, it } from "vitest";
import { launchChromium } from "../support/chromium.ts";
import { serveSite } from "../support/site.ts";
import { openSearch, RESULTS, searchFor } from "./dialog.ts";

const site = await serveSite();
const browser = await launchChromium();
const chapter = `${site.url}chapters/as-const/`;
afterEach(() =>
  Promise.all(browser.contexts().map((context) => context.close())),
);
afterAll(() => Promise.all([browser.close(), site.close()]));

async function opened(options: BrowserContextOptions = {}, url = chapter) {
  const page = await browser.newPage(options);
  await openSearch(page, url);
  return page;
}

const isOpen = (page: Page) => page.isVisible("dialog.search");
const status = (page: Page) => page.innerText("dialog.search [role=status]");
const focused = (page: Page) =>
  page.evaluate(() => {
    const element = document.activeElement!;
    return element instanceof HTMLAnchorElement
      ? element.href
      : element.tagName;
  });

it("loads nothing until it opens, by any of its keys or its button", async () => {
  const page = await browser.newPage();
  const asked: string[] = [];
  page.on("request", (request) => asked.push(request.url()));
  await page.goto(chapter, { waitUntil: "networkidle" });
  expect(asked.filter((url) => /pagefind|dialog/.test(url))).toEqual([]);

  for (const key of ["Control+k", "Meta+k", "/"]) {
    await page.keyboard.press(key);
    expect(await isOpen(page)).toBe(true);
    await page.keyboard.type("a/b");
    expect(await page.inputValue("dialog.search input")).toBe("a/b");
    await page.keyboard.press("Escape");
    expect(await isOpen(page)).toBe(false);
  }
  await page.click(".search-opener");
  await page.click("[data-close-search]");
  expect(await isOpen(page)).toBe(false);
  expect(await focused(page)).toBe("BUTTON");
});

it("gives links with page, section and excerpt, which arrow keys reach", async () => {
  const page = await opened();
  const [first, second] = await searchFor(page, "freeze an object");
  const parts = await page
    .locator(RESULTS)
    .first()
    .locator("> span")
    .allInnerTexts();
  expect(parts).toEqual([
    expect.stringMatching(/\w/),
    expect.stringMatching(/freeze/i),
    expect.stringMatching(/\w/),
  ]);

  const visited = [];
  for (const key of [
    "ArrowDown",
    "ArrowDown",
    "ArrowUp",
    "ArrowUp",
    "ArrowDown",
    "s",
  ]) {
    await page.keyboard.press(key);
    visited.push(await focused(page));
  }
  expect(visited).toEqual([first, second, first, "INPUT", first, "INPUT"]);
  expect(await page.inputValue("dialog.search input")).toBe(
    "freeze an objects",
  );
});

it("opens the best result on Enter, and closes even if it is on this page", async () => {
  const page = await opened();
  const [best = ""] = await searchFor(page, "[number]");
  await openSearch(page, best.replace(/#.*/, ""));
  await page.keyboard.type("[number]");
  await page.keyboard.press("Enter");
  await page.waitForURL(best);
  expect(await isOpen(page)).toBe(false);
});

it.each([
  ["as const", "chapters/as-const/"],
  ["satisfies", "chapters/satisfies/"],
  ["ts(7053)", "errors/ts7053/"],
])("puts the page itself first for %s", async (query, address) => {
  expect((await searchFor(await opened(), query))[0]).toBe(site.url + address);
});

it("chooses among an error's causes by the shapes of the reader's types", async () => {
  const page = await opened();
  const headingFor = async (source: string, target: string) => {
    await searchFor(
      page,
      `a.ts(1,2): error TS2345: Argument of type '${source}' is not assignable to parameter of type '${target}'.`,
    );
    return page.locator(".search-heading").first().innerText();
  };
  expect(await headingFor("readonly [1, 2]", "number[]")).toMatch(/readonly/);
  expect(await headingFor("string", "`${number}em`")).toMatch(/template/);
  expect(await status(page)).toContain("Recognised as TS2345");
});

it("says how it read a query, and offers a way on when nothing is found", async () => {
  const page = await opened();
  await searchFor(page, "tempalte");
  expect(await status(page)).toContain("Read “tempalte” as “template”");
  await searchFor(page, "TS1002");
  expect(await status(page)).toContain("Unterminated string literal");

  expect(await searchFor(page, "kubernetes")).toEqual([]);
  expect(await status(page)).toContain("No section mentions “kubernetes”");
  const way = await page.locator(".search-ways a").first().getAttribute("href");
  expect((await fetch(new URL(way!, site.url))).status).toBe(200);
  await page.click(".search-tips button");
  await page.waitForSelector(RESULTS);
});

it("treats a query as text", async () => {
  const page = await opened();
  const errors: unknown[] = [];
  page.on("pageerror", (error) => errors.push(error));
  for (const query of [
    '<img src=x onerror="alert(1)"> union',
    "(a+)+$ [ \\",
    "as const ".repeat(11_000),
    "'".repeat(100_000),
  ]) {
    await searchFor(page, query);
    expect(await status(page)).toMatch(/result|Nothing found/);
    expect(await page.locator("dialog.search img").count()).toBe(0);
  }
  expect(errors).toEqual([]);
});

it("says when the index cannot load, and tries again", async () => {
  const page = await browser.newPage();
  await page.route("**/lexicon.json", (route) => route.abort());
  await openSearch(page, chapter);
  await searchFor(page, "enum");
  expect(await status(page)).toContain("could not load");
  await page.unrouteAll();
  expect(await searchFor(page, "enums")).not.toEqual([]);
});

it("works under a base path", async () => {
  const based = await serveSite({ base: true });
  try {
    const page = await opened({}, based.url);
    expect((await searchFor(page, "TS2322"))[0]).toBe(
      `${based.url}errors/ts2322/`,
    );
  } finally {
    await based.close();
  }
});

it("indexes neither hover text nor the pages that repeat others", () => {
  const folder = path.join(site.folder, "pagefind/fragment");
  const index = fs
    .readdirSync(folder)
    .map((file) =>
      gunzipSync(fs.readFileSync(path.join(folder, file))).toString(),
    )
    .join("\n");
  const hover = "Prevents the modification of existing property";
  expect(
    fs.readFileSync(
      path.join(site.folder, "chapters/as-const/index.html"),
      "utf8",
    ),
  ).toContain(hover);
  expect(index).toContain('"url":"/chapters/as-const/');
  expect(index).not.toContain(hover);
  expect(index).not.toContain('"url":"/book/');
});

it.each([
  ["light", 1280],
  ["dark", 375],
] as const)(
  "passes axe and fits the window: %s, %i px",
  async (colorScheme, width) => {
    const page = await opened({
      colorScheme,
      viewport: { width, height: 700 },
    });
    await page.evaluate(axe.source);
    for (const query of ["", "as const array", "kubernetes"]) {
      await searchFor(page, query);
      const { violations } = await page.evaluate<axe.AxeResults>(
        'axe.run("dialog.search", { runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] })',
      );
      expect(violations).toEqual([]);
      expect(
        await page.$eval(
          ".search-body",
          (body) => body.scrollWidth - body.clientWidth,
        ),
      ).toBe(0);
    }
  },
);
