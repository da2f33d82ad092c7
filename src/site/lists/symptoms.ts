import type { Nodes, PhrasingContent } from "mdast";
import { markdownToMdast } from "satteri";

/** A section of an error's page: one cause, titled in a reader's words. */
export interface Symptom {
  /** The heading, in runs of prose and code. */
  title: { text: string; isCode: boolean }[];
  /** The address of the chapter that the section sends its reader to. */
  chapter: string | undefined;
}

/** One symptom for each second-level heading of an error's page. */
export function symptomsIn(body: string): Symptom[] {
  const symptoms: Symptom[] = [];
  const features = { smartPunctuation: true };
  for (const node of markdownToMdast(body, { features }).children) {
    if (node.type === "heading" && node.depth === 2) {
      symptoms.push({ title: node.children.flatMap(runs), chapter: undefined });
    }
    // A section may mention many chapters, but it ends with its own.
    const current = symptoms.at(-1);
    if (current) current.chapter = firstChapterIn(node) ?? current.chapter;
  }
  return symptoms;
}

function runs(node: PhrasingContent): Symptom["title"] {
  if ("children" in node) return node.children.flatMap(runs);
  if (!("value" in node)) return [];
  return [{ text: node.value, isCode: node.type === "inlineCode" }];
}

function firstChapterIn(node: Nodes): string | undefined {
  if (node.type === "link") return /^\/chapters\/[^/#]+\//.exec(node.url)?.[0];
  if (!("children" in node)) return undefined;
  return node.children.map(firstChapterIn).find(Boolean);
}
