import { h } from "./dom.js";
import { count, coverageShare, total } from "./format.js";
import { holder, lockName } from "./outputs.js";
import {
  addressLink,
  ago,
  amount,
  badge,
  branchLink,
  change,
  idLink,
  ledgerText,
  sequencerLink,
  shareBar,
  transactionLink,
} from "./values.js";

/**
 * The columns of the tables that several pages show.
 * @template T
 * @typedef {import("./lists.js").Column<T>[]} Columns
 */

/** @type {Columns<Api["Branch"]>} */
export const BRANCHES = [
  ["Branch", (branch) => branchLink(branch.id)],
  ["Sequencer", (branch) => sequencerLink(branch.sequencerId)],
  ["Status", (branch) => badge(branch.status), "end"],
  ["Coverage", (branch) => shareBar(coverageShare(branch)), "wide"],
  [
    "Transactions",
    (branch) => (branch.transactionCount === undefined ? "–" : count(branch.transactionCount)),
    "end wide",
  ],
  ["Bonus", (branch) => amount(branch.bonus), "end wide"],
  ["Age", (branch) => ago(branch.time), "end wide"],
];

/** @type {Columns<Api["Transaction"]>} */
export const TRANSACTIONS = [
  ["Transaction", (transaction) => transactionLink(transaction.id ?? "")],
  ["Type", (transaction) => badge(kindOf(transaction)), "below"],
  [
    "From",
    ({ sequencerId, sender }) => (sequencerId ? sequencerLink(sequencerId) : addressLink(sender)),
    "wide",
  ],
  [
    "Memo",
    (transaction) => ledgerText(transaction.outputs.find((output) => output.memo)?.memo),
    "below",
  ],
  ["Amount", moved, "end"],
  ["Age", (transaction) => ago(transaction.time), "end below"],
];

/** @type {Columns<Api["Output"]>} */
export const OUTPUTS = [
  ["Output", (output) => idLink("outputs", output.id ?? "")],
  ["Lock", lockName, "below"],
  ["Holder", holder, "wide"],
  ["Memo", (output) => ledgerText(output.memo), "below"],
  ["Amount", (output) => amount(output.amount), "end"],
];

/** @type {Columns<Api["Chain"]>} */
export const CHAINS = [
  ["Chain", (chain) => idLink("chains", chain.chainId)],
  ["Type", (chain) => badge(chain.type), "below"],
  ["Controller", (chain) => addressLink(chain.controller), "wide"],
  ["Amount", (chain) => amount(chain.amount), "end"],
];

/** @type {Columns<Api["ChainHistoryEntry"]>} */
export const CHAIN_STEPS = [
  ["Transaction", (step) => transactionLink(step.transactionId), "wide"],
  ["Step", (step) => h("a", { href: `/transactions/${step.transactionId}` }, badge(step.type))],
  ["Change", (step) => change(step.change), "end"],
  ["Amount after", (step) => amount(step.amount), "end wide"],
  ["Age", (step) => ago(step.time), "end"],
];

/** @type {Columns<Api["Delegation"]>} */
export const DELEGATIONS = [
  ["Delegation", (delegation) => idLink("delegations", delegation.chainId)],
  ["State", (delegation) => badge(delegation.state), "below"],
  ["Owner", (delegation) => addressLink(delegation.owner), "wide"],
  ["Sequencer", (delegation) => sequencerLink(delegation.sequencerId), "below"],
  ["Earned", (delegation) => change(delegation.earnings), "end wide"],
  ["Amount", (delegation) => amount(delegation.amount), "end"],
];

/**
 * @template T
 * @param {Columns<T>} columns
 * @param {string[]} headings
 */
export const without = (columns, ...headings) =>
  columns.filter(([heading]) => !headings.includes(heading));

/** @param {Api["Transaction"]} transaction */
function kindOf({ type, inputs, outputs }) {
  if (type !== "ordinary") return type;
  const touched = [...outputs, ...inputs.flatMap((input) => input.output ?? [])];
  if (touched.some((output) => output.lock.type === "delegation")) return "delegation";
  return touched.some((output) => output.chainId) ? "chain" : "transfer";
}

/**
 * What a transaction moves, without its change, its fee and a sequencer's capital. An ordinary one
 * that pays only its sender shows that.
 * @param {Api["Transaction"]} transaction
 */
function moved({ type, outputs, sender }) {
  const kept = outputs.filter((output) => output.lock.type !== "tag_along");
  if (type !== "ordinary") {
    const withdrawn = total(kept.filter((output) => !output.chainId));
    return withdrawn > 0n ? amount(withdrawn) : h("span.muted", {}, "–");
  }
  const paid = kept.filter((output) => output.owner !== sender || output.chainId);
  return amount(total(paid.length > 0 ? paid : kept));
}
