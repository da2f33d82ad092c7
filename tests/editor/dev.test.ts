import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { CLI, page, scratchFolder, USERS_ENV } from "../site/folder.ts";
import { launchChromium } from "../support/chromium.ts";
import { edit, eventually, example, PATIENCE } from "./support.ts";

test("the dev server serves the editor, with the packages beside the pages", async () => {
  const folder = scratchFolder();
  folder.write({
    "node_modules/kettle/package.json":
      '{ "type": "module", "main": "index.js" }',
    "node_modules/kettle/index.js": "export const litres = 2;",
    "node_modules/kettle/index.d.ts": "export declare const litres: 2;",
    "tea.md": page(
      "Tea",
      '```ts\nimport { litres } from "kettle";\nconsole.log(litres);\n//          ^?\n```',
    ),
  });
  const server = spawn(
    process.execPath,
    [CLI, "dev", "--content", ".", "--port", "0", "--base", "/book/"],
    {
      cwd: folder.root,
      env: { ...USERS_ENV, NO_COLOR: "1" },
    },
  );
  const ended = once(server, "exit");
  const browser = await launchChromium();
  onTestFinished(async () => {
    await browser.close();
    server.kill();
    await ended;
    folder.remove();
  });
  let printed = "";
  server.stdout.on("data", (text) => (printed += text));
  const origin = async () => /http:\/\/localhost:\d+/.exec(printed)?.[0];
  await eventually(origin).toBeDefined();

  const tab = await browser.newPage();
  tab.setDefaultTimeout(2 * PATIENCE.timeout);
  await tab.goto(`${await origin()}/book/tea/`);
  const editor = await edit(example(tab));
  expect(await editor.liveTypes()).toEqual([
    expect.stringContaining("litres: 2"),
  ]);
  expect(await editor.run()).toEqual(["2"]);
}, 300_000);
