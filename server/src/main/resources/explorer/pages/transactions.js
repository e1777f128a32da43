import { call } from "../node/calls.js";
import { recentPayments } from "../node/payments.js";
import { TRANSACTIONS } from "../view/columns.js";
import { h } from "../view/dom.js";
import { pagedTable, paging, tabbed, table } from "../view/lists.js";
import { heading } from "../view/parts.js";

const SEARCHED_BRANCHES = 32;

export async function transactionsPage() {
  const lead =
    "Payments, chains and delegations from the newest branches. A branch's own page lists all of its transactions.";
  const lists = await tabbed({
    async Recent() {
      const { items } = await call("listBranches", { limit: SEARCHED_BRANCHES });
      const payments = await recentPayments(items, paging().limit);
      return h(
        "div.holds",
        {},
        table(TRANSACTIONS, payments, `Only milestones in the last ${SEARCHED_BRANCHES} branches.`),
      );
    },
    Pending: async () =>
      pagedTable(
        TRANSACTIONS,
        await call("listPendingTransactions", paging()),
        "Nothing is waiting for a branch.",
      ),
  });
  return { title: "Transactions", content: [heading("Transactions", { lead }), lists] };
}
