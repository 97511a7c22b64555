// Tabs, which the arrow keys move through.

import { byId } from "./dom.js";

/** `name` is the id of the tab's panel. */
export function showTab(name) {
  const chosen = byId(`${name}-tab`);
  for (const tab of chosen.parentElement.children) {
    tab.setAttribute("aria-selected", tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
  byId(name).dispatchEvent(new Event("shown"));
}

export const isShown = (name) => !byId(name).hidden;

export function startTabs() {
  for (const list of document.querySelectorAll("[role=tablist]")) {
    const tabs = [...list.children];
    for (const tab of tabs) {
      tab.addEventListener("click", () => showTab(tab.getAttribute("aria-controls")));
      tab.addEventListener("keydown", ({ key }) => {
        const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
        if (!step) return;
        const offered = tabs.filter((each) => !each.hidden);
        const next = offered.at((offered.indexOf(tab) + step) % offered.length);
        next.focus();
        next.click();
      });
    }
    showTab(tabs[0].getAttribute("aria-controls"));
  }
}
