// What the check says about a field, shown at that field.
//
// A note is {field, text, level}. The level is error, missing, or the status of a check.

import { byId, button, element } from "./dom.js";
import { dotted, pathOf } from "./tree.js";
import { nearestDrawn, view } from "./view.js";

let notes = [];

export function setNotes(newNotes) {
  notes = newNotes.filter((note) => note.field);
  byId("form").classList.remove("outdated");
  drawNotes();
}

function drawNote(note) {
  const path = pathOf(note.field);
  const drawn = nearestDrawn(path);
  if (!drawn) {
    byId(`add:${dotted(path.slice(0, 1))}`)?.setAttribute("data-level", note.level);
    return;
  }
  const holder = drawn.closest(".field, fieldset, .record");
  const isAtField = holder.dataset.field === dotted(path) || holder.matches(".field");
  for (let around = holder; around; around = around.parentElement.closest(".field, .record")) {
    around.dataset.level ??= note.level;
    around.classList.remove("extra");
  }
  if (note.level === "error" && drawn.dataset.field === dotted(path) && !drawn.matches("fieldset, .record")) {
    (drawn.querySelector("input, select, textarea") ?? drawn).setAttribute("aria-invalid", "true");
  }
  const rest = dotted(path).slice(holder.dataset.field.length).replace(/^\./, "");
  const pointer = !isAtField && [button(rest, () => view.reveal(path), { class: "link" }), ": "];
  holder.querySelector(".notes")?.append(element("p", { class: `note ${note.level}` }, pointer, note.text));
}

/** Draw the notes again, as is needed once the form has been. */
export function drawNotes() {
  const form = byId("form");
  for (const old of form.querySelectorAll(".notes")) old.replaceChildren();
  for (const name of ["data-level", "aria-invalid"]) {
    for (const marked of form.querySelectorAll(`[${name}]`)) marked.removeAttribute(name);
  }
  notes.forEach(drawNote);
}
