"use strict";
// Users' text only ever goes into textContent, and the report into a frame that cannot run scripts.

const $ = (id) => document.getElementById(id);
const LINE_HEIGHT = 20;
const EXAMPLE_NAMES = {
  bolted: "Studs, with stresses from FE",
  flange: "Flange, with pressure and bending",
  rotary: "Drill-string tool joint",
  "fatigue-test": "Fatigue test campaign",
};
const state = {
  name: "spec.yaml",
  original: null, // the file as it was opened, sent until it is edited so that the report has its hash
  files: new Map(),
  marks: new Map(),
  edition: 0, // an answer for an earlier edition is thrown away
  result: null,
  unsaved: false,
};

function element(tag, text, onClick) {
  const made = document.createElement(tag);
  made.textContent = text;
  if (onClick) made.addEventListener("click", onClick);
  return made;
}

function drawGutter() {
  const lines = document.createDocumentFragment();
  $("spec").value.split("\n").forEach((_, at) => {
    const line = lines.appendChild(element("div", at + 1));
    if (state.marks.has(at + 1)) Object.assign(line, { className: "marked", title: state.marks.get(at + 1) });
  });
  $("gutter").replaceChildren(lines);
  $("gutter").scrollTop = $("spec").scrollTop;
}

const scrollToLine = (number) => $("spec").scrollTo(0, Math.max(0, (number - 6) * LINE_HEIGHT));

function goToLine(number) {
  const lines = $("spec").value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  $("spec").focus();
  $("spec").setSelectionRange(start, start + (lines[number - 1] ?? "").length);
  scrollToLine(number);
}

function show(kind, verdict, detail = "", findings = []) {
  $("banner").className = `bar ${kind}`;
  $("verdict").textContent = verdict;
  $("detail").textContent = detail;
  state.marks = new Map(findings.filter((each) => each.line).map((each) => [each.line, each.text]));
  $("problems").replaceChildren(...findings.map((each) => {
    const item = document.createElement("li");
    item.append(element("button", each.text, () => each.line && goToLine(each.line)));
    return item;
  }));
  drawGutter();
}

// A verdict must never stay on show beside a spec that it was not given for.
function forget(verdict = "Not checked yet", detail = "") {
  state.edition += 1;
  state.result = null;
  $("report").hidden = $("pdf").disabled = $("json").disabled = true;
  show("", verdict, detail);
}

async function post(accept) {
  const body = new FormData();
  body.append("spec", state.original ?? new Blob([$("spec").value]), state.name);
  for (const [name, file] of state.files) body.append("files", file, name);
  const query = new URLSearchParams({ paper: $("paper").value });
  if ($("units").value) query.set("units", $("units").value);
  const headers = { Accept: accept };
  if ($("token").value) headers.Authorization = `Bearer ${$("token").value.trim()}`;
  const answer = await fetch(`v1/check?${query}`, { method: "POST", body, headers });
  if (!answer.ok) throw await answer.json().catch(() => ({ error: `The server answered ${answer.status}.` }));
  return answer;
}

function showFailure(failure) {
  forget();
  const findings = (failure.problems ?? []).map((each) => ({ text: each.text, line: each.file === state.name ? each.line : null }));
  show("error", "NOT CHECKED", failure.error ?? "The server could not be reached.", findings);
  const first = findings.find((each) => each.line);
  if (first) scrollToLine(first.line);
}

async function check() {
  forget("Checking…");
  const edition = state.edition;
  try {
    const text = await (await post("application/json")).text();
    const report = await (await post("text/html")).blob();
    if (edition !== state.edition) return;
    const result = JSON.parse(text);
    const findings = result.checks
      .filter((each) => ["fail", "incomplete", "review"].includes(each.status))
      .slice(0, 100)
      .map((each) => ({ line: each.line ?? 1, text: `Line ${each.line ?? 1}: ${each.status.toUpperCase()} ${each.id}${each.load ? ` [${each.load}]` : ""}. ${each.remedy}` }));
    state.result = text;
    show(result.verdict, result.verdict.replaceAll("_", " ").toUpperCase(), findings.length ? "Not a pass" : "", findings);
    URL.revokeObjectURL($("report").src);
    $("report").src = URL.createObjectURL(report);
    $("report").hidden = $("pdf").disabled = $("json").disabled = false;
  } catch (failure) {
    if (edition === state.edition) showFailure(failure);
  }
}

