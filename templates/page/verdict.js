// The verdict, which follows the spec. One request gives it with its findings and its report.

import { byId, download, inWords, showInFrame } from "./dom.js";
import { drawFiles } from "./files.js";
import { findingOfProblem, findingsOf, showFindings } from "./findings.js";
import { explained, post } from "./server.js";
import * as store from "./spec.js";

const { spec } = store;
const NEEDS_RESULT = ["pdf", "json"];
let isChecking = false;
let askedEdition = -1;
let current = null;

/** The answer for the spec as it is now, or null. */
export const currentReview = () => current;
export const reportOptions = () => ({ units: byId("units").value, paper: byId("paper").value });

function showBanner(level, verdict, detail = "") {
  byId("banner").className = `bar ${level}`;
  byId("verdict").textContent = verdict;
  byId("detail").textContent = detail;
}

function setCurrent(review) {
  current = review;
  for (const id of NEEDS_RESULT) byId(id).disabled = !review;
  byId("output").dispatchEvent(new Event("review"));
}

// A verdict must never stay on show beside a spec that it was not given for.
function forget() {
  setCurrent(null);
  showBanner("", "Checking…");
  for (const id of ["report", "problems", "form"]) byId(id).classList.add("outdated");
}

function showFailure(failure) {
  if (failure instanceof Error) throw failure; // a fault of the page, which must not pass for bad input
  const findings = failure.problems.map(findingOfProblem);
  const isUnfinished = findings.length > 0 && findings.every((each) => each.level === "missing");
  const detail = isUnfinished ? "Fill in the fields that are listed below." : failure.error;
  setCurrent(null);
  showBanner(isUnfinished ? "unfinished" : "error", "NOT CHECKED", detail);
  showFindings(findings);
  drawFiles();
  byId("report").hidden = byId("welcome").hidden = true;
}

function showReview(review) {
  const edition = spec.edition;
  setCurrent(review);
  showBanner(review.verdict, inWords(review.verdict).toUpperCase(), review.meaning);
  showFindings(findingsOf(review));
  drawFiles(review.unused_files);
  byId("welcome").hidden = true;
  showInFrame(byId("report"), review.html, () => edition === spec.edition);
}

function showWelcome() {
  showBanner("", "Not checked yet");
  showFindings([]);
  byId("report").hidden = true;
  byId("welcome").hidden = false;
}

/** One check runs at a time. If the spec has changed by its end, its answer is dropped and the next starts. */
async function check() {
  if (isChecking || askedEdition === spec.edition || spec.isTextAhead || store.isFormAhead()) return;
  if (!spec.text.trim()) return showWelcome();
  isChecking = true;
  askedEdition = spec.edition;
  try {
    const review = await (await post("form/review", { ...store.upload(), query: reportOptions() })).json();
    if (askedEdition === spec.edition) showReview(review);
  } catch (failure) {
    if (askedEdition === spec.edition) showFailure(failure);
  } finally {
    isChecking = false;
  }
  await check();
}

async function downloadResult(id, accept, name) {
  const edition = spec.edition;
  const [made, text] = [byId(id), byId(id).textContent];
  if (made.hasAttribute("aria-busy")) return;
  made.setAttribute("aria-busy", "true");
  made.textContent = "Preparing…";
  try {
    const answer = await post("check", { ...store.upload(), query: reportOptions(), accept });
    const content = await answer.blob();
    if (edition !== spec.edition) return;
    download(content, name);
    byId("detail").textContent = answer.headers.get("Boltcheck-Warnings") ?? byId("detail").textContent;
  } catch (failure) {
    if (edition === spec.edition) byId("detail").textContent = `Nothing was downloaded. ${explained(failure)}`;
  } finally {
    made.removeAttribute("aria-busy");
    made.textContent = text;
  }
}

export function startVerdict() {
  store.on("changed", forget);
  store.on("settled", check);
  store.on("unanswered", showFailure);
  byId("pdf").addEventListener("click", () => downloadResult("pdf", "application/pdf", `${store.stem()}.pdf`));
  byId("json").addEventListener("click", () => downloadResult("json", "application/json", `${store.stem()}.result.json`));
}
