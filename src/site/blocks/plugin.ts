import type { HastPluginEntry } from "satteri";
import type { CheckedExample } from "../../check/result.ts";

export interface CodeBlockOptions {
  examplesOf(pagePath: string): Promise<CheckedExample[]>;
  errorLink(code: number): string | undefined;
}

export const codeBlocks: (options: CodeBlockOptions) => HastPluginEntry = () =>
  undefined;
