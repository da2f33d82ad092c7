import type { CheckedExample } from "../check/result.ts";

/** Where the site gets the evidence that it draws. */
export interface Proofs {
  /** The version of the compiler of record. */
  compiler: string;
  examplesOf: (pagePath: string) => Promise<CheckedExample[]>;
}

export const NO_PROOFS: Proofs = {
  compiler: "",
  examplesOf: async () => [],
};
