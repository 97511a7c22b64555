// The form's fields and sections, drawn from the descriptions that /v1/form gives.
//
// A place is {path, prepare}. `prepare` is called before an edit there, to write out a short form such as
// `histogram: waves.csv` in full.

import { PICKED_OPTIONS } from "./columns.js";
import { CONTROLS } from "./controls.js";
import { button, element, inWords } from "./dom.js";
import { gridControl, pairsControl, textsControl } from "./grids.js";
import { recordRows } from "./records.js";
import * as store from "./spec.js";
import { fileControl, hasFile, tableReading } from "./table-field.js";
import { dotted, isGiven, isMapping, normalKey, valueAt } from "./tree.js";
import { view } from "./view.js";

const COLLECTIONS = { grid: gridControl, pairs: pairsControl, texts: textsControl };
const isSection = (field) => ["group", "table", "list"].includes(field.control);
const below = (place, key) => ({ ...place, path: [...place.path, key] });

function slotAt({ path, prepare }, value) {
  return {
    id: `field:${dotted(path)}`,
    path,
    value: value ?? "",
    write(text) {
      prepare();
      store.set(path, text);
    },
    clear() {
      prepare();
      store.remove(path);
    },
  };
}

/** A label, a control, its help, and room for what the check says about it. */
function row(field, place, control) {
  const name = dotted(place.path);
  const usual = field.usual && element("span", { class: "usual" }, ` Plausible: ${field.usual}.`);
  const made = element(
    "div",
    { class: `field ${field.control}`, "data-field": name },
    element("label", { for: `field:${name}`, title: name }, field.title, field.required && required()),
    element("div", { class: "control" }, control),
    element("p", { class: "help", id: `help:${name}` }, field.help, usual),
    element("div", { class: "notes", id: `notes:${name}` }),
  );
  const box = made.querySelector("input, select, textarea");
  box?.setAttribute("aria-describedby", `notes:${name} help:${name}`);
  if (field.required) box?.setAttribute("aria-required", "true");
  return made;
}

const required = () => element("span", { class: "required", "aria-hidden": "true", title: "Required" }, " *");

/** For a value of a shape that no control has. */
function textOnly(place) {
  const clear = () => {
    slotAt(place).clear();
    store.redraw();
  };
  return [button("Edit in the text", () => view.showInText(place.path)), button("Remove", clear)];
}

function drawField(field, place, value) {
  const slot = slotAt(place, value);
  if (field.control === "either") return drawEither(field, place, value);
  if (field.control in COLLECTIONS) return row(field, place, COLLECTIONS[field.control](field, slot) ?? textOnly(place));
  if (field.control === "file" && typeof slot.value === "string") return row(field, place, fileControl(place.table, slot));
  if (field.control in CONTROLS && typeof slot.value === "string") {
    return row(field, place, CONTROLS[field.control](field, slot));
  }
  if (field.control === "list" && (!value || Array.isArray(value))) {
    const drawRecord = (index) => drawFields(field, below(place, index), value[index]);
    return frame(field, place, recordRows(field, place.path, drawRecord));
  }
  const isSectionLike = !value || isMapping(value) || (typeof value === "string" && field.short_key);
  if (isSection(field) && field.control !== "list" && isSectionLike) return drawSection(field, place, value);
  return row({ ...field, control: "text" }, place, textOnly(place));
}

/** One value, or a section of several in its place, as a friction coefficient or its range. */
function drawEither(field, place, value) {
  const [single, section] = field.fields.map((each) => ({ ...field, ...each, title: field.title, help: field.help }));
  const name = dotted(place.path);
  if (isMapping(value) || (!value && view.opened.has(name))) return drawSection({ ...section, required: false }, place, value);
  const made = drawField(single, place, value);
  const expand = () => {
    slotAt(place).clear();
    view.reveal([...place.path, section.fields[0].key]);
  };
  const titles = section.fields.map((each) => each.title.toLowerCase()).join(" and ");
  made.querySelector(".help").append(" ", button(`Give ${titles} instead`, expand, { class: "link" }));
  return made;
}

