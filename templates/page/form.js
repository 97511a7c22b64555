// The form as a whole: the choice of a kind, and that kind's fields.

import { byId, button, element, fill, keepingFocus, select } from "./dom.js";
import { drawFields } from "./fields.js";
import { currentKind, kinds } from "./kinds.js";
import { drawNotes } from "./notes.js";
import * as store from "./spec.js";
import { isShown, showTab } from "./tabs.js";

const { spec } = store;
let isOutdated = false;

function kindRow(kind) {
  const options = kinds.map((each) => [each.name, each.title]);
  const choose = ({ target }) => {
    store.set(["kind"], target.value);
    store.redraw();
  };
  const list = select(kind ? options : [["", "choose…"], ...options], kind?.name ?? "", { id: "kind", onchange: choose });
  return element(
    "div",
    { class: "field wide", "data-field": "kind" },
    element("label", { for: "kind" }, "What is checked"),
    element("div", { class: "control" }, list),
    element("div", { class: "notes" }),
  );
}

function content() {
  if (!kinds.length) return element("p", { class: "empty" }, "The form appears once the server has answered.");
  if (spec.data === null) {
    const advice = "The text cannot be read, so the form cannot show it. ";
    return element("p", { class: "empty" }, advice, button("Fix it in the text", () => showTab("text")));
  }
  const kind = currentKind();
  const section = kind && { ...kind, unshown: ["kind", "format", "$schema"] };
  return [kindRow(kind), kind && drawFields(section, { path: [], prepare() {} }, spec.data)];
}

export function drawForm() {
  isOutdated = !isShown("form");
  if (isOutdated) return;
  // Until the server has read the text, an edit in the form could land in the wrong place.
  byId("fields").inert = spec.isTextAhead;
  keepingFocus(() => fill(byId("fields"), content()));
  drawNotes();
}

export function startForm() {
  store.on("data", drawForm);
  store.on("files", drawForm);
  store.on("changed", () => { byId("fields").inert = spec.isTextAhead; });
  store.on("opened", () => byId("form").scrollTo(0, 0));
  byId("form").addEventListener("shown", () => isOutdated && drawForm());
  drawForm();
}