function download(content, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

const stem = () => state.name.replace(/\.[^.]*$/, "");

async function downloadPdf() {
  const edition = state.edition;
  $("pdf").disabled = true;
  try {
    const answer = await post("application/pdf");
    const pdf = await answer.blob();
    if (edition !== state.edition) return;
    download(pdf, `${stem()}.pdf`);
    $("detail").textContent = answer.headers.get("Boltcheck-Warnings") ?? $("detail").textContent;
    $("pdf").disabled = false;
  } catch (failure) {
    if (edition === state.edition) showFailure(failure);
  }
}

function decode(bytes) {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function setSpec(name, text, original) {
  if (state.unsaved && !confirm("Replace the spec? Your changes to it have not been saved.")) return false;
  Object.assign(state, { name, original, unsaved: false });
  $("name").textContent = name;
  $("spec").value = text;
  $("spec").scrollTo(0, 0);
  return true;
}

function drawFiles() {
  $("files").replaceChildren(...[...state.files.keys()].map((name) => {
    const item = element("li", name);
    const remove = item.appendChild(element("button", "×", () => {
      state.files.delete(name);
      drawFiles();
      forget("Changed", "Check it again.");
    }));
    remove.setAttribute("aria-label", `Remove ${name}`);
    return item;
  }));
}

async function take(files) {
  const specs = [];
  for (const file of files) {
    const copy = new Blob([await file.arrayBuffer()]); // it may change on disk while the page is open
    const text = /\.(ya?ml|json|toml)$/i.test(file.name) ? decode(new Uint8Array(await copy.arrayBuffer())) : null;
    if (text === null || /kind["']?\s*[:=]\s*["']?sn[_ -]?curve/i.test(text)) state.files.set(file.name, copy);
    else specs.push([file.name, text, copy]);
  }
  drawFiles();
  if (specs.length > 1) return showFailure({ error: `Open one spec at a time, not ${specs.map((each) => each[0]).join(" and ")}.` });
  if (specs.length) setSpec(...specs[0]);
  return $("spec").value.trim() || specs.length ? check() : forget("Not checked yet", "Now open the spec.");
}

async function start() {
  $("spec").addEventListener("input", () => {
    Object.assign(state, { original: null, unsaved: true });
    forget("Changed", "Check it again.");
  });
  $("spec").addEventListener("scroll", () => { $("gutter").scrollTop = $("spec").scrollTop; });
  $("check").addEventListener("click", check);
  $("pdf").addEventListener("click", downloadPdf);
  $("json").addEventListener("click", () => download(new Blob([state.result]), `${stem()}.result.json`));
  $("save").addEventListener("click", () => {
    download(state.original ?? new Blob([$("spec").value]), state.name);
    state.unsaved = false;
  });
  $("units").addEventListener("change", () => state.result && check());
  $("open").addEventListener("click", () => $("picker").click());
  $("picker").addEventListener("change", () => take([...$("picker").files]).finally(() => { $("picker").value = ""; }));
  addEventListener("keydown", (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && check());
  addEventListener("beforeunload", (event) => state.unsaved && event.preventDefault());
  for (const name of ["dragover", "dragleave", "drop"]) {
    addEventListener(name, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", name === "dragover");
      if (name === "drop") take([...event.dataTransfer.files]).catch(() => showFailure({ error: "Drop files, not a folder." }));
    });
  }
  drawGutter();

  const [health, examples] = await Promise.all(["v1/health", "v1/examples"].map(async (path) => (await fetch(path)).json()));
  $("token-label").hidden = !health.needs_token;
  for (const name of Object.keys(examples)) $("example").append(new Option(EXAMPLE_NAMES[name] ?? name, name));
  $("example").addEventListener("change", () => {
    const name = $("example").value;
    $("example").value = "";
    if (name && setSpec(`${name}.yaml`, examples[name], null)) check();
  });
}

start().catch(showFailure);
