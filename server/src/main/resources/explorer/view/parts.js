import { h } from "./dom.js";
import { copyable } from "./values.js";

/** @typedef {import("./dom.js").Child} Child */

/**
 * @param {Child} title
 * @param {{lead?: string, id?: string, badges?: Child, actions?: Child}} details
 */
export const heading = (title, { lead, id, badges, actions }) =>
  h(
    "div.heading",
    {},
    h("div.title", {}, h("h1", {}, title), badges, h("div.actions", {}, actions)),
    lead && h("p.lead", {}, lead),
    id && copyable(id),
  );

/**
 * @param {string} href
 * @param {string} label
 */
export const action = (href, label) => h("a.button", { href }, label);

/**
 * @param {string} title
 * @param {Child} body
 * @param {Child} [aside]
 */
export const card = (title, body, aside) =>
  h(
    "section.card",
    {},
    h("div.card-head", {}, h("h2", {}, title), h("div.aside", {}, aside)),
    body,
  );

/** @param {Child[]} cards */
export const columns = (...cards) => h("div.columns", {}, cards);

/**
 * @param {string} label
 * @param {Child} value
 * @param {Child} [note]
 */
export const figure = (label, value, note) =>
  h("div.figure", {}, h("dt", {}, label), h("dd.value", {}, value), h("dd.note", {}, note));

/** @param {Child[]} all */
export const figures = (...all) => h("dl.figures", {}, all);

/**
 * Labelled values. Those that are absent are left out.
 * @param {Record<string, Child>} values
 */
export const facts = (values) =>
  h(
    "dl.facts",
    {},
    Object.entries(values)
      .filter(([, value]) => value || value === 0)
      .map(([label, value]) => h("div", {}, h("dt", {}, label), h("dd", {}, value))),
  );
