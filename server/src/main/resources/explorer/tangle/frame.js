import { h } from "../view/dom.js";

const KEYS = {
  branch: "Branch",
  milestone: "Milestone",
  "tag-along": "Takes tag-alongs",
  spends: "Spends",
  endorses: "Endorses",
  faded: "Orphaned",
};

/** The elements around the picture of the tangle. */
export function buildFrame() {
  const button = (/** @type {string} */ selector, /** @type {string} */ text, label = "") =>
    h(selector, { type: "button", "aria-label": label || undefined }, text);
  const parts = {
    canvas: /** @type {HTMLCanvasElement} */ (
      h("canvas", {
        tabindex: 0,
        role: "application",
        "aria-label":
          "The tangle. Arrow keys choose a vertex, Enter opens it, Space pauses and Escape resumes.",
      })
    ),
    lanes: h("ul.lanes", { "aria-label": "Lanes" }),
    tooltip: h("div.tooltip", { hidden: "" }),
    message: h("p.message"),
    caption: h("span.caption"),
    selection: h("div.selection", { "aria-live": "polite" }),
    zoomOut: button("button.button.square", "−", "Zoom out"),
    zoomIn: button("button.button.square", "+", "Zoom in"),
    pause: button("button.button.pause", "Pause"),
  };
  const children = [
    h(
      "div.card-head",
      {},
      h("h2", {}, "Live tangle"),
      h("div.aside", {}, parts.caption, parts.zoomOut, parts.zoomIn, parts.pause),
    ),
    h(
      "div.stage",
      {},
      parts.lanes,
      h("div.picture", {}, parts.canvas, parts.tooltip),
      parts.message,
    ),
    parts.selection,
    h(
      "div.key",
      {},
      h(
        "ul.legend",
        {},
        Object.entries(KEYS).map(([key, name]) => h("li", { "data-key": key }, name)),
      ),
      h("span.muted", {}, "Choose a vertex to see its past cone"),
    ),
  ];
  return { ...parts, children };
}
