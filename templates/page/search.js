// "What would pass?": asking the server to vary a field, or to try the usual remedies.

import { byId, element, fill, keepingFocus } from "./dom.js";
import { sizingView } from "./search-view.js";
import { explained, post } from "./server.js";
import * as store from "./spec.js";
import { isShown } from "./tabs.js";
import { pathOf } from "./tree.js";
import { currentReview, reportOptions } from "./verdict.js";

const { spec } = store;
let variables = [];
let listing = { edition: -1 };
let latestQuestion = null;

const say = (text, level = "") => fill(byId("sizing"), element("p", { class: level && `note ${level}` }, text));

/** List what can be varied in the spec as it is now, asking once for each edition. */
function listVariables() {
  if (isShown("search") && currentReview() && listing.edition !== spec.edition) {
    listing = { edition: spec.edition, done: askForVariables(spec.edition) };
  }
  return listing.done;
}

async function askForVariables(edition) {
  try {
    const answer = await (await post("form/variables", store.upload())).json();
    if (edition !== spec.edition) return;
    variables = answer.variables;
  } catch (failure) {
    if (edition === spec.edition) say(explained(failure), "error");
    return;
  }
  const [list, chosen] = [byId("vary"), byId("vary").value];
  const options = variables.map(({ name, title, current }) => new Option(current ? `${title} (now ${current})` : title, name));
  keepingFocus(() => fill(list, list.options[0], options));
  list.value = variables.some(({ name }) => name === chosen) ? chosen : "";
}

/** Put a passing value into the spec. The verdict then follows, from a check of its own. */
function apply(changes, notes) {
  for (const { field, now } of changes) store.set(pathOf(field), now);
  store.redraw();
  say(`Changed: ${changes.map(({ field, now }) => `${field} to ${now}`).join(", ")}. Undo takes it back.`);
  byId("sizing").append(...notes.map((note) => element("p", { class: "note" }, note)));
  byId("vary").focus();
}

async function search() {
  const question = (latestQuestion = { edition: spec.edition });
  const isCurrent = () => question === latestQuestion && question.edition === spec.edition;
  const query = { vary: byId("vary").value, units: reportOptions().units };
  say("Searching. Each value is tried with a full check…");
  try {
    const [answer] = await Promise.all([post("size", { ...store.upload(), query }), listVariables()]);
    const sizing = await answer.json();
    // A factor also multiplies tables in files, which the form cannot change.
    const canApply = (name) => variables.some((each) => each.name === name && !each.is_factor);
    if (isCurrent()) fill(byId("sizing"), sizingView(sizing, { canApply, apply }));
  } catch (failure) {
    if (isCurrent()) say(explained(failure), "error");
  }
}

export function startSearch() {
  const isBlocked = () => currentReview()?.findings.length > 0;
  store.on("changed", () => fill(byId("sizing")));
  byId("output").addEventListener("review", () => {
    byId("find").setAttribute("aria-disabled", !currentReview());
    listVariables();
  });
  byId("find").addEventListener("click", () => (currentReview() ? search() : say("The spec must be checked first.")));
  byId("search").addEventListener("shown", async () => {
    await listVariables();
    if (isBlocked() && !byId("vary").value && !byId("sizing").hasChildNodes()) search();
  });
}
