// Controls for values that hold several texts. Each gives null for a shape that it cannot show.

import { textBox } from "./controls.js";
import { byId, button, element } from "./dom.js";
import * as store from "./spec.js";
import { dotted, isMapping } from "./tree.js";

const MOST_ROWS = 200;
const areTexts = (values) => values.every((value) => typeof value === "string");

/** A cell stays when it is emptied, so that the others keep their places. */
function cell(path, label) {
  const write = (text) => store.set(path, text);
  const slot = { id: `field:${dotted(path)}`, value: store.get(path) ?? "", write, clear() {} };
  return textBox(slot, { "aria-label": label, "data-field": dotted(path) });
}

function removeButton(path, label, focusAfter) {
  const remove = () => {
    store.remove(path);
    store.redraw();
    byId(focusAfter)?.focus();
  };
  return button("×", remove, { class: "link", "aria-label": `Remove ${label}` });
}

function append(slot, value, firstKey) {
  const index = (store.get(slot.path) || []).length;
  if (index) store.set([...slot.path, index], value);
  else slot.write([value]);
  store.redraw();
  byId(`field:${dotted([...slot.path, index, ...firstKey])}`)?.focus();
}

/** A table written in the spec itself, as a list of mappings or a list of lists. */
export function gridControl(field, slot) {
  const rows = slot.value;
  if (!Array.isArray(rows) || !rows.length || rows.length > MOST_ROWS) return null;
  const hasKeys = rows.every(isMapping);
  if (!(hasKeys || rows.every(Array.isArray)) || !rows.every((row) => areTexts(Object.values(row)))) return null;
  const keysOf = (row) => (hasKeys ? Object.keys(row) : [...row.keys()]);
  const keys = [...new Set(rows.flatMap(keysOf))];
  if (!hasKeys && rows.some((row) => row.length !== keys.length)) return null;

  const label = (index, key) => `Row ${index + 1}, ${hasKeys ? key : `column ${key + 1}`}`;
  const lines = rows.map((row, index) => element(
    "tr",
    { "data-field": dotted([...slot.path, index]) },
    keys.map((key) => element("td", {}, cell([...slot.path, index, key], label(index, key)))),
    element("td", {}, rows.length > 1 && removeButton([...slot.path, index], `row ${index + 1}`, slot.id)),
  ));
  const blank = () => (hasKeys ? Object.fromEntries(keys.map((key) => [key, ""])) : keys.map(() => ""));
  return [
    element("table", {}, hasKeys && element("tr", {}, keys.map((key) => element("th", { scope: "col" }, key))), lines),
    button("+ Add row", () => append(slot, blank(), keys.slice(0, 1)), { id: slot.id, "aria-label": "Add row" }),
  ];
}

/** A mapping of names to texts. */
export function pairsControl(field, slot) {
  const pairs = slot.value || {};
  if (!isMapping(pairs) || !areTexts(Object.values(pairs))) return null;
  const name = element("input", { id: slot.id, placeholder: "name", autocomplete: "off" });
  const add = () => {
    const key = name.value.trim();
    if (!key) return name.focus();
    if (!store.get(slot.path)) slot.write({ [key]: "" });
    else if (store.get([...slot.path, key]) === undefined) store.set([...slot.path, key], "");
    store.redraw();
    byId(`field:${dotted([...slot.path, key])}`)?.focus();
  };
  name.addEventListener("keydown", ({ key }) => key === "Enter" && add());
  const line = (key) => element(
    "div",
    { class: "pair" },
    element("span", {}, key),
    cell([...slot.path, key], `${field.title}: ${key}`),
    removeButton([...slot.path, key], key, slot.id),
  );
  return [Object.keys(pairs).map(line), element("div", { class: "pair" }, name, button("Add", add))];
}

/** A list of texts. */
export function textsControl(field, slot) {
  const texts = slot.value || [];
  if (typeof texts === "string") return textBox(slot);
  if (!Array.isArray(texts) || !areTexts(texts)) return null;
  const line = (text, index) => element(
    "div",
    { class: "pair" },
    cell([...slot.path, index], `${field.title} ${index + 1}`),
    removeButton([...slot.path, index], text, slot.id),
  );
  return [texts.map(line), button("+ Add", () => append(slot, "", []), { id: slot.id })];
}
