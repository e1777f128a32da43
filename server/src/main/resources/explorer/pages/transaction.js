import { call } from "../node/calls.js";
import { finalityMeter, progress } from "../view/charts.js";
import { h } from "../view/dom.js";
import { flowOfFunds } from "../view/flow.js";
import { count, percent, plural, shorten } from "../view/format.js";
import { pageOf, pager, tabbed } from "../view/lists.js";
import { constraints } from "../view/outputs.js";
import { action, card, columns, facts, heading } from "../view/parts.js";
import {
  addressLink,
  amount,
  badge,
  branchLink,
  copyable,
  idLink,
  ledgerText,
  sequencerLink,
  transactionLink,
  utc,
} from "../view/values.js";

/** @param {string} transactionId */
export async function transactionPage(transactionId) {
  const [transaction, status] = await Promise.all([
    call("getTransaction", { transactionId }),
    call("getTransactionStatus", { transactionId }),
  ]);
  const id = status.transactionId;
  const { type, sequencerId, endorsements, inputs, outputs } = transaction;
  const actions = [
    type === "branch" && action(`/branches/${id}`, "View the branch"),
    sequencerId && action(`/tangle?vertex=${id}`, "Show its past cone"),
  ];
  const details = facts({
    Time: utc(transaction.time),
    Timestamp: `Slot ${count(transaction.slot)}, tick ${transaction.tick}`,
    Sender: addressLink(transaction.sender),
    Sequencer: sequencerId && sequencerLink(sequencerId),
    Memo: ledgerText(outputs.find((output) => output.memo)?.memo),
    Endorses: endorsements.length > 0 && h("span.several", {}, endorsements.map(transactionLink)),
    Fee: type === "ordinary" && amount(transaction.fee),
    Inflation: transaction.inflation !== "0" && amount(transaction.inflation),
    Size: plural(transaction.size, "byte"),
  });
  const content = [
    heading("Transaction", {
      id,
      badges: [type !== "ordinary" && badge(type), badge(status.status)],
      actions,
    }),
    card(
      "Flow of funds",
      flowOfFunds(transaction),
      `${plural(inputs.length, "input")}, ${plural(outputs.length, "output")}`,
    ),
    columns(card("Progress to finality", finality(status)), card("Details", details)),
    await tabbed({
      Outputs: () =>
        scriptList(
          outputs.map((output) => ({ outputId: output.id ?? "", unlockData: "", output })),
        ),
      Inputs: () => scriptList(inputs),
    }),
  ];
  return { title: `Transaction ${shorten(id)}`, content };
}

/** @param {Api["TransactionStatus"]} answer */
function finality({ status, branchId, finality = 0, conflictingTransactionId }) {
  if (status === "conflicted" || status === "expired") {
    const cause = conflictingTransactionId
      ? [
          "The final transaction ",
          transactionLink(conflictingTransactionId),
          " spent one of its inputs.",
        ]
      : "No branch took it in time.";
    return h("p.empty", {}, cause, " It can never enter the ledger, so it is safe to pay again.");
  }
  return [
    progress([
      { label: "Valid", note: "In the tangle", reached: true },
      {
        label: "Included",
        note: branchId ? branchLink(branchId) : "Waiting",
        reached: branchId !== undefined,
      },
      {
        label: "Final",
        note: status === "final" ? "Settled" : "Waiting",
        reached: status === "final",
      },
    ]),
    h("p.support", {}, h("strong", {}, percent(finality)), " of the supply stands behind it"),
    finalityMeter(finality),
  ];
}

/** @param {Api["Input"][]} entries */
function scriptList(entries) {
  const page = pageOf(entries);
  const items = page.items.map(({ outputId, unlockData, output }) =>
    h(
      "li",
      {},
      h("div.spread", {}, idLink("outputs", outputId), output && amount(output.amount)),
      output && constraints(output),
      unlockData && h("p.unlock", {}, "Unlock data ", copyable(unlockData)),
    ),
  );
  return [h("ul.entries", {}, items), pager(page)];
}
