// What the user has unfolded in the form, and going to a field. None of it is part of the spec.

import { byId } from "./dom.js";
import { on, redraw } from "./spec.js";
import { showTab } from "./tabs.js";
import { goToField } from "./text.js";
import { dotted } from "./tree.js";

const isWithin = (name, above) => name === above || name.startsWith(`${above}.`) || name.startsWith(`${above}[`);

/** The form's element for a field, or for the nearest section around it that is drawn. */
export function nearestDrawn(path) {
  for (let length = path.length; length > 0; length -= 1) {
    const found = byId("form").querySelector(`[data-field="${CSS.escape(dotted(path.slice(0, length)))}"]`);
    if (found) return found;
  }
  return null;
}

export const view = {
  opened: new Set(), // fields, sections and records that are shown even while they are empty
  showingAll: new Set(), // sections whose seldom used fields are shown too

  /** Unfold everything around a field, and put the keyboard there. */
  reveal(path) {
    path.forEach((key, at) => view.opened.add(dotted(path.slice(0, at + 1))));
    showTab("form");
    redraw();
    const found = nearestDrawn(path);
    const boxes = [...(found?.querySelectorAll("input, select, textarea") ?? [])];
    const first = boxes.find((box) => box.checkVisibility()) ?? found?.querySelector("summary, button");
    first?.focus({ preventScroll: true });
    (first ?? found)?.scrollIntoView({ block: "center" });
  },

  showInText: goToField,

  /** Fold a section or a list, with everything in it. */
  close(above) {
    for (const names of [view.opened, view.showingAll]) {
      for (const name of names) if (isWithin(name, above)) names.delete(name);
    }
  },
};

on("opened", () => {
  view.opened.clear();
  view.showingAll.clear();
});
