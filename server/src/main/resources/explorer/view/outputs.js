import { knownSequencer } from "../node/sequencers.js";
import { h } from "./dom.js";
import { words } from "./format.js";
import { addressLink, chainLink, sequencerLink } from "./values.js";

/** Longer source is not worth a node for each of its words. */
const LONGEST_COLOURED = 4000;

/** @type {Record<string, string>} */
const LOCK_NAMES = { tag_along: "Tag-along", hash_timelock: "Hash-timelock" };

/** @param {Api["Output"]} output */
export const lockName = ({ lock }) => LOCK_NAMES[lock.type] ?? words(lock.type);

/**
 * Who an output is for.
 * @param {Api["Output"]} output
 */
export function holder({ lock, chainId }) {
  if (chainId && knownSequencer(chainId)) return sequencerLink(chainId);
  if (lock.address) return addressLink(lock.address);
  if (lock.chainId) return chainLink(lock.chainId);
  if (lock.signers) return `${lock.threshold} of ${lock.signers.length} signers`;
  return lock.type === "stem" ? "The next branch" : "Whoever satisfies it";
}

/**
 * An output's scripts, decompiled.
 * @param {Api["Output"]} output
 */
export const constraints = (output) =>
  h(
    "ol.scripts",
    {},
    output.constraints.map(({ source, bytecode }) =>
      h("li", {}, h("code", {}, coloured(source ?? bytecode))),
    ),
  );

/** @param {string} source */
function coloured(source) {
  if (source.length > LONGEST_COLOURED) return source;
  return source
    .split(/(\b[A-Za-z_]\w*(?=\())/)
    .map((part, i) => (i % 2 === 1 ? h("b", {}, part) : part));
}
