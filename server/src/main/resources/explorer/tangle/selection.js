import { h } from "../view/dom.js";
import { count, plural, words } from "../view/format.js";
import { action } from "../view/parts.js";
import { sequencerLink, transactionLink } from "../view/values.js";

/** @typedef {import("./graph.js").Vertex} Vertex */

const LISTED_TRANSACTIONS = 4;

/** @param {Vertex} vertex */
const pathOf = ({ type, id }) => `/${type === "branch" ? "branches" : "transactions"}/${id}`;

/** @param {import("./scene.js").Mark} mark */
export function describeMark({ vertex, size, tagAlongs }) {
  const what =
    size > 1
      ? plural(size, vertex.type, `${vertex.type.replace(/ch$/, "che")}s`)
      : words(vertex.type);
  return [
    what,
    `slot ${count(vertex.slot)}, tick ${vertex.tick}`,
    tagAlongs > 0 && plural(tagAlongs, "tag-along"),
  ]
    .filter(Boolean)
    .join(" · ");
}

/**
 * The chosen vertex, and what its past cone holds.
 * @param {Vertex} vertex
 * @param {Api["PastCone"] | Error} [cone] absent while it loads
 */
export function describeSelection(vertex, cone) {
  return [
    h(
      "div",
      {},
      h(
        "p.several",
        {},
        h("strong", {}, words(vertex.type)),
        transactionLink(vertex.id),
        sequencerLink(vertex.sequencerId),
        h("span.muted", {}, `Slot ${count(vertex.slot)}, tick ${vertex.tick}`),
      ),
      h(
        "p.several.muted",
        {},
        cone instanceof Error
          ? `Cannot load its past cone: ${cone.message}`
          : cone
            ? summary(cone)
            : "Loading its past cone…",
      ),
    ),
    action(pathOf(vertex), "Open"),
  ];
}

/** @param {Api["PastCone"]} cone */
function summary({ items, truncated }) {
  const ofType = (/** @type {string} */ wanted) => items.filter(({ type }) => type === wanted);
  const ordinary = ofType("ordinary");
  const parts = [
    plural(ofType("milestone").length, "milestone"),
    plural(ofType("branch").length, "branch", "branches"),
    plural(ordinary.length, "ordinary transaction"),
  ];
  return [
    h(
      "span",
      {},
      `Past cone, down to its baseline: ${truncated ? "more than " : ""}${parts.join(", ")}`,
    ),
    ordinary.slice(0, LISTED_TRANSACTIONS).map(({ id }) => transactionLink(id)),
  ];
}

/**
 * The vertex that an arrow key leads to: along the lane, or to the nearest one in the next lane.
 * @param {import("./scene.js").Mark[]} marks
 * @param {{time: number, lane: number}} from
 * @param {string} key
 * @returns {Vertex | undefined}
 */
export function neighbour(marks, from, key) {
  const lane = from.lane + Number(key === "ArrowDown") - Number(key === "ArrowUp");
  const direction = Number(key === "ArrowRight") - Number(key === "ArrowLeft");
  return marks
    .filter((mark) => mark.lane === lane)
    .map((mark) => mark.vertex)
    .filter(({ time }) => direction === 0 || Math.sign(time - from.time) === direction)
    .sort((a, b) => Math.abs(a.time - from.time) - Math.abs(b.time - from.time))[0];
}
