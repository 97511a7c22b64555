// The box or list in which one value is given.
//
// A control is made for a slot: {id, value, write(text), clear()}. It knows nothing of where the value is kept.

import { element, select } from "./dom.js";
import { quantityControl } from "./quantity.js";
import { nameKey } from "./tree.js";

const YES = ["true", "yes", "y", "on", "1"];
const NO = ["false", "no", "n", "off", "0"];

/** An emptied box keeps its line of the spec, comment and all, until the user leaves it. */
export function textBox(slot, attributes = {}, tag = "input") {
  const box = element(tag, { id: slot.id, autocomplete: "off", spellcheck: "false", ...attributes });
  box.value = slot.value;
  box.addEventListener("input", () => slot.write(box.value));
  box.addEventListener("change", () => box.value.trim() || slot.clear());
  return box;
}

function textControl(field, slot) {
  const placeholder = field.default ?? (field.examples.length ? `such as ${field.examples[0]}` : null);
  if (slot.value.includes("\n")) return textBox(slot, { rows: 3 }, "textarea");
  if (!field.choices.length) return textBox(slot, { placeholder });
  const suggestions = element("datalist", { id: `${slot.id}:names` }, field.choices.map((name) => new Option(name)));
  return [textBox(slot, { placeholder: placeholder ?? "choose or type", list: suggestions.id }), suggestions];
}

/** A value that is not among the options is shown as it was typed, never as one of them. */
function listControl(field, slot, options, chosen) {
  const usual = options.find(([value]) => value === field.default)?.[1];
  const nothing = usual ? `not given, so ${usual}` : field.required ? "choose…" : "not given";
  const asTyped = slot.value && chosen === undefined ? [[slot.value, slot.value]] : [];
  return select([["", nothing], ...options, ...asTyped], chosen ?? slot.value, {
    id: slot.id,
    onchange: ({ target }) => (target.value ? slot.write(target.value) : slot.clear()),
  });
}

function choiceControl(field, slot) {
  const alike = field.choices.find((name) => nameKey(name) === nameKey(slot.value));
  const chosen = field.choices.includes(slot.value) ? slot.value : alike;
  return listControl(field, slot, field.choices.map((name) => [name, field.labels[name]]), chosen);
}

function flagControl(field, slot) {
  const typed = slot.value.trim().toLowerCase();
  const chosen = YES.includes(typed) ? "true" : NO.includes(typed) ? "false" : undefined;
  return listControl(field, slot, [["true", "yes"], ["false", "no"]], chosen);
}

export const CONTROLS = { text: textControl, choice: choiceControl, flag: flagControl, quantity: quantityControl };
