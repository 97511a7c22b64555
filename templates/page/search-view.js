// The answer to "what would pass?", as /v1/size gives it.

import { button, element, inWords } from "./dom.js";

function inBrief(reason) {
  if (!reason?.rule) return reason?.message ?? "";
  const isJustAbove = reason.status !== "pass" && reason.utilization > 1 && reason.utilization < 1.0005;
  const shown = isJustAbove ? "just above 1" : reason.utilization?.toFixed(3);
  const utilization = shown ? ` (utilization ${shown})` : "";
  return `${reason.title}${reason.load ? ` [${reason.load}]` : ""}${utilization}`;
}

/** The value, with whatever else changes with it or follows from it. */
function valueCell(shown, { changes = [], equivalents = [], notes = [] }) {
  const others = changes.filter(({ now }) => now !== shown).map(({ field, now }) => `${field}: ${now}`);
  const lines = [others.join(", "), ...equivalents.map((each) => `${each.title}: ${each.shown}`), ...notes];
  return [element("b", {}, shown), lines.filter(Boolean).map((line) => element("small", {}, line))];
}

function table(heads, rows) {
  const row = (cells) => element("tr", {}, cells.map((cell) => element("td", {}, cell)));
  const head = element("tr", {}, heads.map((text) => element(text ? "th" : "td", { scope: text && "col" }, text)));
  return rows.length > 0 && element("table", { class: "answers" }, head, rows.map(row));
}

function edgeRows(ranges, useButton) {
  const ending = (edge) => (edge.ended_by ? inBrief(edge.ended_by) : "The search ends here, and no rule does.");
  const row = (word, edge) => [word, valueCell(edge.shown, edge), ending(edge), edge.ended_by && useButton(edge.shown, edge)];
  return ranges.flatMap(({ low, high }) => [row("From", low), row("To", high)]);
}

/** `canApply` tells whether a variable's changes can be made in the form, and `apply` makes them. */
export function sizingView(sizing, { canApply, apply }) {
  const useButton = (shown, { changes, notes = [] }, name = sizing.vary) => {
    const use = () => apply(changes, [...notes, ...sizing.notes]);
    return changes.length > 0 && canApply(name) && button("Use", use, { "aria-label": `Use ${shown} for ${name}` });
  };
  const remedy = (each) => [
    [each.title, element("small", {}, `now ${each.was}`)],
    valueCell(each.now, each),
    inBrief(each.governing),
    useButton(each.now, each, each.field),
  ];
  const candidate = (each) => [
    [valueCell(each.value, each), each.is_current && element("small", {}, "as it is now")],
    element("b", { class: each.passes ? "passes" : "blocked" }, inWords(each.verdict).toUpperCase()),
    inBrief(each.governing),
    each.passes && useButton(each.value, each),
  ];
  const obstacle = (reason) => element("p", { class: "note error" }, `${inBrief(reason)}. ${reason.rule && reason.message} ${reason.remedy}`);
  const almost = sizing.ranges_but_for_obstacles;
  return [
    element("h2", {}, sizing.summary),
    table(["Change", "To", "The fullest check is then", ""], sizing.remedies.map(remedy)),
    table(["", "Passes", "Beyond it, this is not met", ""], edgeRows(sizing.ranges, useButton)),
    table(["Candidate", "Verdict", "Governing check", ""], sizing.candidates.map(candidate)),
    sizing.obstacles.map(obstacle),
    almost.length > 0 && element("p", {}, "The other rules are met in this range, which is no pass:"),
    table(["", "Value", "Beyond it, this is not met", ""], edgeRows(almost, () => "")),
    table(["No pass by changing only", "At its best, this still blocks"], sizing.attempts.map((each) => [each.title, inBrief(each.blocked_by)])),
    sizing.notes.map((note) => element("p", { class: "note" }, note)),
  ];
}
