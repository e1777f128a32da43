import { nowMillis, timeOfSlot } from "../node/ledger.js";
import { colourOf, knownSequencer } from "../node/sequencers.js";
import { h, svg } from "./dom.js";
import { count, duration, percent, proxParts, shorten, slotOf, words } from "./format.js";

/** @type {Record<string, string>} */
const TONES = {
  final: "good",
  live: "good",
  unspent: "good",
  created: "good",
  included: "info",
  frozen: "info",
  branch: "accent",
  pending: "warn",
  revocable: "warn",
  compulsory: "warn",
  conflicted: "bad",
  expired: "bad",
};

/** @param {string} name a status or a type */
export const badge = (name) => h("span.badge", { "data-tone": TONES[name] }, words(name));

/**
 * Text that a stranger wrote. It cannot reorder or overdraw what stands around it.
 * @param {string} [text]
 */
export const ledgerText = (text) => text !== undefined && h("bdi.ledger-text", {}, text);

/** @param {string | bigint} units */
export function amount(units) {
  const [whole, fraction] = proxParts(units);
  return h("span.amount", {}, whole, h("span.fraction", {}, fraction), h("span.unit", {}, " PROX"));
}

/** @param {string} units */
export function change(units) {
  const gain = BigInt(units) > 0n;
  return h(gain ? "span.gain" : "span", {}, gain && "+", amount(units));
}

/** @param {string | number} time */
export function ago(time) {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) return h("time", {}, "far ahead");
  const age = nowMillis() - date.getTime();
  const text =
    Math.abs(age) < 1000 ? "just now" : age > 0 ? `${duration(age)} ago` : `in ${duration(age)}`;
  return h("time", { datetime: date.toISOString(), title: date.toUTCString() }, text);
}

/** @param {string} time */
export const utc = (time) =>
  h("time", { datetime: time }, `${time.slice(0, 10)} ${time.slice(11, 19)} UTC`);

/** @param {number} slot */
export const slotAndTime = (slot) => [
  `Slot ${count(slot)} `,
  h("span.muted", {}, "· ", ago(timeOfSlot(slot))),
];

/**
 * @param {string} section
 * @param {string} id
 */
export const idLink = (section, id) =>
  h("a.id", { href: `/${section}/${id}`, title: id }, shorten(id));

/** @param {string} id */
export const transactionLink = (id) => idLink("transactions", id);

/** @param {string} id */
export const branchLink = (id) =>
  h("a", { href: `/branches/${id}`, title: id }, `Slot ${count(slotOf(id))}`);

/** @param {string} [address] */
export const addressLink = (address) => address && idLink("addresses", address);

/** @param {string} [id] */
export function sequencerLink(id) {
  if (!id) return h("span.muted", {}, "Genesis");
  const name = knownSequencer(id)?.name;
  // A retired sequencer is only a chain.
  const href = `/${name === undefined ? "chains" : "sequencers"}/${id}`;
  return h(
    "a.sequencer",
    { href, title: id, "--colour": colourOf(id) },
    ledgerText(name || shorten(id)),
  );
}

/** @param {string} id */
export const chainLink = (id) => (knownSequencer(id) ? sequencerLink(id) : idLink("chains", id));

/**
 * A whole ID or hash, and a button that copies it.
 * @param {string} text
 */
export const copyable = (text) =>
  h(
    "span.copyable",
    {},
    h("code", {}, text),
    h(
      "button.copy",
      { type: "button", "data-copy": text, "aria-label": "Copy" },
      svg(
        "svg.icon",
        { viewBox: "0 0 16 16", "aria-hidden": "true" },
        svg("path", { d: "M6 6h8v8H6zM3.5 10H2V2h8v1.5" }),
      ),
    ),
  );

/**
 * @param {number} share
 * @param {string} [colour]
 */
export const shareBar = (share, colour) =>
  h(
    "span.share",
    {},
    h("span.meter", { "--share": share.toFixed(4), "--colour": colour }),
    percent(share),
  );
