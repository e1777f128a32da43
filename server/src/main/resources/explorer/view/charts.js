import { THETA } from "../node/ledger.js";
import { h, svg } from "./dom.js";
import { percent } from "./format.js";

/**
 * @param {object} chart
 * @param {string} chart.label
 * @param {{slot: number, value: number, title: string}[]} chart.points oldest first
 * @param {number} chart.top the value at the upper edge
 * @param {(value: number) => string} chart.scale
 * @param {string} chart.since what the left edge stands for
 * @param {string} chart.tone
 * @param {boolean} [chart.threshold] whether to mark theta
 */
export function areaChart({ label, points, top, scale, since, tone, threshold }) {
  const first = points[0]?.slot ?? 0;
  const step = 100 / Math.max(1, (points.at(-1)?.slot ?? 0) - first);
  const line = points
    .map(({ slot, value }) => `${(slot - first) * step} ${100 - (100 * value) / top}`)
    .join("L");
  const plot = svg(
    "svg",
    { viewBox: "0 0 100 100", preserveAspectRatio: "none", role: "img", "aria-label": label },
    svg("path.grid", { d: "M0 0H100M0 50H100M0 100H100" }),
    points.length > 1 && [
      svg("path.area", { d: `M0 100L${line}V100z` }),
      svg("path.line", { d: `M${line}` }),
    ],
    points.map(({ slot, title }) =>
      svg(
        "rect",
        { x: (slot - first - 0.5) * step, width: step, height: 100 },
        svg("title", {}, title),
      ),
    ),
  );
  return h(
    "div.chart",
    { "data-tone": tone },
    h(
      "div.scale",
      {},
      [top, top / 2, 0].map((value) => h("span", {}, scale(value))),
    ),
    h("div.plot", {}, plot, threshold && h("span.threshold", { "--share": THETA })),
    h(
      "div.span",
      {},
      h("span", {}, since),
      threshold && h("span", {}, `┄ Finality threshold, ${percent(THETA)}`),
      h("span", {}, "latest"),
    ),
  );
}

/**
 * The next round number, so that a chart's scale seldom jumps.
 * @param {number} value
 */
export function roundUp(value) {
  const power = 10 ** Math.floor(Math.log10(Math.max(value, 1)));
  return ([2, 4, 6, 8].find((factor) => factor * power >= value) ?? 10) * power;
}

/** @param {{share: number, colour: string, title: string}[]} parts */
export const stackedBar = (parts) =>
  h(
    "div.stack",
    { "aria-hidden": "true" },
    parts
      .filter(({ share }) => share > 0)
      .map(({ share, colour, title }) =>
        h("span", { title, "--share": share.toFixed(4), "--colour": colour }),
      ),
  );

/**
 * Stages in a row, of which the first few are reached.
 * @param {{label: string, note: import("./dom.js").Child, reached: boolean}[]} stages
 */
export const progress = (stages) =>
  h(
    "ol.stages",
    {},
    stages.map(({ label, note, reached }) =>
      h("li", { "data-reached": reached }, h("strong", {}, label), h("span", {}, note)),
    ),
  );

/** @param {number} share of the supply that stands behind a transaction */
export const finalityMeter = (share) =>
  h(
    "div.finality",
    {
      "--share": share.toFixed(4),
      "--theta": THETA,
      "data-tone": share >= THETA ? "good" : "info",
    },
    h("span.meter"),
    h("span.mark", {}, `θ = ${percent(THETA)}`),
  );
