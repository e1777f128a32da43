import { call, ifFound } from "../node/calls.js";
import { branchTree, rivalsOf } from "../view/branch-tree.js";
import { BRANCHES, TRANSACTIONS, without } from "../view/columns.js";
import { h } from "../view/dom.js";
import { count, coverageShare, percent, ratio } from "../view/format.js";
import { pagedTable, paging, tabbed, table } from "../view/lists.js";
import { holder, lockName } from "../view/outputs.js";
import { action, card, facts, figure, figures, heading } from "../view/parts.js";
import { empty } from "../view/states.js";
import {
  amount,
  badge,
  branchLink,
  copyable,
  idLink,
  sequencerLink,
  transactionLink,
  utc,
} from "../view/values.js";

/** @type {import("../view/columns.js").Columns<Api["StateChange"]>} */
const CHANGES = [
  ["Change", (change) => badge(change.type), "wide"],
  ["Output", ({ output }) => idLink("outputs", output.id ?? "")],
  ["Lock", ({ output }) => lockName(output), "below"],
  ["Holder", ({ output }) => holder(output), "wide"],
  [
    "Amount",
    ({ type, output }) => amount((type === "spent" ? -1n : 1n) * BigInt(output.amount)),
    "end",
  ],
];

export async function branchesPage() {
  const page = await call("listBranches", paging());
  const lead =
    "A branch commits the ledger's state at the edge of a slot. The best one is built on, and its rivals are orphaned.";
  const key = h(
    "ul.legend",
    {},
    ["Final", "Included", "Orphaned"].map((name) =>
      h("li", { "data-key": name.toLowerCase() }, name),
    ),
  );
  const content = [
    heading("Branches", { lead }),
    card("Tree of branches", await branchTree(page.items), key),
    card("Lineage", pagedTable(BRANCHES, page, "There are no branches yet.")),
  ];
  return { title: "Branches", content };
}

/** @param {string} id */
export async function branchPage(id) {
  const branch = await call("getBranch", { branch: id });
  const orphaned = branch.status === "orphaned";
  const [next, lists] = await Promise.all([
    orphaned ? undefined : ifFound(call("getBranch", { branch: String(branch.slot + 1) })),
    listsOf(branch),
  ]);
  const title = branch.predecessorId ? `Branch of slot ${count(branch.slot)}` : "Genesis";
  const actions = [
    branch.predecessorId && action(`/branches/${branch.predecessorId}`, "← Previous"),
    next?.predecessorId === branch.id && action(`/branches/${next.id}`, "Next →"),
  ];
  const content = [
    heading(title, { id: branch.id, badges: badge(branch.status), actions }),
    figures(
      figure("Coverage", percent(coverageShare(branch)), "Of twice the supply"),
      figure(
        "Coverage delta",
        percent(ratio(branch.coverageDelta, branch.supply)),
        "Of the supply built on its predecessor",
      ),
      figure(
        "Transactions",
        branch.transactionCount === undefined ? "–" : count(branch.transactionCount),
        "Added to the state",
      ),
      figure("Bonus", amount(branch.bonus), sequencerLink(branch.sequencerId)),
    ),
    card(
      "Details",
      facts({
        Time: utc(branch.time),
        Predecessor: branch.predecessorId && branchLink(branch.predecessorId),
        "Its transaction": branch.predecessorId && transactionLink(branch.id),
        Supply: amount(branch.supply),
        Coverage: amount(branch.coverage),
        "State root": branch.stateRoot && copyable(branch.stateRoot),
      }),
    ),
    lists,
  ];
  return { title, content };
}

/** @param {Api["Branch"]} branch */
function listsOf(branch) {
  const asked = { branch: branch.id, ...paging() };
  const Rivals = async () =>
    table(
      BRANCHES,
      (await rivalsOf(branch.slot)).filter(({ id }) => id !== branch.id),
      "It had no rivals.",
    );
  if (branch.status === "orphaned" || !branch.predecessorId) return tabbed({ Rivals });
  return tabbed({
    Transactions: () =>
      call("listBranchTransactions", asked).then(
        (page) => pagedTable(without(TRANSACTIONS, "Age"), page, "It added none."),
        unlessPruned,
      ),
    Changes: () =>
      call("listBranchChanges", asked).then(
        (page) => pagedTable(CHANGES, page, "No changes on this page."),
        unlessPruned,
      ),
    Rivals,
  });
}

/** @param {import("../node/calls.js").NodeError} error */
function unlessPruned(error) {
  if (error.code !== "branch_pruned") throw error;
  return empty("This node no longer keeps them. An archive node does.");
}
