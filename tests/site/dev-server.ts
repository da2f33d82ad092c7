import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { launchChromium } from "../support/chromium.ts";
import { CLI, type scratchFolder, USERS_ENV } from "./folder.ts";

/** The dev server on a folder of pages, and a browser. Both end with the test, and the folder goes. */
export async function startDev(
  folder: ReturnType<typeof scratchFolder>,
  ...flags: string[]
) {
  const server = spawn(
    process.execPath,
    [CLI, "dev", "--content", ".", "--port", "0", ...flags],
    {
      cwd: folder.root,
      env: { ...USERS_ENV, NO_COLOR: "1" },
    },
  );
  const ended = once(server, "exit");
  let printed = "";
  server.stdout.on("data", (text) => (printed += text));
  const browser = await launchChromium();
  onTestFinished(async () => {
    await browser.close();
    server.kill();
    await ended;
    folder.remove();
  });
  const origin = () => /http:\/\/localhost:\d+(?=\/)/.exec(printed)?.[0];
  await expect.poll(origin, { timeout: 60_000 }).toBeDefined();
  return { browser, origin: origin()! };
}
