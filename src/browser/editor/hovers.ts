import { Prec, type EditorState, type Extension } from "@codemirror/state";
import {
  activateHover,
  closeHoverTooltips,
  EditorView,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
} from "@codemirror/view";
import type { Example } from "../../examples/example.ts";
import { ask } from "../engine/engine.ts";
import { element, typeText } from "./dom.ts";

/** Types under the mouse, under a finger, and at the cursor for the keyboard. */
export function hovers(exampleOf: (state: EditorState) => Example): Extension {
  const tooltip = hoverTooltip(
    async ({ state }, position, side) => {
      const at = side < 0 ? position - 1 : position;
      // The status line says what is wrong with the compiler.
      const hover = await ask("hover", exampleOf(state), { at }).catch(
        () => undefined,
      );
      if (!hover) return null;
      const docs = hover.docs ? [element("p", "", hover.docs)] : [];
      const dom = element("div", "editor-hover", typeText(hover.text), ...docs);
      dom.role = "status";
      return { pos: hover.start, end: hover.end, create: () => ({ dom }) };
    },
    { hideOnChange: true },
  );

  const showAt = (view: EditorView, position: number): true => {
    const side = view.state.wordAt(position)?.to === position ? -1 : 1;
    activateHover(view, position, side, {
      until: ({ docChanged, newSelection }) =>
        docChanged || newSelection.main.head !== position,
    });
    return true;
  };
  const close = (view: EditorView): boolean => {
    if (!hasHoverTooltips(view.state)) return false;
    view.dispatch({ effects: closeHoverTooltips });
    return true;
  };

  return [
    tooltip,
    keymap.of([
      {
        key: "Mod-i",
        run: (view) => showAt(view, view.state.selection.main.head),
      },
    ]),
    // Above the completions, which take Escape even while they are only pending.
    Prec.highest(keymap.of([{ key: "Escape", run: close }])),
    EditorView.domEventHandlers({
      click(event, view) {
        if (event.pointerType !== "touch") return;
        showAt(view, view.posAtCoords(event, false));
      },
    }),
  ];
}
