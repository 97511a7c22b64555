// The open spec, with its text and its data kept in step.
//
// The text is the master. The form changes the data at once and queues an edit, which the server makes in the text.
// Typing in the text has the server read it again. Others listen for these events:
//   changed     anything that bears on the verdict has changed
//   opened      another spec was opened
//   text        the text was replaced
//   data        the data changed in a way that the form does not show yet
//   files       a file was added or removed
//   settled     the text and the data agree again
//   refused     an edit cannot be made in the text, and is dropped
//   unanswered  the server did not answer

import { asJson, post } from "./server.js";
import { isSameTree, removeAt, setAt, valueAt } from "./tree.js";

const TYPING_PAUSE = 200; // ms
const MOST_EDITS = 50; // in one request
const MOST_UNDO = 100;

export const spec = {
  name: "spec.yaml",
  text: "",
  original: null, // the file as it was opened, sent until it is edited so that the report has its hash
  data: {}, // null while the text cannot be read
  lines: {}, // of each field
  files: new Map(),
  edition: 0, // an answer for an earlier edition is thrown away
  isUnsaved: false,
  isTextAhead: false, // of the data
};

const events = new EventTarget();
const earlierTexts = [];
let edits = [];
let textEdition = 0;
let timer = null;
let settling = null;

export const on = (name, listener) => events.addEventListener(name, (event) => listener(event.detail));
const tell = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));

export const isFormAhead = () => edits.length > 0;
export const canUndo = () => earlierTexts.length > 0;
export const stem = () => spec.name.replace(/\.[^.]*$/, "");
export const content = () => spec.original ?? new Blob([spec.text]);

/** What every route that checks the spec is sent. */
export const upload = () => ({ name: spec.name, content: content(), files: [...spec.files] });

/** Void the verdict, and get a new one once the typing pauses. */
export function changed() {
  spec.edition += 1;
  tell("changed");
  clearTimeout(timer);
  timer = setTimeout(settle, TYPING_PAUSE);
}

/** Resolves once the text and the data agree, to false if the server could not make them. */
export function settle() {
  clearTimeout(timer);
  settling ??= catchUp().finally(() => { settling = null; });
  return settling;
}

async function catchUp() {
  while (edits.length || spec.isTextAhead) {
    const sent = edits.slice(0, MOST_EDITS);
    const sentEdition = textEdition;
    for (const edit of sent) edit.isSent = true;
    try {
      const files = [["edits.json", asJson(sent.map(({ path, value }) => ({ path, value })))]];
      const answer = await (await post("form/edit", { name: spec.name, content: new Blob([spec.text]), files })).json();
      if (sentEdition === textEdition) accept(answer, sent.length);
    } catch (failure) {
      if (sentEdition !== textEdition) continue;
      if (failure.status !== 422 || !sent.length) {
        tell("unanswered", failure);
        return false; // the edits wait for the next try
      }
      tell("refused", failure);
      edits = []; // the form goes back to what the text says
      spec.isTextAhead = true;
    }
  }
  tell("settled");
  return true;
}

function accept(answer, editCount) {
  edits.splice(0, editCount);
  if (editCount && answer.text !== spec.text) {
    earlierTexts.push(spec.text);
    if (earlierTexts.length > MOST_UNDO) earlierTexts.shift();
    Object.assign(spec, { text: answer.text, original: null });
    tell("text");
  }
  if (edits.length) return;
  const isNews = spec.isTextAhead || !isSameTree(spec.data, answer.data);
  Object.assign(spec, { data: answer.data, lines: answer.lines, isTextAhead: false });
  if (isNews) tell("data");
}

function replaceText(text, more) {
  Object.assign(spec, { text, original: null, isUnsaved: true, isTextAhead: true }, more);
  edits = [];
  textEdition += 1;
  changed();
}

export function typeText(text) {
  earlierTexts.length = 0; // the text box has its own undo, and the form's would drop what was typed
  replaceText(text);
}

/** Open another spec, unless the user wants to keep unsaved changes. */
export function open(name, text, original = null) {
  if (spec.isUnsaved && !confirm("Replace the spec? Your changes to it have not been saved.")) return false;
  earlierTexts.length = 0;
  replaceText(text, { name, original, isUnsaved: false });
  tell("opened");
  tell("text");
  settle();
  return true;
}

export async function undo() {
  if (!(await settle()) || !canUndo()) return;
  replaceText(earlierTexts.pop());
  tell("text");
  await settle();
}

function queue(path, value) {
  const last = edits.at(-1);
  const isRetyped = last && !last.isSent && last.value !== null && value !== null && isSameTree(last.path, path);
  if (isRetyped) edits.pop();
  edits.push({ path, value: structuredClone(value) });
  spec.isUnsaved = true;
  changed();
}

export const get = (path) => valueAt(spec.data, path);

/** Set a field. An index one past the end of a list adds to it. */
export function set(path, value) {
  if (isSameTree(get(path), value)) return;
  if (!Object.keys(spec.data).length && path[0] !== "format") set(["format"], "1");
  setAt(spec.data, path, value);
  queue(path, value);
}

/** Remove a field, and with it each section that it leaves empty. A record of a list stays. */
export function remove(path) {
  if (get(path) === undefined) return;
  const above = path.slice(0, -1);
  if (typeof above.at(-1) === "string" && Object.keys(get(above)).length === 1) return remove(above);
  removeAt(spec.data, path);
  queue(path, null);
}

/** Have the form drawn again, after a change to more than one box. */
export const redraw = () => tell("data");

/** `files` are pairs of a name and a blob. */
export function addFiles(files) {
  if (!files.length) return;
  for (const [name, file] of files) spec.files.set(name, file);
  tell("files");
  changed();
}

export function removeFiles(names) {
  for (const name of names) spec.files.delete(name);
  tell("files");
  changed();
}

export const baseName = (name) => name.trim().split(/[\\/]/).at(-1);
