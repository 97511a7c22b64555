// A spec as nested mappings, lists and texts. A path is a list of keys and of indices from 0.

export const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const isGiven = (value) => value !== undefined && value !== null;

/** Keys ignore case, and take a space or a hyphen for an underscore, as the spec's reader does. */
export const normalKey = (key) => key.trim().toLowerCase().replace(/[\s-]+/g, "_");

/** What is left of a name when case, spacing and punctuation are ignored. */
export const nameKey = (name) => String(name).toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");

/** The key as the holder spells it. */
function keyIn(holder, key) {
  if (typeof key === "number") return Array.isArray(holder) ? key : undefined;
  return isMapping(holder) ? Object.keys(holder).find((own) => normalKey(own) === normalKey(key)) : undefined;
}

export function valueAt(tree, path) {
  return path.reduce((holder, key) => {
    const own = keyIn(holder, key);
    return own === undefined ? undefined : holder[own];
  }, tree);
}

export function setAt(tree, [key, ...below], value) {
  const own = keyIn(tree, key) ?? key;
  if (!below.length) {
    tree[own] = value;
    return;
  }
  if (!Object.hasOwn(tree, own) || !tree[own] || typeof tree[own] !== "object") {
    tree[own] = typeof below[0] === "number" ? [] : {};
  }
  setAt(tree[own], below, value);
}

export function removeAt(tree, path) {
  const holder = valueAt(tree, path.slice(0, -1));
  if (Array.isArray(holder)) holder.splice(path.at(-1), 1);
  else delete holder[keyIn(holder, path.at(-1))];
}

/** Every text of a tree, with the key that it stands under. */
export function* leaves(tree, key = "") {
  if (typeof tree === "string") yield [key, tree];
  else for (const [own, value] of Object.entries(tree ?? {})) yield* leaves(value, Array.isArray(tree) ? key : own);
}

export function isSameTree(one, other) {
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return one === other;
  const keys = Object.keys(one);
  return keys.length === Object.keys(other).length && keys.every((key) => isSameTree(one[key], other[key]));
}

/** A path as messages name it, such as loads[2].count. */
export function dotted(path) {
  const parts = path.map((key) => (typeof key === "number" ? `[${key + 1}]` : `.${normalKey(key)}`));
  return parts.join("").replace(/^\./, "");
}

export function pathOf(field) {
  return [...field.matchAll(/\[(\d+)\]|([^.[]+)/g)].map(([, index, key]) => key ?? Number(index) - 1);
}
