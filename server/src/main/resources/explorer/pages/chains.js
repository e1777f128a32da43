import { call, ifFound, NodeError } from "../node/calls.js";
import { CHAIN_STEPS, CHAINS } from "../view/columns.js";
import { readable, shorten, slotOf, words } from "../view/format.js";
import { pagedTable, paging } from "../view/lists.js";
import { action, card, facts, figure, figures, heading } from "../view/parts.js";
import {
  addressLink,
  amount,
  badge,
  copyable,
  idLink,
  ledgerText,
  slotAndTime,
} from "../view/values.js";

export async function chainsPage() {
  const lead =
    "A chain is an output that keeps its identity from one transaction to the next, and earns inflation as it moves.";
  const list = pagedTable(CHAINS, await call("listChains", paging()), "There are no chains.");
  return { title: "Chains", content: [heading("Chains", { lead }), card("All chains", list)] };
}

/** @param {string} chainId */
export async function chainPage(chainId) {
  const [chain, steps] = await Promise.all([
    ifFound(call("getChain", { chainId })),
    call("listChainHistory", { chainId, ...paging() }),
  ]);
  if (!chain && steps.items.length === 0)
    throw new NodeError("not_found", `This ledger has no chain ${chainId}.`);
  const special = chain && ["sequencer", "delegation"].includes(chain.type);
  const actions = special && action(`/${chain.type}s/${chainId}`, `View the ${chain.type}`);
  const content = [
    heading("Chain", { id: chainId, badges: !chain && badge("ended"), actions }),
    chain && tip(chain),
    card(
      "History",
      pagedTable(CHAIN_STEPS, steps, "It has not moved since this node's first state."),
    ),
  ];
  return { title: `Chain ${shorten(chainId)}`, content };
}

/** @param {Api["Chain"]} chain */
function tip({ amount: units, type, controller, data, tip: { id = "" } }) {
  return [
    figures(figure("Amount", amount(units), `${words(type)} chain`)),
    card(
      "Details",
      facts({
        Controller: addressLink(controller),
        Tip: idLink("outputs", id),
        "Last moved": slotAndTime(slotOf(id)),
        "Data as text": data && ledgerText(readable(data)),
        "Immutable data": data && copyable(data),
      }),
    ),
  ];
}
