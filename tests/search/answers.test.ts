import fs from "node:fs";
import { afterAll, expect, it } from "vitest";
import { launchChromium } from "../support/chromium.ts";
import { serveSite } from "../support/site.ts";
import { openSearch, searchFor, sectionText } from "./dialog.ts";

const site = await serveSite();
const browser = await launchChromium();
afterAll(() => Promise.all([browser.close(), site.close()]));

// Both files are model-labelled. A query is answered when one of its first
// three results is a section whose text matches the pattern beside it.
it.each([
  ["queries.json", 0.9],
  ["more-queries.json", 0.8],
])(
  "answers enough of %s in the first three results",
  async (file, share) => {
    const queries: { query: string; expect: string }[] = JSON.parse(
      fs.readFileSync(new URL(`../fixtures/${file}`, import.meta.url), "utf8"),
    );
    const page = await browser.newPage();
    await openSearch(page, site.url);
    const missed: string[] = [];
    for (const { query, expect: pattern } of queries) {
      const addresses = (await searchFor(page, query)).slice(0, 3);
      const texts = await Promise.all(
        addresses.map((address) => sectionText(page, address)),
      );
      if (!texts.some((text) => new RegExp(pattern, "i").test(text)))
        missed.push(query);
    }
    const answered = queries.length - missed.length;
    console.log(`${file}: ${answered} of ${queries.length} answered`, missed);
    expect(answered / queries.length).toBeGreaterThanOrEqual(share);
  },
  400_000,
);
