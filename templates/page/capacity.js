// The capacity chart. It takes many checks, so it is drawn when its tab is opened or on request, not at each key.

import { byId, download, showInFrame } from "./dom.js";
import { currentKind } from "./kinds.js";
import { explained, post } from "./server.js";
import * as store from "./spec.js";
import { isShown, showTab } from "./tabs.js";
import { currentReview, reportOptions } from "./verdict.js";

const { spec } = store;
let drawnEdition = -1;

function say(text) {
  byId("capacity-status").textContent = text;
}

/** Resolves to null if there is no answer for the spec as it is now. */
async function ask(format) {
  const edition = spec.edition;
  if (!currentReview()) {
    say("The spec must be checked first.");
    return null;
  }
  say("Working out the envelope…");
  try {
    const query = { format, units: reportOptions().units };
    const content = await (await post("capacity", { ...store.upload(), query, accept: "*/*" })).blob();
    if (edition !== spec.edition) return null;
    say("");
    return content;
  } catch (failure) {
    if (edition === spec.edition) say(explained(failure));
    return null;
  }
}

async function draw() {
  const edition = spec.edition;
  drawnEdition = currentReview() ? edition : -1;
  const html = await ask("html");
  if (html) showInFrame(byId("chart"), html, () => edition === spec.edition);
}

async function save(format) {
  const content = await ask(format);
  if (content) download(content, `${store.stem()}.capacity.${format}`);
}

export function startCapacity() {
  store.on("changed", () => {
    byId("chart").hidden = true;
    say("Draw the chart for the spec as it is now.");
  });
  store.on("settled", () => {
    byId("capacity-tab").hidden = !currentKind()?.has_capacity;
    if (byId("capacity-tab").hidden && isShown("capacity")) showTab("result");
  });
  byId("capacity").addEventListener("shown", () => drawnEdition !== spec.edition && draw());
  byId("draw").addEventListener("click", draw);
  for (const format of ["svg", "csv"]) byId(`capacity-${format}`).addEventListener("click", () => save(format));
}
