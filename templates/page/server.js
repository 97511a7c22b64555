// Requests to the service. Whatever goes wrong is thrown as {error, problems, status}.

import { byId } from "./dom.js";

async function ask(route, request = {}) {
  const token = byId("token").value.trim();
  const headers = { ...request.headers, ...(token && { Authorization: `Bearer ${token}` }) };
  let answer;
  try {
    answer = await fetch(`v1/${route}`, { ...request, headers });
  } catch {
    throw { error: "The server could not be reached.", problems: [], status: 0 };
  }
  if (answer.ok) return answer;
  const told = await answer.json().catch(() => ({}));
  throw { error: `The server answered ${answer.status}.`, problems: [], ...told, status: answer.status };
}

export async function get(route) {
  return (await ask(route)).json();
}

/** Send a document with its files, which are pairs of a name and a blob. Empty query values are left out. */
export function post(route, { name, content, files = [], query = {}, accept = "application/json" }) {
  const body = new FormData();
  body.append("spec", content, name);
  for (const [fileName, file] of files) body.append("files", file, fileName);
  const search = new URLSearchParams(Object.entries(query).filter(([, value]) => value));
  return ask(`${route}?${search}`, { method: "POST", body, headers: { Accept: accept } });
}

export const asJson = (value) => new Blob([JSON.stringify(value)]);

/** A failure in one line. */
export function explained(failure) {
  if (failure instanceof Error) throw failure; // a fault of the page, which must not pass for bad input
  return failure.problems?.map((each) => each.text).join("; ") || failure.error;
}
