import { call } from "../node/calls.js";
import { queryValue, table } from "../view/lists.js";
import { card, heading } from "../view/parts.js";
import { notice } from "../view/states.js";
import { badge, idLink, ledgerText } from "../view/values.js";

const HINT =
  "You can search for a transaction, output, branch or chain by its whole ID, for an address, for a slot, or for a sequencer by its name.";

/** @param {Api["SearchResult"]} result */
const sectionOf = ({ type }) => (/(ch|s)$/.test(type) ? `${type}es` : `${type}s`);

/** @returns {Promise<import("../router.js").Page>} */
export async function searchPage() {
  const typed = queryValue("q")?.trim();
  const title = "Search";
  if (!typed) return { title, content: notice(title, HINT), settled: true };
  // A slot may be pasted as these pages write it.
  const query = typed.replace(/^(?:slot\s+)?(\d{1,3}(?:,\d{3})+|\d+)$/i, (_, slot) =>
    slot.replaceAll(",", ""),
  );
  const { items } = await call("search", { query });
  if (items.length === 0) {
    return {
      title,
      content: notice("No match", [
        "Nothing on this ledger is called “",
        ledgerText(typed),
        "”. ",
        HINT,
      ]),
    };
  }
  // The matches of one ID are views of one thing, which link to each other.
  if (items.every(({ id }) => id === items[0].id)) {
    return { title, content: [], redirect: `/${sectionOf(items[0])}/${items[0].id}` };
  }
  const list = table(
    [
      ["Match", (item) => idLink(sectionOf(item), item.id)],
      ["Type", (item) => badge(item.type)],
    ],
    items,
    "",
  );
  return {
    title,
    content: [heading(title, { lead: "Several things go by that name." }), card("Matches", list)],
  };
}
