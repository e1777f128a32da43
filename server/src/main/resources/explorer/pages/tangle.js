import "../tangle/element.js";
import { h } from "../view/dom.js";
import { heading } from "../view/parts.js";

export async function tanglePage() {
  const lead =
    "Sequencers endorse each other's milestones until they agree, and each ends the slot with a branch. One branch wins; the others fade.";
  return {
    title: "Tangle",
    content: [heading("Tangle", { lead }), h("live-tangle.card", { tall: "" })],
  };
}
