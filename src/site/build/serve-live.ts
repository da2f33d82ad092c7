import { dev } from "astro";
import { siteConfig } from "../config.ts";
import type { SiteSettings } from "../options.ts";
import type { Proofs } from "../proofs.ts";
import { createWorkspace } from "./workspace.ts";

/** Starts Astro's dev server, which prints its own address. */
export async function serveLive(
  settings: SiteSettings,
  proofs: Proofs,
  port: number,
): Promise<void> {
  const { config } = createWorkspace(siteConfig(settings, proofs));
  await dev({ ...config, server: { port }, logLevel: "info" });
}
