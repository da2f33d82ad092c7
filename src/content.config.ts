import { docsSchema, i18nSchema } from "@astrojs/starlight/schema";
import { glob } from "astro/loaders";
import { defineCollection } from "astro:content";
import { contentUrl } from "virtual:handbook";

export const collections = {
  docs: defineCollection({
    loader: glob({
      base: contentUrl,
      pattern: ["**/*.{md,mdx}", "!**/node_modules/**"],
      // Astro would cache a rendered .md page, blind to a change in its evidence.
      deferRender: true,
    }),
    schema: docsSchema(),
  }),
  // Our own words for parts of Starlight's frame.
  i18n: defineCollection({
    loader: () => [{ id: "en-GB", "tableOfContents.overview": "Introduction" }],
    schema: i18nSchema(),
  }),
};
