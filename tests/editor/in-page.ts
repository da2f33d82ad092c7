// Bundled into a page of the built site, so that a test can put questions to the site's own compiler and sandbox.
import { ask } from "../../src/browser/engine/engine.ts";
import { tryAnswer } from "../../src/browser/exercises/attempt.ts";
import { runProgram } from "../../src/browser/sandbox/run.ts";

const engine = { ask, runProgram, tryAnswer };

declare global {
  var inPage: typeof engine;
}
globalThis.inPage = engine;
