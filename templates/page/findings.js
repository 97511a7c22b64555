// What stands in the way of a pass: listed under the verdict, marked in the text, and noted at the form's fields.
//
// A finding is {level, label, text, field, line}. It may have `more` for the list, and a `note` for its field.

import { byId, button, element, fill } from "./dom.js";
import { fieldAt, fullTitle } from "./kinds.js";
import { setNotes } from "./notes.js";
import * as store from "./spec.js";
import { isShown } from "./tabs.js";
import { goToLine, markLines } from "./text.js";
import { pathOf } from "./tree.js";
import { view } from "./view.js";

const { spec } = store;

/** The field of the spec that names a file. */
function fieldNaming(file) {
  const isIt = (value) => typeof value === "string" && store.baseName(value) === store.baseName(file);
  return Object.keys(spec.lines).find((field) => isIt(store.get(pathOf(field))));
}

/** A problem in a table that is written in the spec names a column, so its place is found by its line. */
function placeOf(field, line) {
  if (!field || field in spec.lines || fieldAt(pathOf(field))) return field;
  const onLine = Object.keys(spec.lines).filter((each) => spec.lines[each] === line);
  return onLine.find((each) => each.endsWith(`.${field}`)) ?? onLine[0] ?? field;
}

export function findingOfProblem(problem) {
  const { file, line, message, text } = problem;
  if (file !== spec.name) {
    const naming = fieldNaming(file);
    return { level: "error", label: "", text, field: naming, line: spec.lines[naming] };
  }
  const field = placeOf(problem.field, line);
  const isBlank = field && spec.data && [undefined, ""].includes(store.get(pathOf(field)));
  const label = field ? `${fullTitle(pathOf(field))}:` : `Line ${line ?? 1}:`;
  return { level: isBlank ? "missing" : "error", label, text: message, field, line };
}

function findingOfCheck(check) {
  const label = `${check.status.toUpperCase()}:`;
  const text = [check.title, check.load && `[${check.load}]`, check.utilization && `(utilization ${check.utilization})`]
    .filter(Boolean)
    .join(" ");
  const more = `${check.id}. ${check.remark} ${check.remedy}`;
  return { level: check.status, label, text, more, note: `${label} ${text}`, field: check.field, line: check.line };
}

function findingOfMissing([field, titles]) {
  const others = titles.length > 1 ? `, and ${titles.length - 1} more` : "";
  const more = `For the check “${titles[0]}”${others}.`;
  return { level: "missing", label: "Needed:", text: fullTitle(pathOf(field)), more, note: "A check needs this.", field };
}

/** A missing input is listed once, in the place of all the checks that wait for it. */
export function findingsOf(review) {
  const isInForm = (field) => Boolean(fieldAt(pathOf(field)));
  const missing = Object.entries(review.missing).filter(([field]) => isInForm(field));
  const onlyWaits = (check) => check.missing.length > 0 && check.missing.every(isInForm);
  const checks = review.findings.filter((check) => !onlyWaits(check)).map(findingOfCheck);
  const names = review.unused_files.join(", ");
  return [
    ...(names ? [{ level: "review", label: "Not used:", text: `${names}. The verdict does not cover it.` }] : []),
    ...checks.filter(({ level }) => level === "fail"),
    ...missing.map(findingOfMissing),
    ...checks.filter(({ level }) => level !== "fail"),
  ];
}

function goTo({ field, line }) {
  if (field && spec.data && !(line && isShown("text"))) view.reveal(pathOf(field));
  else if (line) goToLine(line);
}

export function showFindings(findings) {
  const item = (finding) => {
    const words = [element("b", {}, finding.label), " ", finding.text, finding.more && element("small", {}, finding.more)];
    return element("li", { class: finding.level }, button(words, () => goTo(finding)));
  };
  fill(byId("problems"), findings.map(item)).classList.remove("outdated");
  markLines(findings);
  setNotes(findings.map(({ level, field, note, text }) => ({ level, field, text: note ?? text })));
}
