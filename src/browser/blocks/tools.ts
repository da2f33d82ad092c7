import { around } from "./target.ts";

const SHOWN_MS = 2500;

/** In the page from the start, because a screen reader only watches regions that it knows. */
const status = Object.assign(document.createElement("div"), {
  className: "example-status",
  role: "status",
});
let timer: number | undefined;

function clear(): void {
  clearTimeout(timer);
  status.replaceChildren();
  document.querySelector(".example .done")?.classList.remove("done");
}

function say(message: string): void {
  status.textContent = message;
  timer = window.setTimeout(clear, SHOWN_MS);
}

async function copy(button: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(button.dataset.copy ?? "");
    button.classList.add("done");
    say("Copied");
  } catch {
    say("The browser refused to copy. Select the code instead.");
  }
}

async function onClick(event: MouseEvent): Promise<void> {
  const button = around(event, ".example button[data-action]");
  if (!button) return;
  clear();
  if (button.dataset.action === "copy") await copy(button);
}

export function listenToTools(): void {
  document.body.append(status);
  document.addEventListener("click", onClick);
}
