import fs from "node:fs";
import path from "node:path";

const COLLECTIONS = `import { docsLoader } from "@astrojs/starlight/loaders";
import { docsSchema } from "@astrojs/starlight/schema";
import { defineCollection } from "astro:content";
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`;

/** The peer of our build: the same Astro and Starlight as they come, with or without twoslash. */
export function writeStockSite(
  folder: string,
  pages: string,
  withTwoslash: boolean,
): string {
  const config = `import starlight from "@astrojs/starlight";
${withTwoslash ? 'import { transformerTwoslash } from "@shikijs/twoslash";' : ""}
export default {
  integrations: [starlight({ title: "Stock", expressiveCode: false })],
  markdown: { shikiConfig: { transformers: [${withTwoslash ? "transformerTwoslash()" : ""}] } },
};`;
  fs.cpSync(pages, path.join(folder, "src/content/docs"), { recursive: true });
  fs.writeFileSync(path.join(folder, "src/content.config.ts"), COLLECTIONS);
  fs.writeFileSync(path.join(folder, "astro.config.mjs"), config);
  return folder;
}
