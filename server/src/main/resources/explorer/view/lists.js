import { h } from "./dom.js";
import { empty } from "./states.js";

/** @typedef {import("./dom.js").Child} Child */

/**
 * @template T
 * @typedef {[heading: string, cell: (item: T) => Child, classes?: string]} Column The class `end`
 *   aligns it as a number. On a phone, `wide` hides it and `below` moves it to a second line.
 */

const PAGE_SIZE = 20;

/** @param {string} name */
export const queryValue = (name) => new URLSearchParams(location.search).get(name) || undefined;

/** The page that the address bar asks for, so that every page of a list can be shared. */
export const paging = () => ({ limit: PAGE_SIZE, cursor: queryValue("cursor") });

/**
 * The same paging for a list that the API gives whole.
 * @template T
 * @param {T[]} all
 */
export function pageOf(all) {
  const start = Math.max(0, Number(queryValue("cursor")) || 0);
  const end = start + PAGE_SIZE;
  return { items: all.slice(start, end), nextCursor: end < all.length ? String(end) : undefined };
}

/**
 * @template T
 * @param {Column<T>[]} columns
 * @param {T[]} items
 * @param {string} whenEmpty
 */
export function table(columns, items, whenEmpty) {
  if (items.length === 0) return empty(whenEmpty);
  const headings = columns.map(([heading, , classes]) =>
    h("th", { scope: "col", class: classes }, heading),
  );
  const rows = items.map((item) =>
    h(
      "tr",
      {},
      columns.map(([, cell, classes]) => h("td", { class: classes }, cell(item))),
    ),
  );
  return h(
    "div.table",
    {},
    h("table", {}, h("thead", {}, h("tr", {}, headings)), h("tbody", {}, rows)),
  );
}

/**
 * @template T
 * @param {Column<T>[]} columns
 * @param {{items: T[], nextCursor?: string}} page
 * @param {string} whenEmpty
 */
export const pagedTable = (columns, page, whenEmpty) =>
  h("div.holds", {}, table(columns, page.items, whenEmpty), pager(page));

/** @param {{nextCursor?: string}} page */
export function pager({ nextCursor }) {
  const later = queryValue("cursor") !== undefined;
  if (!later && !nextCursor) return undefined;
  return h(
    "nav.pager",
    { "aria-label": "Pages" },
    h("a.button", { href: later && hrefWith({ cursor: undefined }) }, "First page"),
    h(
      "a.button",
      { href: nextCursor && hrefWith({ cursor: nextCursor }), rel: "next" },
      "Next page",
    ),
  );
}

/**
 * A card with several lists, of which only the chosen one is fetched.
 * @param {Record<string, () => Child | Promise<Child>>} lists
 */
export async function tabbed(lists) {
  const labels = Object.keys(lists);
  const chosen = labels.find((label) => label.toLowerCase() === queryValue("tab")) ?? labels[0];
  const links = labels.map((label) =>
    h(
      "a",
      {
        href: hrefWith({ tab: label.toLowerCase(), cursor: undefined }),
        "aria-current": label === chosen && "true",
      },
      label,
    ),
  );
  return h(
    "section.card",
    {},
    h("nav.tabs", { "aria-label": "Lists" }, links),
    await lists[chosen](),
  );
}

/** @param {Record<string, string | undefined>} changes to the query in the address bar */
export function hrefWith(changes) {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) url.searchParams.delete(name);
    else url.searchParams.set(name, value);
  }
  return url.pathname + url.search;
}
