// The kinds of spec that the server's packs declare, each with the fields of its form.

import { get } from "./server.js";
import { spec } from "./spec.js";
import { nameKey, valueAt } from "./tree.js";

export const kinds = [];

export async function loadKinds() {
  kinds.splice(0, kinds.length, ...(await get("form")).kinds);
}

/** The open spec's kind, or undefined if it names one that no pack declares. */
export function currentKind() {
  const typed = valueAt(spec.data, ["kind"]);
  return kinds.find((kind) => (typed ? nameKey(kind.name) === nameKey(typed) : kind.is_default));
}

/** The description of the field at a path, if one is declared. A record has that of its list. */
export function fieldAt(path) {
  return path.reduce((holder, key) => {
    if (typeof key === "number") return holder;
    const fields = holder?.control === "either" ? holder.fields[1].fields : holder?.fields;
    return fields?.find((field) => field.key === key);
  }, currentKind());
}

/** A field as the form names it, such as "Loads › storm › Count". */
export function fullTitle(path) {
  const titles = path.map((key, at) => {
    const here = path.slice(0, at + 1);
    if (typeof key === "string") return fieldAt(here)?.title ?? key;
    const name = valueAt(spec.data, [...here, fieldAt(here)?.named_by ?? ""]);
    return typeof name === "string" && name ? name : key + 1;
  });
  return titles.join(" › ");
}
