import { NodeError } from "../node/calls.js";
import { h } from "./dom.js";
import { action } from "./parts.js";

/** @type {Record<string, string>} */
const TITLES = {
  not_found: "Nothing here",
  branch_not_found: "No such branch",
  branch_orphaned: "That branch was orphaned",
  branch_pruned: "This node no longer keeps that",
  branch_not_indexed: "The node is still indexing",
  invalid_cursor: "This page of the list is gone",
  invalid_parameter: "That does not look right",
  invalid_address: "That is not an address",
  wrong_network: "That address is of another ledger",
  unauthorized: "This node needs an API key",
  unreachable: "Cannot reach the node",
};

export const skeleton = () =>
  h("div.skeleton", { role: "status", "aria-label": "Loading" }, h("div"), h("div"), h("div"));

/** @param {string} text */
export const empty = (text) => h("p.empty", {}, text);

/**
 * A whole page that says one thing.
 * @param {string} title
 * @param {import("./dom.js").Child} text
 * @param {import("./dom.js").Child} [actions]
 */
export const notice = (title, text, actions) =>
  h(
    "div.notice",
    { role: "alert" },
    h("img", { src: "/explorer/icon.svg", alt: "", width: 56, height: 56 }),
    h("h1", {}, title),
    h("p", {}, text),
    actions,
  );

/**
 * @param {unknown} error
 * @returns {import("../router.js").Page}
 */
export function failurePage(error) {
  const refusal = error instanceof NodeError ? error : undefined;
  if (!refusal) console.error(error);
  const title = TITLES[refusal?.code ?? ""] ?? "Something went wrong";
  const detail = refusal ? sentence(refusal.message) : "The explorer could not show this page.";
  return {
    title,
    content: notice(title, detail, remedy(refusal)),
    settled: !refusal || refusal.code.startsWith("invalid_"),
  };
}

/** @param {string} text */
const sentence = (text) => text[0].toUpperCase() + text.slice(1).replace(/\.?$/, ".");

/** @param {NodeError} [refusal] */
function remedy(refusal) {
  if (refusal?.code === "unauthorized") {
    const field = {
      name: "apiKey",
      type: "password",
      "aria-label": "API key",
      pattern: "[ -~]+",
      required: true,
    };
    return h("form", {}, h("input", field), h("button.button", {}, "Use this key"));
  }
  if (refusal?.retryable)
    return h("button.button", { type: "button", "data-retry": "" }, "Try again");
  return new URLSearchParams(location.search).has("cursor")
    ? action(location.pathname, "Go to the first page")
    : action("/", "Go to the overview");
}
