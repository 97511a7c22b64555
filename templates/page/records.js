// A list of records, such as the loads, as rows that unfold.

import { byId, button, element, fill, inWords } from "./dom.js";
import { drawNotes } from "./notes.js";
import * as store from "./spec.js";
import { dotted, isMapping, normalKey, valueAt } from "./tree.js";
import { view } from "./view.js";

const LONGEST_SUMMARY = 200;

function inBrief(value) {
  if (Array.isArray(value)) return `(${value.length})`;
  if (!isMapping(value)) return value ?? "";
  return Object.entries(value).map(([key, each]) => `${inWords(key)} ${inBrief(each)}`).join(", ");
}

function summaryOf(field, path) {
  const record = store.get(path);
  const name = field.named_by && valueAt(record, [field.named_by]);
  const others = Object.entries(isMapping(record) ? record : {}).filter(([key]) => normalKey(key) !== field.named_by);
  const brief = others.map(([key, value]) => `${inWords(key)}: ${inBrief(value)}`).join(" · ");
  return [
    element("b", {}, typeof name === "string" && name ? name : `${inWords(field.item)} ${path.at(-1) + 1}`),
    element("span", { class: "brief" }, brief.slice(0, LONGEST_SUMMARY)),
  ];
}

/** Add a record at the end of a list, under a name that no other has, and return its path. */
export function addRecord(field, listPath, record, name) {
  const records = store.get(listPath) || [];
  const taken = records.map((each) => String(valueAt(each, [field.named_by ?? ""])).toLowerCase());
  let free = name ?? `${inWords(field.item)} ${records.length + 1}`;
  for (let number = 2; taken.includes(free.toLowerCase()); number += 1) free = `${name ?? field.item} ${number}`;
  const others = Object.entries(structuredClone(record)).filter(([key]) => normalKey(key) !== field.named_by);
  const path = [...listPath, records.length];
  store.set(path, Object.fromEntries([...(field.named_by ? [[field.named_by, free]] : []), ...others]));
  return path;
}

function recordRow(field, listPath, index, drawRecord) {
  const path = [...listPath, index];
  const name = dotted(path);
  const summary = element("summary", { id: `record:${name}` }, summaryOf(field, path));
  const body = element("div", { class: "record-body" });
  const made = element("details", { class: "record", "data-field": name }, summary, body);

  const copy = () => {
    const record = store.get(path);
    view.reveal(addRecord(field, listPath, record, valueAt(record, [field.named_by ?? ""])));
  };
  const remove = () => {
    store.remove(path);
    view.close(dotted(listPath)); // the rows below have other numbers now
    view.opened.add(dotted(listPath));
    store.redraw();
    byId(`add:${dotted(listPath)}`).focus();
  };
  // A spec may have 2,000 records, so a row's fields are drawn only once it is unfolded.
  const unfold = () => fill(
    body,
    element("div", { class: "notes" }),
    drawRecord(index),
    element(
      "div",
      { class: "actions" },
      isMapping(store.get(path)) && button(`Copy this ${inWords(field.item)}`, copy, { class: "link" }),
      button(`Remove this ${inWords(field.item)}`, remove, { class: "link" }),
    ),
  );

  made.open = view.opened.has(name);
  if (made.open) unfold();
  made.addEventListener("toggle", () => {
    if (!made.open) return view.opened.delete(name);
    view.opened.add(name);
    if (body.hasChildNodes()) return;
    unfold();
    drawNotes();
  });
  for (const type of ["input", "change"]) body.addEventListener(type, () => fill(summary, summaryOf(field, path)));
  return made;
}

/** `drawRecord` gives the fields of the record with an index. */
export function recordRows(field, path, drawRecord) {
  const add = () => view.reveal(addRecord(field, path, {}));
  return [
    (store.get(path) || []).map((record, index) => recordRow(field, path, index, drawRecord)),
    element("div", { class: "additions" }, button(`+ Add ${inWords(field.item)}`, add, { id: `add:${dotted(path)}` })),
  ];
}
