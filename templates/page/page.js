// The page's start, and its header. Each of the other modules has one job, which its first line says.

import { startCapacity } from "./capacity.js";
import { byId, download, element, fill } from "./dom.js";
import { startFiles } from "./files.js";
import { drawForm, startForm } from "./form.js";
import { loadKinds } from "./kinds.js";
import { startSearch } from "./search.js";
import { explained, get } from "./server.js";
import * as store from "./spec.js";
import { startTabs } from "./tabs.js";
import { startText } from "./text.js";
import { startVerdict } from "./verdict.js";

const { spec } = store;

function complain(text) {
  byId("notice").textContent = text;
}

async function loadStarters() {
  const { starters } = await get("starters");
  const choice = ({ name, title, text }) => {
    const onclick = () => {
      byId("examples").hidePopover();
      store.open(`${name}.yaml`, text);
    };
    return element("li", {}, element("button", { type: "button", "data-starter": name, onclick }, title));
  };
  fill(byId("examples"), starters.map(choice));
}

async function connect() {
  try {
    await Promise.all([loadKinds(), loadStarters()]);
    complain("");
    drawForm();
    store.changed();
  } catch (failure) {
    complain(failure.status === 401 ? "Enter the server's token at the top of the page." : explained(failure));
  }
}

async function save() {
  if (!(await store.settle())) return complain("Nothing was saved: the last changes in the form need the server.");
  download(store.content(), spec.name);
  spec.isUnsaved = false;
}

function checkNow() {
  store.changed();
  store.settle();
}

for (const start of [startTabs, startText, startForm, startVerdict, startSearch, startCapacity]) start();
startFiles(complain);

store.on("opened", () => { byId("name").textContent = spec.name; });
store.on("changed", () => complain(""));
store.on("refused", (failure) => complain(`The change was not made. ${explained(failure)}`));
store.on("settled", () => byId("undo").setAttribute("aria-disabled", !store.canUndo()));
byId("new").addEventListener("click", () => store.open("spec.yaml", "") && store.removeFiles([...spec.files.keys()]));
byId("undo").addEventListener("click", store.undo);
byId("save").addEventListener("click", save);
byId("check").addEventListener("click", checkNow);
byId("units").addEventListener("change", () => {
  drawForm();
  checkNow();
});
byId("token").addEventListener("change", connect);
addEventListener("keydown", (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && checkNow());
addEventListener("beforeunload", (event) => spec.isUnsaved && event.preventDefault());

get("health").then(({ needs_token }) => { byId("token-label").hidden = !needs_token; }, () => {});
connect();
