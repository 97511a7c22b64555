// A number with its unit beside it. The server reads the number; this only parts it from the unit.

import { byId, element, select } from "./dom.js";
import { spec } from "./spec.js";
import { leaves } from "./tree.js";

// A slash belongs to the number only before a digit: 1 1/2 in, but 12 / yr.
const NUMBER = /^\s*([-+−]?(?:[\d.,'_ ¼½¾⅛⅜⅝⅞]|[eE][-+]?(?=\d)|[-/^](?= *\d)|[x×*] *(?=10))*)(.*)$/s;

function parted(text) {
  const [, number, unit] = NUMBER.exec(text);
  return /[\d¼½¾⅛⅜⅝⅞]/.test(number) ? [number.trim(), unit.trim()] : [text.trim(), ""];
}

let counted = { edition: -1 };

/** How often the spec uses each unit, in all and under each key. */
function unitCounts() {
  if (counted.edition === spec.edition && counted.data === spec.data) return counted.counts;
  const counts = new Map();
  for (const [key, text] of leaves(spec.data)) {
    const unit = parted(text)[1];
    for (const name of [unit, `${key}:${unit}`]) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  counted = { edition: spec.edition, data: spec.data, counts };
  return counts;
}

/** For an empty box: the unit that this field has elsewhere in the spec, or else one of the spec's system. */
function likelyUnit(field) {
  const counts = unitCounts();
  const uses = (name) => counts.get(name) ?? 0;
  const elsewhere = field.units.find(({ name }) => uses(`${field.key}:${name}`));
  const votes = (system) => SYSTEM_SIGNS[system].reduce((sum, name) => sum + uses(name), 0);
  const system = byId("units").value || (votes("us") > votes("si") ? "us" : "si");
  return (elsewhere ?? field.units.find((unit) => (unit.system ?? system) === system) ?? field.units[0]).name;
}

const SYSTEM_SIGNS = { si: ["MPa", "bar", "kN", "mm"], us: ["ksi", "psi", "kip", "lbf", "in"] };

export function quantityControl(field, slot) {
  const [number, typedUnit] = parted(slot.value);
  const [defaultNumber, defaultUnit] = parted(field.default ?? "");
  const box = element("input", { id: slot.id, class: "number", autocomplete: "off", spellcheck: "false" });
  const units = select(field.units.map(({ name }) => [name, name]), "", {
    id: `${slot.id}:unit`,
    "aria-label": `Unit of ${field.title}`,
  });

  function showUnit(name) {
    if (![...units.options].some((option) => option.value === name)) units.append(new Option(name || "unit?", name));
    units.value = name;
  }

  function write() {
    const hasOwnUnit = parted(box.value)[1] !== "";
    slot.write(hasOwnUnit || !box.value.trim() ? box.value.trim() : `${box.value.trim()} ${units.value}`.trim());
  }

  box.value = number;
  box.placeholder = field.default ? `${defaultNumber} ${defaultUnit}` : "";
  showUnit(number ? typedUnit : defaultUnit || likelyUnit(field));
  box.addEventListener("input", write);
  box.addEventListener("change", () => {
    const [alone, ownUnit] = parted(box.value);
    if (!alone) slot.clear();
    if (!ownUnit) return;
    box.value = alone;
    showUnit(ownUnit);
  });
  units.addEventListener("change", () => box.value.trim() && write());
  return [box, units];
}
