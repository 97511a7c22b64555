// A table that was added on its own: how it is read, and the places in the spec that could take it.

import { byId, button, element, fill, inWords } from "./dom.js";
import { currentKind, kinds } from "./kinds.js";
import { addRecord } from "./records.js";
import { explained } from "./server.js";
import * as store from "./spec.js";
import { inspect, tableView } from "./table-view.js";
import { showTab } from "./tabs.js";
import { view } from "./view.js";

const { spec } = store;
let offered = null;

/** Each field that takes a table, with its path; within a list, its path from the record. */
function* tableFields(section, path = [], list = null) {
  for (const field of section.fields) {
    const here = [...path, field.key];
    if (field.control === "table") yield { field, path: here, list };
    if (field.control === "group") yield* tableFields(field, here, list);
    if (field.control === "list") yield* tableFields(field, [], { field, path: here });
  }
}

function use({ kind, field, path, list }, name, proposal) {
  const options = proposal?.form === field.form ? proposal.options : { file: name };
  closeOffer();
  if (kind !== currentKind()) store.set(["kind"], kind.name);
  if (!list) {
    store.set(path, options);
    view.reveal(path);
    return;
  }
  const record = path.reduceRight((inner, key) => ({ [key]: inner }), options);
  view.reveal([...addRecord(list.field, list.path, record, name.replace(/\.[^.]*$/, "")), ...path]);
}

/** The likeliest come first. While nothing is filled in, the table can settle the kind of spec too. */
function uses(name, proposal) {
  const placesIn = (kind) => [...tableFields(kind)].map((place) => ({ ...place, kind }));
  const isLikely = ({ field }) => field.form === proposal?.form;
  const own = currentKind() && spec.data ? placesIn(currentKind()) : [];
  const isBlank = spec.data && !Object.keys(spec.data).length;
  const places = isBlank && !own.some(isLikely) ? [...kinds.flatMap(placesIn).filter(isLikely), ...own] : own;
  return places.sort((one, other) => isLikely(other) - isLikely(one)).map((place) => {
    const what = place.list ? `Add as a ${inWords(place.list.field.item)}: ` : "Use as: ";
    const where = place.kind === currentKind() ? "" : ` (${place.kind.title})`;
    return button(what + place.field.title + where, () => use(place, name, proposal), { class: isLikely(place) && "main" });
  });
}

export function closeOffer() {
  offered = null;
  byId("offer").hidden = true;
}

export async function offerTable(name) {
  const card = byId("offer");
  const heading = element("h2", {}, name);
  const close = button("Close", closeOffer, { class: "link" });
  offered = heading;
  showTab("form");
  fill(card, heading, element("p", {}, "Reading…")).hidden = false;
  byId("form").scrollTo(0, 0);
  try {
    const [inspection] = await Promise.all([inspect(name, spec.files.get(name)), store.settle()]);
    if (offered !== heading) return;
    // Its columns are picked once it has a place, so what keeps it from being used is no error yet.
    const shown = inspection.table ? { ...inspection, problems: [] } : inspection;
    fill(card, heading, tableView(shown), element("div", { class: "actions" }, uses(name, inspection.proposal), close));
    card.querySelector("button").focus({ preventScroll: true });
  } catch (failure) {
    if (offered === heading) fill(card, heading, element("p", { class: "note error" }, explained(failure)), close);
  }
}

store.on("opened", closeOffer);
