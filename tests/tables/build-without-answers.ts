// Builds a site whose compiler fails on every trial: `node <this> <content> <out>`.
import { buildSite } from "../../src/site/build/build-site.ts";
import { settingsFrom } from "../../src/site/options.ts";

const [content, out] = process.argv.slice(2);
const failed = {
  errors: [],
  optionErrors: [],
  hovers: [],
  completions: [],
  emitted: [],
  failure: "The compiler crashed.",
};

await buildSite(
  settingsFrom({ content, out }),
  {
    compiler: "7",
    examplesOf: async () => [],
    prove: async (examples) => examples.map(() => failed),
  },
  [],
).catch((error: Error) => {
  console.log(error.message);
  process.exitCode = 1;
});
