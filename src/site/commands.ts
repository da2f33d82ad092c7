import path from "node:path";
import { dev as astroDev } from "astro";
import { buildSite } from "./build/build-site.ts";
import { assertReplaceable } from "./build/out-folder.ts";
import { createWorkspace } from "./build/workspace.ts";
import { siteConfig } from "./config.ts";
import { DEFAULT_PORT, settingsFrom, type SiteOptions } from "./options.ts";
import { NO_PROOFS } from "./proofs.ts";
import { serve } from "./serve.ts";

// Each command gives false, after printing the reason, when it fails.

export function build(options: SiteOptions = {}): Promise<boolean> {
  return explained(async () => {
    const settings = settingsFrom(options);
    assertReplaceable(settings.out);
    const pages = await buildSite(settings, NO_PROOFS, []);
    console.log(`Built ${pages} pages into ${shown(settings.out)}.`);
    return true;
  });
}

export function start(options: SiteOptions = {}): Promise<boolean> {
  return explained(async () => {
    if (!(await build(options))) return false;
    const { out: folder, base } = settingsFrom(options);
    const { url } = await serve({
      folder,
      base,
      port: options.port ?? DEFAULT_PORT,
    }).catch((error: unknown) => {
      // Nobody asked for the default port, so any free one will do.
      if (options.port !== undefined) throw error;
      return serve({ folder, base, port: 0 });
    });
    console.log(`The handbook is at ${url}`);
    return true;
  });
}

export function dev(options: SiteOptions = {}): Promise<boolean> {
  return explained(async () => {
    const { config } = createWorkspace(
      siteConfig(settingsFrom(options), NO_PROOFS),
    );
    const server = { port: options.port ?? DEFAULT_PORT };
    await astroDev({ ...config, server, logLevel: "info" });
    return true;
  });
}

async function explained(command: () => Promise<boolean>): Promise<boolean> {
  try {
    return await command();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    return false;
  }
}

function shown(folder: string): string {
  const relative = path.relative(".", folder);
  return relative && !relative.startsWith("..") ? relative : folder;
}
