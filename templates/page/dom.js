// Building the page's elements. A text child always becomes a text node, so users' text can never turn into markup.

export const byId = (id) => document.getElementById(id);

/** Make an element. `on…` attributes are listeners; false, null and undefined attributes and children are left out. */
export function element(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

export function svgElement(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

const isPresent = (value) => value !== false && value !== null && value !== undefined;

function filled(made, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (isPresent(value)) made.setAttribute(name, value === true ? "" : value);
  }
  return fill(made, ...children);
}

/** Replace an element's children, which may come in nested lists. */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter((child) => isPresent(child) && child !== ""));
  return parent;
}

export function button(text, onclick, attributes = {}) {
  return element("button", { type: "button", onclick, ...attributes }, text);
}

/** A list to choose from. `options` are pairs of a value and its text. */
export function select(options, chosen, attributes = {}) {
  const made = element("select", attributes, options.map(([value, text]) => new Option(text, value)));
  made.value = chosen;
  return made;
}

/** Redraw a part of the page without the keyboard losing its place. */
export function keepingFocus(redraw) {
  const before = document.activeElement;
  const { id, selectionStart, selectionEnd } = before ?? {};
  redraw();
  const after = id && !before.isConnected ? byId(id) : null;
  after?.focus({ preventScroll: true });
  if (typeof selectionStart === "number") after?.setSelectionRange?.(selectionStart, selectionEnd);
}

export function download(content, name) {
  const link = element("a", { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/**
 * Show a document in a frame, at the place that the reader had scrolled to, if it is still current once it has loaded.
 * No frame of the page may run scripts.
 */
export function showInFrame(frame, html, isCurrent) {
  const scrolled = frame.contentWindow?.scrollY ?? 0;
  URL.revokeObjectURL(frame.dataset.address);
  frame.dataset.address = URL.createObjectURL(new Blob([html], { type: "text/html" }));
  frame.onload = () => {
    if (isCurrent()) {
      frame.hidden = false;
      frame.classList.remove("outdated");
    }
    frame.contentWindow.scrollTo(0, scrolled);
  };
  frame.contentWindow.location.replace(frame.dataset.address); // so that the Back button does not collect reports
}

/** A name from a spec, such as seawater_cp, as words. */
export const inWords = (name) => String(name).replaceAll("_", " ");
