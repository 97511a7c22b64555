// A field that takes a table: choosing its file, and showing how it is read.
//
// A table is {field, path, prepare}; see fields.js.

import { columnPicker, optionsOf } from "./columns.js";
import { byId, button, element, fill, keepingFocus, select } from "./dom.js";
import { explained } from "./server.js";
import * as store from "./spec.js";
import { asRead, inspect, tableView } from "./table-view.js";
import { dotted } from "./tree.js";

const { spec } = store;
const readings = new Map(); // the last of each table, so that a redrawn form need not wait for the server

store.on("opened", () => readings.clear());
store.on("settled", () => {
  for (const panel of document.querySelectorAll(".reading")) panel.dispatchEvent(new Event("outdated"));
});

/** The name under which a file of the spec was added. A browser gives no folders. */
function addedAs(name) {
  return [name, store.baseName(name)].find((each) => spec.files.has(each));
}

export function hasFile(table) {
  const { file } = optionsOf(table);
  return typeof file === "string" && addedAs(file) !== undefined;
}

/** The options that read a file as this field's kind of table. What the file does not settle is left to the user. */
async function proposedOptions(field, name) {
  try {
    const { proposal } = await inspect(name, spec.files.get(name));
    return proposal?.form === field.form ? proposal.options : { file: name };
  } catch {
    return { file: name }; // the check will say what is wrong
  }
}

async function useFile({ field, path, prepare }, name) {
  const edition = spec.edition;
  const options = await proposedOptions(field, name);
  if (edition === spec.edition) {
    prepare();
    store.set(path, options);
  }
  store.redraw();
}

export function fileControl(table, slot) {
  const names = [...spec.files.keys()];
  const chosen = addedAs(slot.value) ?? slot.value;
  const options = [["", "choose…"], ...[...new Set([...names, chosen])].filter(Boolean).map((name) => [name, name])];
  const choose = ({ target }) => (spec.files.has(target.value) ? useFile(table, target.value) : target.value || slot.clear());
  const picker = element("input", { type: "file", hidden: true, id: `${slot.id}:picker` });
  picker.addEventListener("change", async () => {
    const [file] = picker.files;
    if (!file) return;
    store.addFiles([[file.name, new Blob([await file.arrayBuffer()])]]);
    // If the spec names this file already, its options stay.
    if (file.name !== store.baseName(slot.value)) await useFile(table, file.name);
  });
  return [
    select(options, chosen, { id: slot.id, onchange: choose }),
    button("Browse…", () => picker.click(), { id: `${slot.id}:browse` }),
    picker,
  ];
}

/** The panel that shows how the table's file is read with the options in the spec. It keeps itself up to date. */
export function tableReading(table) {
  const key = dotted(table.path);
  const panel = element("div", { class: "reading", id: `reading:${key}` });
  let drawnColumns = null;
  const draw = ({ inspection, failure }) => keepingFocus(() => {
    // Drawing the lists anew would close one that the user has open.
    const columns = JSON.stringify(inspection?.table);
    const isInUse = panel.contains(document.activeElement) && columns === drawnColumns;
    if (isInUse) return panel.querySelector(".as-read").replaceWith(asRead(inspection));
    drawnColumns = columns;
    const picker = (column) => column.names && columnPicker(table, inspection, column);
    // The check's own problems are shown at the field, so those of a table that was found are not repeated.
    const shown = inspection?.table ? { ...inspection, problems: [] } : inspection;
    fill(panel, shown ? tableView(shown, picker) : failure && element("p", { class: "note error" }, failure));
  });

  async function update() {
    if (!hasFile(table)) return fill(panel);
    const options = optionsOf(table);
    const name = addedAs(options.file);
    const [file, asked] = [spec.files.get(name), JSON.stringify(options)];
    const last = readings.get(key);
    if (last?.file === file && !panel.hasChildNodes()) draw(last);
    if (last?.file === file && last.asked === asked) return;
    const reading = { ...(last?.file === file && last), file, asked, isAwaited: true };
    readings.set(key, reading);
    panel.setAttribute("aria-busy", "true");
    try {
      reading.inspection = await inspect(name, file, { form: table.field.form, options });
      reading.failure = null;
    } catch (failure) {
      // Options that are not valid have their errors at their fields, and the last reading stays.
      if (failure.status !== 422) Object.assign(reading, { inspection: null, failure: explained(failure), asked: null });
    }
    reading.isAwaited = false;
    if (readings.get(key) === reading) byId(panel.id)?.dispatchEvent(new Event("answered"));
  }

  panel.addEventListener("outdated", update);
  panel.addEventListener("answered", () => {
    panel.removeAttribute("aria-busy");
    draw(readings.get(key));
  });
  update();
  if (readings.get(key)?.isAwaited) panel.setAttribute("aria-busy", "true");
  return panel;
}
