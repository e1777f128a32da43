import { call } from "../node/calls.js";
import { stackedBar } from "../view/charts.js";
import { CHAINS, DELEGATIONS, OUTPUTS, without } from "../view/columns.js";
import { h } from "../view/dom.js";
import { count, plural, ratio, shorten } from "../view/format.js";
import { pagedTable, pageOf, paging, tabbed } from "../view/lists.js";
import { card, heading } from "../view/parts.js";
import {
  addressLink,
  ago,
  amount,
  branchLink,
  change,
  ledgerText,
  shareBar,
  transactionLink,
} from "../view/values.js";

/** @type {import("../view/columns.js").Columns<Api["AddressHistoryEntry"]>} */
const HISTORY = [
  ["Transaction", (entry) => transactionLink(entry.transactionId)],
  ["Branch", (entry) => branchLink(entry.branchId), "wide"],
  ["Memo", (entry) => ledgerText(entry.memo), "below"],
  ["Change", (entry) => change(entry.change), "end"],
  ["Age", (entry) => ago(entry.time), "end below"],
];

export async function addressesPage() {
  const [{ items }, { supply }] = await Promise.all([
    call("listLargestHolders", { limit: 200 }),
    call("getSupply"),
  ]);
  const list = pagedTable(
    [
      ["Rank", (balance) => items.indexOf(balance) + 1, "wide"],
      ["Address", (balance) => addressLink(balance.address)],
      ["Of supply", (balance) => shareBar(ratio(balance.total, supply)), "wide"],
      ["Outputs", (balance) => count(balance.outputCount), "end wide"],
      ["Balance", (balance) => amount(balance.total), "end"],
    ],
    pageOf(items),
    "No address holds that much.",
  );
  const lead = "Those that hold at least 1/100,000 of the initial supply. Search for any other.";
  return {
    title: "Addresses",
    content: [heading("Addresses", { lead }), card("Largest holders", list)],
  };
}

/** @param {string} address */
export async function addressPage(address) {
  const [balance, lists] = await Promise.all([
    call("getBalance", { address }),
    tabbed({
      History: async () =>
        pagedTable(
          HISTORY,
          await call("listAddressHistory", { address, ...paging() }),
          "No transaction has touched this address.",
        ),
      Outputs: async () =>
        pagedTable(
          without(OUTPUTS, "Holder"),
          await call("listAddressOutputs", { address, ...paging() }),
          "It has no unspent outputs.",
        ),
      Chains: async () =>
        pagedTable(
          without(CHAINS, "Controller"),
          await call("listChains", { controller: address, ...paging() }),
          "It controls no chain.",
        ),
      Delegations: async () =>
        pagedTable(
          without(DELEGATIONS, "Owner"),
          await call("listDelegations", { owner: address, ...paging() }),
          "It delegates nothing.",
        ),
    }),
  ]);
  const content = [heading("Address", { id: balance.address }), balanceCard(balance), lists];
  return { title: `Address ${shorten(balance.address)}`, content };
}

/** @param {Api["Balance"]} balance */
function balanceCard({ total, spendable, locked, onChains, delegated, frozen, outputCount }) {
  const parts = Object.entries({
    Spendable: spendable,
    Locked: locked,
    "On chains": onChains,
    Delegated: delegated,
    Frozen: frozen,
  }).map(([title, units], i) => ({
    title,
    units,
    share: ratio(units, total),
    colour: `var(--series-${[2, 4, 3, 0, 1][i]})`,
  }));
  const body = [
    h("p.balance", {}, amount(total)),
    stackedBar(parts),
    h(
      "dl.breakdown",
      {},
      parts.map(({ title, units, colour }) =>
        h("div", { "--colour": colour }, h("dt", {}, title), h("dd", {}, amount(units))),
      ),
    ),
  ];
  return card("Balance", body, plural(outputCount, "unspent output"));
}
