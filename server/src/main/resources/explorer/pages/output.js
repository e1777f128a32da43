import { call, ifFound, NodeError } from "../node/calls.js";
import { h } from "../view/dom.js";
import { count, shorten, slotOf } from "../view/format.js";
import { constraints, holder, lockName } from "../view/outputs.js";
import { card, facts, figure, figures, heading } from "../view/parts.js";
import {
  addressLink,
  amount,
  badge,
  chainLink,
  copyable,
  ledgerText,
  slotAndTime,
  transactionLink,
} from "../view/values.js";

/** @param {string} outputId */
export async function outputPage(outputId) {
  const { output, state, spentBy } = await find(outputId);
  const { id = outputId, lock } = output;
  // The initial outputs have the timestamp zero, and no transaction.
  const origin = id.startsWith("0".repeat(10)) ? "The genesis" : transactionLink(id.slice(0, -2));
  const content = [
    heading("Output", { id, badges: badge(state) }),
    figures(
      figure("Amount", amount(output.amount), `Since slot ${count(slotOf(id))}`),
      figure("Lock", lockName(output), holder(output)),
    ),
    card(
      "Details",
      facts({
        "Created by": origin,
        "Spent by": spentBy && transactionLink(spentBy),
        Owner: addressLink(output.owner),
        Chain: output.chainId && chainLink(output.chainId),
        Target: lock.chainId && chainLink(lock.chainId),
        "Returns to": addressLink(lock.sender),
        Deadline: lock.deadlineSlot !== undefined && slotAndTime(lock.deadlineSlot),
        "Secret's hash": lock.hash && copyable(lock.hash),
        Signers: lock.signers && h("span.several", {}, lock.signers.map(addressLink)),
        "Locked until": output.timelockSlot !== undefined && slotAndTime(output.timelockSlot),
        Inflation: output.inflation && amount(output.inflation),
        Memo: ledgerText(output.memo),
        Bytes: copyable(output.bytes),
      }),
    ),
    card("Constraints", h("div.padded", {}, constraints(output))),
  ];
  return { title: `Output ${shorten(id)}`, content };
}

/**
 * An output that no branch holds is still known from its transaction.
 * @param {string} outputId
 */
async function find(outputId) {
  const held = await ifFound(call("getOutput", { outputId }));
  if (held) return { ...held, state: held.spent ? "spent" : "unspent" };
  const transaction = await ifFound(
    call("getTransaction", { transactionId: outputId.slice(0, -2) }),
  );
  const output = transaction?.outputs[parseInt(outputId.slice(-2), 16)];
  if (!output) throw new NodeError("not_found", `This node knows no output ${outputId}.`);
  return { output, state: transaction.status ?? "pending", spentBy: undefined };
}
