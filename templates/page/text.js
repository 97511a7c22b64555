// The spec as text, with its line numbers and the lines that the check has marked.

import { byId, element, fill } from "./dom.js";
import * as store from "./spec.js";
import { showTab } from "./tabs.js";
import { dotted } from "./tree.js";

const { spec } = store;
const LINE_HEIGHT = 20; // px, as in page.css
const LINES_ABOVE = 6;
let marks = new Map();

function drawGutter() {
  const numbers = document.createDocumentFragment();
  const count = byId("spec").value.split("\n").length;
  for (let line = 1; line <= count; line += 1) {
    numbers.append(element("div", { class: marks.has(line) && "marked", title: marks.get(line) }, line));
  }
  fill(byId("gutter"), numbers).scrollTop = byId("spec").scrollTop;
}

/** `findings` have a line and a text. */
export function markLines(findings) {
  marks = new Map(findings.filter((each) => each.line).map((each) => [each.line, each.text]));
  drawGutter();
}

export function goToLine(number) {
  const box = byId("spec");
  const lines = box.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  showTab("text");
  box.focus();
  box.setSelectionRange(start, start + (lines[number - 1] ?? "").length);
  box.scrollTo(0, Math.max(0, (number - LINES_ABOVE) * LINE_HEIGHT));
}

export async function goToField(path) {
  await store.settle();
  goToLine(spec.lines[dotted(path)] ?? 1);
}

export function startText() {
  const box = byId("spec");
  // Until the form's edits are in the text, typing in it would lose them.
  const guard = () => { box.readOnly = store.isFormAhead(); };
  box.addEventListener("input", () => {
    store.typeText(box.value);
    markLines([]);
  });
  box.addEventListener("scroll", () => { byId("gutter").scrollTop = box.scrollTop; });
  store.on("changed", guard);
  store.on("settled", guard);
  store.on("opened", () => box.scrollTo(0, 0));
  store.on("text", () => {
    box.value = spec.text;
    markLines([]);
  });
  drawGutter();
}
