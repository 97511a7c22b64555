// How a table's file is read: where its data is, and what each column holds.

import { element } from "./dom.js";
import { inDigits, plot } from "./plot.js";
import { asJson, post } from "./server.js";

const MOST_LABELS = 4;

/** `form` is the kind of table that is wanted, if that is known. `options` are those of a table in a spec. */
export async function inspect(name, file, { form = "", options = {} } = {}) {
  const request = { name: "options.json", content: asJson({ ...options, file: name }), files: [[name, file]] };
  return (await post("form/table", { ...request, query: { form } })).json();
}

export const columnName = (column) => column.header || `Column ${column.number}`;

function whereItIs(table) {
  const header = table.header_lines.length ? `The header is on line ${table.header_lines.join(" and ")}` : "It has no header";
  const leftOut = Object.entries(table.left_out).map(([kind, count]) => `${count} ${kind}`).join(", ");
  return [
    `Format: ${table.format}${table.decimal ? `, with a decimal ${table.decimal}` : ""}. ${header}, `,
    `and it has ${table.rows} rows of data, on lines ${table.first_line} to ${table.last_line}.`,
    leftOut && ` Rows left out: ${leftOut}.`,
    !table.is_whole && " Faults further down kept the rest from being read.",
  ];
}

function whatItHolds(column) {
  if (column.lowest === null) {
    const more = column.label_count > MOST_LABELS ? ` and ${column.label_count - MOST_LABELS} more` : "";
    return column.labels.slice(0, MOST_LABELS).join(", ") + more || column.holds;
  }
  const unreadable = column.unreadable ? `; ${column.unreadable} empty or unreadable` : "";
  return `${inDigits(column.lowest)} to ${inDigits(column.highest)} ${column.unit}${unreadable}`;
}

/** The account that the report will give of the table. */
export function asRead({ reading }) {
  return element("p", { class: "as-read" }, reading && [element("b", {}, "Read as: "), reading]);
}

/** `picker` gives the controls that say what a column is read as. */
export function tableView(inspection, picker = null) {
  const { table } = inspection;
  const problems = inspection.problems.map((each) => element("p", { class: "note error" }, each.text));
  if (!table) return [problems, inspection.first_lines.length > 0 && element("pre", {}, inspection.first_lines.join("\n"))];
  const rows = table.columns.map((column) => element(
    "tr",
    {},
    element("th", { scope: "row" }, columnName(column), element("small", {}, whatItHolds(column))),
    element("td", {}, column.signal.length > 0 && plot(column, columnName(column))),
    picker && element("td", {}, picker(column)),
  ));
  const heads = ["Column", "Row by row", picker && "Read as"].map((text) => text && element("th", { scope: "col" }, text));
  return [
    element("p", {}, whereItIs(table)),
    element("table", { class: "columns" }, element("tr", {}, heads), rows),
    asRead(inspection),
  ];
}
