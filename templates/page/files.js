// Opening and dropping files, and the list of those that go with the spec.

import { byId, button, element, fill, keepingFocus } from "./dom.js";
import * as store from "./spec.js";
import { closeOffer, offerTable } from "./table-offer.js";
import { leaves } from "./tree.js";

const { spec } = store;
const DOCUMENT = /\.(ya?ml|json|toml)$/i;
const CURVE = /kind["']?\s*[:=]\s*["']?sn[_ -]?curve/i;

function decode(bytes) {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** `unused` are the names of the files that the last check did not read. */
export function drawFiles(unused = []) {
  const item = (name) => {
    const remove = () => {
      closeOffer();
      store.removeFiles([name]);
      byId("open").focus();
    };
    const show = button(name, () => offerTable(name), { id: `file:${name}`, title: "Show how it is read" });
    return element(
      "li",
      { class: unused.includes(name) && "unused" },
      DOCUMENT.test(name) ? element("span", {}, name) : show,
      unused.includes(name) && element("small", {}, "not used"),
      button("×", remove, { id: `remove:${name}`, "aria-label": `Remove ${name}` }),
    );
  };
  keepingFocus(() => fill(byId("files"), [...spec.files.keys()].map(item)));
}

async function take(files, complain) {
  const specs = [];
  const others = [];
  for (const file of files) {
    const copy = new Blob([await file.arrayBuffer()]); // it may change on disk while the page is open
    const text = DOCUMENT.test(file.name) ? decode(new Uint8Array(await copy.arrayBuffer())) : null;
    if (text === null || CURVE.test(text)) others.push([file.name, copy]);
    else specs.push([file.name, text, copy]);
  }
  if (specs.length > 1) return complain(`Open one spec at a time, not ${specs.map(([name]) => name).join(" and ")}.`);
  if (specs.length && !store.open(...specs[0])) return;
  store.addFiles(others);
  await store.settle();
  const named = [...leaves(spec.data)].map(([, text]) => store.baseName(text));
  const [name] = others[0] ?? [];
  if (files.length === 1 && name && !DOCUMENT.test(name) && !named.includes(name)) await offerTable(name);
}

/** `complain` shows a message. */
export function startFiles(complain) {
  const picker = byId("picker");
  const takeOrComplain = (files) => take([...files], complain).catch((failure) => {
    if (!(failure instanceof DOMException)) throw failure;
    complain("That could not be read. Drop files, not a folder.");
  });
  byId("open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => takeOrComplain(picker.files).finally(() => { picker.value = ""; }));
  for (const type of ["dragover", "dragleave", "drop"]) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") takeOrComplain(event.dataTransfer.files);
    });
  }
  store.on("files", () => drawFiles());
}
