import type { APIContext, GetStaticPathsResult } from "astro";
import { type Entry, readPages, readParts } from "../site/book/entries.ts";
import { markdownCopyOf } from "../site/publish/markdown-copy.ts";

export async function getStaticPaths(): Promise<GetStaticPathsResult> {
  const pages = await readPages();
  return pages.map((page) => ({ params: { page: page.id }, props: { page } }));
}

export async function GET({
  props,
}: APIContext<{ page: Entry }>): Promise<Response> {
  return new Response(markdownCopyOf(props.page, await readParts()), {
    headers: { "Content-Type": "text/markdown; charset=utf-8" },
  });
}
