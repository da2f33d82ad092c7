import { createRequire } from "node:module";
import path from "node:path";
import { LIMITS } from "../../examples/limits.ts";
import type { Compiled, Compiler, CompileRequest } from "../compiler.ts";
import { batchesOf } from "./batches.ts";
import { createCompilerThread } from "./thread.ts";

const require = createRequire(import.meta.url);

/** For one example. These compilers are several times slower than the native one. */
const DEADLINE_MS = 4 * LIMITS.compileMilliseconds;

function failed(failure: string): Compiled {
  const nothing = { errors: [], optionErrors: [], hovers: [], completions: [] };
  return { compilation: { ...nothing, emitted: [], failure }, filesRead: [] };
}

/**
 * TypeScript 4.9 to 6.0, through its JavaScript API. It is loaded when first asked.
 * @param typescriptPath the folder of a `typescript` package
 */
export function createClassicCompiler(
  typescriptPath = path.dirname(require.resolve("typescript/package.json")),
  deadlineMs = DEADLINE_MS,
): Compiler {
  const { version }: { version: string } = require(
    path.join(typescriptPath, "package.json"),
  );
  const thread = createCompilerThread(typescriptPath, deadlineMs);
  let queue: Promise<unknown> = Promise.resolve();

  async function compileBatch(batch: CompileRequest[]): Promise<Compiled[]> {
    if (batch.length === 0) return [];
    const { answers, failure } = await thread.ask(batch);
    if (failure === undefined) return answers;
    if (batch.length === 1) return [failed(failure)];
    // The first without an answer is the suspect, but only alone is it blamed.
    const rest = batch.slice(answers.length);
    return [
      ...answers,
      ...(await compileBatch(rest.slice(0, 1))),
      ...(await compileBatch(rest.slice(1))),
    ];
  }

  async function compileAll(
    requests: readonly CompileRequest[],
  ): Promise<Compiled[]> {
    const answers = new Map<CompileRequest, Compiled | undefined>();
    for (const batch of batchesOf(requests, version)) {
      const compiled = await compileBatch(batch);
      batch.forEach((request, index) => answers.set(request, compiled[index]));
    }
    return requests.map(
      (request) =>
        answers.get(request) ?? failed("The compiler gave no answer."),
    );
  }

  return {
    version,
    compile(requests) {
      const answers = queue.then(() => compileAll(requests));
      queue = Promise.allSettled([answers]);
      return answers;
    },
    async close() {
      await queue;
      await thread.stop();
    },
  };
}
