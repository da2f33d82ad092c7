import { chromium } from "playwright-core";
import { findChromium } from "../../scripts/chromium.ts";

export function launchChromium() {
  return chromium.launch({
    executablePath: findChromium(),
    // Chromium's sandbox refuses to start as root.
    chromiumSandbox: process.getuid?.() !== 0,
  });
}
