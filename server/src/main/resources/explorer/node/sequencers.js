import { call } from "./calls.js";

const FRESH_MILLIS = 15_000;
export const COLOURS = 8;

/** @type {Map<string, Api["Sequencer"] & {colour: number}>} */
let known = new Map();
let loadedAt = -Infinity;

/** Learns the sequencers' names, and gives each a colour that it keeps on every page. */
export async function loadSequencers(maxAge = FRESH_MILLIS) {
  if (performance.now() - loadedAt >= maxAge) {
    const { items } = await call("listSequencers", { limit: 1000 });
    items.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
    known = new Map(items.map((item, i) => [item.sequencerId, { ...item, colour: i % COLOURS }]));
    loadedAt = performance.now();
  }
  return [...known.values()];
}

/** @param {string} id */
export const knownSequencer = (id) => known.get(id);

/** @param {string} id */
export const colourIndex = (id) => known.get(id)?.colour ?? parseInt(id[0], 16) % COLOURS;

/** @param {string} [id] */
export const colourOf = (id) => (id ? `var(--series-${colourIndex(id)})` : "var(--muted)");

/** @param {Api["Sequencer"]} sequencer */
export const capitalOf = (sequencer) =>
  BigInt(sequencer.ownCapital) + BigInt(sequencer.frozenCapital);
