import { capitalOf, colourIndex, knownSequencer } from "../node/sequencers.js";
import { h } from "../view/dom.js";
import { sequencerLink } from "../view/values.js";

const MOST_LANES = 10;

/** A lane for each sequencer. If they are many, the smallest share the last one. */
export class Lanes {
  /** @param {Iterable<{sequencerId: string}>} vertices */
  constructor(vertices) {
    const ids = [...new Set(Array.from(vertices, (vertex) => vertex.sequencerId))];
    const own = ids.length > MOST_LANES ? MOST_LANES - 1 : ids.length;
    ids.sort((a, b) => Number(capital(b) - capital(a)) || a.localeCompare(b));
    this.ids = ids
      .slice(0, own)
      .sort((a, b) => colourIndex(a) - colourIndex(b) || a.localeCompare(b));
    this.others = ids.length - own;
    this.count = own + Math.sign(this.others);
  }

  /** @param {string} sequencerId */
  of(sequencerId) {
    const lane = this.ids.indexOf(sequencerId);
    return lane < 0 ? this.ids.length : lane;
  }

  labels() {
    return [
      ...this.ids.map((id) => h("li", {}, sequencerLink(id))),
      this.others > 0 && h("li.muted", {}, `${this.others} others`),
    ];
  }
}

/** @param {string} id */
function capital(id) {
  const sequencer = knownSequencer(id);
  return sequencer ? capitalOf(sequencer) : 0n;
}
