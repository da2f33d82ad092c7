import { pathToFileURL } from "node:url";
import { satteri } from "@astrojs/markdown-satteri";
import starlight from "@astrojs/starlight";
import type { AstroIntegration, AstroUserConfig } from "astro";
import { normaliseBase } from "./base.ts";
import { errorLinks } from "./blocks/error-links.ts";
import { codeBlocks } from "./blocks/plugin.ts";
import { DESCRIPTION, TITLE } from "./identity.ts";
import { baseLinks } from "./markdown/base-links.ts";
import { inPackage } from "./paths.ts";
import type { Proofs } from "./proofs.ts";

export interface SiteSettings {
  /** The absolute folder of pages. */
  content: string;
  proofs: Proofs;
  base?: string | undefined;
  /** The public origin, for the sitemap and for social cards. */
  site?: string | undefined;
}

export function siteConfig(settings: SiteSettings): AstroUserConfig {
  const { content, proofs, site } = settings;
  const base = normaliseBase(settings.base);
  return {
    site,
    base,
    srcDir: inPackage("src"),
    publicDir: inPackage("public"),
    prefetch: false,
    devToolbar: { enabled: false },
    markdown: {
      syntaxHighlight: false,
      processor: satteri({
        hastPlugins: [
          baseLinks(base),
          codeBlocks({
            examplesOf: proofs.examplesOf,
            errorLink: errorLinks(content, base),
          }),
        ],
      }),
    },
    integrations: [
      theme(content),
      virtualModule("virtual:handbook", {
        contentUrl: pathToFileURL(content).href,
        compiler: proofs.compiler,
      }),
    ],
    vite: {
      // An inlined script would need an exception in the security policy.
      build: { assetsInlineLimit: 0 },
      resolve: {
        // Both let the pages lie outside this package.
        alias: { "#components": inPackage("src/site/components/index.ts") },
        dedupe: ["astro", "@astrojs/starlight", "@astrojs/mdx"],
      },
    },
  };
}

function theme(content: string): AstroIntegration {
  const own = (file: string): string => inPackage("src/site", file);
  return starlight({
    title: TITLE,
    description: DESCRIPTION,
    locales: { root: { label: "English", lang: "en-GB" } },
    expressiveCode: false,
    pagefind: false,
    disable404Route: true,
    markdown: { processedDirs: [content] },
    // The middleware fills the sidebar from the pages that exist.
    sidebar: [],
    routeMiddleware: own("layout/route-data.ts"),
    customCss: [own("styles/index.css"), own("blocks/blocks.css")],
    components: {
      Head: own("layout/Head.astro"),
      Search: own("search/Search.astro"),
      Sidebar: own("layout/Sidebar.astro"),
      ThemeProvider: own("layout/ThemeProvider.astro"),
      ThemeSelect: own("layout/ThemeSelect.astro"),
    },
  });
}

function virtualModule(
  id: string,
  values: Record<string, string>,
): AstroIntegration {
  const resolved = `\0${id}`;
  const code = Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
    .join("\n");
  const plugin = {
    name: id,
    resolveId: (asked: string) => (asked === id ? resolved : undefined),
    load: (asked: string) => (asked === resolved ? code : undefined),
  };
  return {
    name: id,
    hooks: {
      "astro:config:setup": ({ updateConfig }) => {
        updateConfig({ vite: { plugins: [plugin] } });
      },
    },
  };
}
