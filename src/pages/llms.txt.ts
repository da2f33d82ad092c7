import { readParts } from "../site/book/entries.ts";
import { DESCRIPTION, TITLE } from "../site/identity.ts";
import {
  HOW_TO_READ_CLAIMS,
  listOfCopies,
} from "../site/publish/markdown-copy.ts";

/** The site's contents for a language model, in the llms.txt format. */
export async function GET(): Promise<Response> {
  const lists = (await readParts()).map(
    ({ title, pages }) => `## ${title}\n\n${listOfCopies(pages)}`,
  );
  const opening = [`# ${TITLE}`, `> ${DESCRIPTION}`, HOW_TO_READ_CLAIMS];
  return new Response(`${[...opening, ...lists].join("\n\n")}\n`);
}
