// Picking what each column of a table is read as. A pick goes into the table's `columns`, `ignore` or `where`.

import { textBox } from "./controls.js";
import { byId, element, inWords, select } from "./dom.js";
import * as store from "./spec.js";
import { columnName } from "./table-view.js";
import { dotted, isMapping, normalKey } from "./tree.js";

const LEFT_OUT = "left out";
const ONLY = "only: ";

export const PICKED_OPTIONS = ["columns", "units", "ignore", "where"];

/** The table's options as the spec has them now. */
export function optionsOf(table) {
  const value = store.get(table.path);
  if (!isMapping(value)) return { file: value };
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [normalKey(key), each]));
}

const listed = (value) => (Array.isArray(value) ? value : value ? [value] : []);
const entries = (value) => Object.entries(isMapping(value) ? value : {});

/** Whether a name or a number in the spec means this column. */
const isCalled = (column, name) => column.names.includes(name);

function roleOf(column, options) {
  const picked = entries(options.columns).find(([, name]) => isCalled(column, name));
  const filter = entries(options.where).find(([name]) => isCalled(column, name));
  if (picked || filter) return picked ? normalKey(picked[0]) : ONLY + filter[1];
  return listed(options.ignore).some((name) => isCalled(column, name)) ? LEFT_OUT : column.role;
}

function pick(table, column, role) {
  table.prepare();
  const options = optionsOf(table);
  const at = (...keys) => [...table.path, ...keys];
  const [name] = column.names;
  const before = roleOf(column, options);
  // A unit was given for a column, and must not pass to another with the quantity.
  for (const quantity of [before, role]) if (quantity) store.remove(at("units", quantity));
  for (const [quantity, other] of entries(options.columns)) if (isCalled(column, other)) store.remove(at("columns", quantity));
  for (const [other] of entries(options.where)) if (isCalled(column, other)) store.remove(at("where", other));
  const ignored = listed(options.ignore).filter((other) => !isCalled(column, other));
  if (role === LEFT_OUT) ignored.push(name);
  else if (role.startsWith(ONLY)) store.set(at("where", name), role.slice(ONLY.length));
  else if (role) store.set(at("columns", role), name);
  if (ignored.length) store.set(at("ignore"), ignored);
  else store.remove(at("ignore"));
  store.redraw();
}

function unitBox(table, column, role, id) {
  const path = [...table.path, "units", role];
  const write = (text) => {
    table.prepare();
    store.set(path, text);
    const twin = byId(`field:${dotted(path)}`); // among the table's further fields
    if (twin) twin.value = text;
  };
  const slot = { id, value: store.get(path) ?? "", write, clear: () => store.remove(path) };
  return textBox(slot, { placeholder: "its unit, such as MPa", "aria-label": `Unit of ${columnName(column)}` });
}

/** For a table whose quantities only its own method knows, such as a company's. */
function roleBox(table, column, role, attributes) {
  const box = element("input", { ...attributes, placeholder: "as its header says", autocomplete: "off" });
  box.value = role;
  box.addEventListener("change", () => setTimeout(pick, 0, table, column, box.value.trim())); // once the focus has moved on
  return box;
}

function roleList(table, inspection, column, role, attributes) {
  const roles = inspection.roles.map(({ name, meaning }) => [name, inWords(name) + (meaning && `: ${meaning}`)]);
  const filters = column.labels.map((label) => [ONLY + label, `only the rows with ${label}`]);
  const options = [["", "not chosen"], ...roles, ...filters, [LEFT_OUT, "no load: leave it out"]];
  if (!options.some(([value]) => value === role)) options.push([role, role]);
  const list = select(options, role, { ...attributes, onchange: ({ target }) => pick(table, column, target.value) });
  // The arrow keys would otherwise take a quantity from another column on their way down the list.
  const others = inspection.table.columns.filter((each) => each !== column);
  const taken = entries(optionsOf(table).columns).filter(([, name]) => others.some((each) => isCalled(each, name)));
  for (const option of list.options) option.disabled = taken.some(([quantity]) => quantity === option.value);
  return list;
}

export function columnPicker(table, inspection, column) {
  const role = roleOf(column, optionsOf(table));
  const id = `column:${dotted(table.path)}:${column.number}`;
  const attributes = { id, "aria-label": `Read ${columnName(column)} as` };
  const isKnown = inspection.roles.length > 0;
  const isQuantity = role && role !== LEFT_OUT && !role.startsWith(ONLY);
  const hasUnit = isKnown ? inspection.roles.some((each) => each.name === role && each.has_unit) : isQuantity;
  return [
    isKnown ? roleList(table, inspection, column, role, attributes) : roleBox(table, column, role, attributes),
    hasUnit && !column.unit && unitBox(table, column, role, `${id}:unit`),
  ];
}
