import { build as astroBuild } from "astro";
import { siteConfig } from "../config.ts";
import type { SiteSettings } from "../options.ts";
import { HANDBOOK, PACKAGE_ROOT } from "../paths.ts";
import type { Proofs } from "../proofs.ts";
import { addressFaults, type Publication } from "../publish/address-faults.ts";
import { readBuiltSite } from "../publish/built-site.ts";
import { readPublished, readRedirects } from "../publish/published.ts";
import { writeRedirects } from "../publish/redirects.ts";
import { buildSearchIndex } from "../search/build-index.ts";
import { replaceFolder } from "./out-folder.ts";
import { createWorkspace, type Workspace } from "./workspace.ts";

/**
 * Turns proved pages into a site, and only when it is whole puts it in place.
 * Throws with the reason if there is no site.
 */
export async function buildSite(
  settings: SiteSettings,
  proofs: Proofs,
  sources: Publication["sources"],
): Promise<void> {
  const { content, base, out } = settings;
  const published = readPublished(content);
  const redirects = readRedirects(content);
  const workspace = createWorkspace(siteConfig(settings, proofs));
  await runAstro(workspace);

  const site = readBuiltSite(workspace.outDir);
  const faults = addressFaults(site, {
    content,
    base,
    sources,
    published: published ?? [],
    redirects,
  }).join("\n");
  // A few pages built apart from their book are bound to link outside it.
  if (faults && (published || content === HANDBOOK)) throw new Error(faults);
  if (faults) console.warn(faults);

  await buildSearchIndex(workspace.outDir);
  writeRedirects(workspace.outDir, base, site, redirects);
  replaceFolder(out, workspace.outDir);
}

async function runAstro({ config }: Workspace): Promise<void> {
  const cwd = process.cwd();
  // From anywhere else, Astro would leave its scratch files there.
  process.chdir(PACKAGE_ROOT);
  try {
    await astroBuild(config);
  } finally {
    process.chdir(cwd);
  }
}
