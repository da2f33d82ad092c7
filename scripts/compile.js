// Makes lib/, which an installed copy runs. npm calls this on whatever Node it has.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import module from "node:module";
import path from "node:path";
import url from "node:url";

const root = url.fileURLToPath(new URL("..", import.meta.url));
const finder = new URL(
  "../node_modules/typescript-native/lib/getExePath.js",
  import.meta.url,
);
const { default: getExePath } = await import(finder.href);

fs.rmSync(path.join(root, "lib"), { recursive: true, force: true });
execFileSync(
  getExePath({ fs, module, path, url }),
  ["-p", "tsconfig.lib.json"],
  {
    cwd: root,
    stdio: ["ignore", 2, 2],
  },
);
