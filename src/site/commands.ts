import path from "node:path";
import { build as astroBuild, dev as astroDev } from "astro";
import { refusalToReplace, replaceFolder } from "./build/out-folder.ts";
import { createWorkspace } from "./build/workspace.ts";
import { HANDBOOK, inPackage, PACKAGE_ROOT } from "./paths.ts";
import { NO_PROOFS } from "./proofs.ts";
import { buildSearchIndex } from "./search/build-index.ts";
import { serve } from "./serve.ts";

export interface SiteOptions {
  /** The folder to build into. The default is `dist`. */
  out?: string | undefined;
  /** The folder of pages. The default is the handbook's own. */
  content?: string | undefined;
  base?: string | undefined;
  site?: string | undefined;
  port?: number | undefined;
}

const DEFAULT_PORT = 4321;

/** Gives false, after saying why, when the site could not be built. */
export async function build(options: SiteOptions = {}): Promise<boolean> {
  const out = path.resolve(options.out ?? inPackage("dist"));
  const content = path.resolve(options.content ?? HANDBOOK);
  const refusal = refusalToReplace(out);
  if (refusal) {
    console.error(refusal);
    return false;
  }
  const workspace = createWorkspace({ ...options, content, proofs: NO_PROOFS });
  const cwd = process.cwd();
  try {
    process.chdir(PACKAGE_ROOT);
    await astroBuild(workspace.config);
    await buildSearchIndex(workspace.outDir);
    replaceFolder(out, workspace.outDir);
  } finally {
    process.chdir(cwd);
    workspace.remove();
  }
  return true;
}

export async function start(options: SiteOptions = {}): Promise<boolean> {
  if (!(await build(options))) return false;
  const { url } = await serve({
    folder: path.resolve(options.out ?? inPackage("dist")),
    base: options.base,
    port: options.port ?? DEFAULT_PORT,
  });
  console.log(`The handbook is at ${url}`);
  return true;
}

export async function dev(options: SiteOptions = {}): Promise<boolean> {
  const content = path.resolve(options.content ?? HANDBOOK);
  const { config } = createWorkspace({
    ...options,
    content,
    proofs: NO_PROOFS,
  });
  await astroDev({
    ...config,
    logLevel: "info",
    server: { port: options.port ?? DEFAULT_PORT },
  });
  return true;
}
