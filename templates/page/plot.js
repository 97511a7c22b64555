// A small plot of one column against its row number.

import { svgElement } from "./dom.js";

const WIDTH = 240;
const HEIGHT = 44;
const MARGIN = 3;
const MOST_DOTS = 40;

export const inDigits = (number) => String(Number(number.toPrecision(5)));

/** `signal` has the lowest and the highest value of each stretch of rows, so that no spike is lost. */
export function plot({ signal, lowest, highest }, name) {
  const x = (at) => (MARGIN + ((WIDTH - 2 * MARGIN) * at) / Math.max(1, signal.length - 1)).toFixed(1);
  const share = (value) => (highest > lowest ? (value - lowest) / (highest - lowest) : 0.5);
  const y = (value) => (HEIGHT - MARGIN - (HEIGHT - 2 * MARGIN) * share(value)).toFixed(1);
  const steps = signal.map((stretch, at) => {
    if (!stretch) return ""; // unreadable cells leave a gap
    return `${signal[at - 1] ? "L" : "M"}${x(at)} ${y(stretch[0])}V${y(stretch[1])}`;
  });
  const dots = signal.map((stretch, at) => (stretch ? `M${x(at)} ${y(stretch[0])}h0` : ""));
  const label = `${name}, row by row, from ${inDigits(lowest)} to ${inDigits(highest)}`;
  return svgElement(
    "svg",
    { class: "plot", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, preserveAspectRatio: "none", role: "img", "aria-label": label },
    svgElement("path", { d: steps.join("") }),
    signal.length <= MOST_DOTS && svgElement("path", { class: "dots", d: dots.join("") }),
  );
}