function drawSection(field, place, value) {
  const isShort = typeof value === "string" && value !== "";
  const entries = isShort ? { [field.short_key]: value } : value || {};
  const prepare = () => {
    place.prepare();
    if (isShort && typeof store.get(place.path) === "string") store.set(place.path, { ...entries });
  };
  const table = field.control === "table" ? { field, path: place.path, prepare } : null;
  return frame(field, place, drawFields(field, { path: place.path, prepare, table }, entries));
}

function frame(field, place, content) {
  const name = dotted(place.path);
  const remove = () => {
    slotAt(place).clear();
    view.close(name);
    store.redraw();
    document.getElementById(`add:${name}`)?.focus();
  };
  const canBeRemoved = !field.required && field.control !== "list";
  return element(
    "fieldset",
    { "data-field": name, class: place.path.length === 1 ? "top" : null },
    element("legend", {}, field.title),
    canBeRemoved && button("Remove", remove, { class: "link remove", "aria-label": `Remove ${field.title}` }),
    field.help && element("p", { class: "help" }, field.help),
    element("div", { class: "notes" }),
    content,
  );
}

/** Entries that no field is declared for, such as misspelt ones. The check says what is wrong with each. */
function strayFields(section, entries) {
  const known = new Set([...section.fields.map((field) => field.key), ...(section.unshown ?? [])]);
  const stray = Object.keys(entries).filter((key) => !known.has(normalKey(key)));
  return stray.map((key) => ({ key, title: inWords(key), control: "text", choices: [], examples: [] }));
}

/** The fields of a section or a record. Seldom used ones wait behind a button, and so do absent sections. */
export function drawFields(section, place, value) {
  if (!isMapping(value)) return element("div", { class: "control" }, textOnly(place));
  const name = dotted(place.path);
  const fields = [...section.fields, ...strayFields(section, value)];
  const given = (field) => isGiven(valueAt(value, [field.key]));
  const draw = (field) => drawField(field, below(place, field.key), valueAt(value, [field.key]));
  const isOpen = (field) => view.opened.has(dotted([...place.path, field.key]));
  const isShown = (field) => given(field) || field.required || field.common || isOpen(field);

  const boxes = fields.filter((field) => !isSection(field) && (given(field) || field.control !== "grid"));
  const rows = boxes.map(draw);
  // A filled state of a load shows only what it has, or each load would fill the screen.
  const isLean = section.is_lean && Object.keys(value).length > 0 && !view.opened.has(name);
  const isPicked = (field) => place.table && PICKED_OPTIONS.includes(field.key) && hasFile(place.table);
  const isExtra = (field) => !isOpen(field) && (isLean ? !given(field) : !isShown(field) || isPicked(field));
  const extras = boxes.some((field) => !isExtra(field)) ? rows.filter((row, at) => isExtra(boxes[at])) : [];
  for (const extra of extras) extra.classList.add("extra");

  const sections = fields.filter(isSection);
  const absent = sections.filter((field) => !isShown(field));
  const made = element("div", { class: "fields" }, rows);
  return [
    made,
    extras.length > 0 && moreButton(name, made, extras.length),
    place.table && tableReading(place.table),
    sections.filter(isShown).map(draw),
    absent.length > 0 && element("div", { class: "additions" }, absent.map((field) => addButton(field, place))),
  ];
}

function moreButton(name, rows, count) {
  const made = button("", () => {
    if (!view.showingAll.delete(name)) view.showingAll.add(name);
    update();
  }, { class: "link more", id: `more:${name}` });
  function update() {
    const showsAll = view.showingAll.has(name);
    rows.classList.toggle("all", showsAll);
    made.setAttribute("aria-expanded", showsAll);
    made.textContent = showsAll ? "Fewer fields" : `${count} more field${count > 1 ? "s" : ""}`;
  }
  update();
  return made;
}

function addButton(field, place) {
  const path = [...place.path, field.key];
  const attributes = { id: `add:${dotted(path)}`, title: field.help, "aria-label": `Add ${field.title}` };
  return button(`+ ${field.title}`, () => view.reveal(path), attributes);
}
