import type { Example } from "../../examples/example.ts";
import type { AnswerRules } from "../../proof/cheats.ts";
import { withChecks } from "../../proof/exercise.ts";
import { shouldRun } from "../../proof/should-run.ts";
import { ask } from "../engine/engine.ts";
import { runProgram } from "../sandbox/run.ts";
import { verdictOf, type Verdict } from "./verdict.ts";

/** Compiles and runs an answer with the checks after it, as the build does the solution. */
export async function tryAnswer(
  answer: Example,
  checks: string,
  rules: AnswerRules,
): Promise<Verdict> {
  const attempt = withChecks(answer.code, checks, answer.language);
  const { example } = attempt;
  const cheats = await ask("cheats", answer, rules);
  const compilation = await ask("compile", example, { emit: false });
  const run = shouldRun(example, compilation)
    ? await runProgram(await ask("link", example, undefined))
    : undefined;
  return verdictOf(attempt, { ...compilation, run }, cheats);
}
