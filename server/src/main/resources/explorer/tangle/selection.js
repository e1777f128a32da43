import { NodeError } from "../node/calls.js";
import { h } from "../view/dom.js";
import { count, plural, shorten, words } from "../view/format.js";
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
 * @param {Api["PastCone"] | Error | undefined} cone absent while it loads
 * @param {import("./graph.js").Graph} graph
 */
export function describeSelection(vertex, cone, graph) {
  const dropped = cone instanceof NodeError && cone.code === "not_found";
  return [
    h(
      "div",
      {},
      h(
        "p.several",
        {},
        h("strong", {}, words(vertex.type)),
        dropped ? h("code", {}, shorten(vertex.id)) : transactionLink(vertex.id),
        sequencerLink(vertex.sequencerId),
        h("span.muted", {}, `Slot ${count(vertex.slot)}, tick ${vertex.tick}`),
      ),
      h("p.several.muted", {}, dropped ? summaryOfDropped(vertex, graph) : summary(cone)),
    ),
    // An orphaned branch keeps its page.
    (!dropped || vertex.type === "branch") && action(pathOf(vertex), "Open"),
  ];
}

/** @param {{type: string}[]} members */
function census(members) {
  const countOf = (/** @type {string} */ wanted) =>
    members.filter(({ type }) => type === wanted).length;
  return `${plural(countOf("milestone"), "milestone")}, ${plural(countOf("branch"), "branch", "branches")}`;
}

/** @param {Api["PastCone"] | Error} [cone] */
function summary(cone) {
  if (!cone) return "Loading its past cone…";
  if (cone instanceof Error) return `Cannot load its past cone: ${cone.message}`;
  const ordinary = cone.items.filter(({ type }) => type === "ordinary");
  const counts = `${census(cone.items)}, ${plural(ordinary.length, "ordinary transaction")}`;
  return [
    h(
      "span",
      {},
      `Past cone, down to its baseline: ${cone.truncated ? "more than " : ""}${counts}`,
    ),
    ordinary.slice(0, LISTED_TRANSACTIONS).map(({ id }) => transactionLink(id)),
  ];
}

/**
 * A node forgets an orphan's transaction within a few slots, but the picture still has its edges.
 * @param {Vertex} vertex
 * @param {import("./graph.js").Graph} graph
 */
function summaryOfDropped(vertex, graph) {
  const members = [...graph.pastCone([vertex.id])].flatMap((id) => graph.vertices.get(id) ?? []);
  return `The node has dropped this orphan. Past cone in recent slots: ${census(members)}`;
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
