import { call, ifFound } from "../node/calls.js";
import { ledger, slotMillis } from "../node/ledger.js";
import { CHAIN_STEPS, DELEGATIONS } from "../view/columns.js";
import { duration, percent, plural, shorten, words } from "../view/format.js";
import { pagedTable, paging } from "../view/lists.js";
import { card, facts, figure, figures, heading } from "../view/parts.js";
import {
  addressLink,
  amount,
  badge,
  change,
  idLink,
  sequencerLink,
  slotAndTime,
} from "../view/values.js";

/** @type {Record<string, string>} */
const MEANINGS = {
  open: "Its owner may move it, or its sequencer freeze it",
  frozen: "Working for its sequencer",
  revocable: "Its owner's alone, for now",
  released: "Its owner's alone, until offered again",
};

export async function delegationsPage() {
  const lead =
    "Tokens lent to a sequencer, which pays their owner a share of the inflation in advance and can never spend them.";
  const list = pagedTable(
    DELEGATIONS,
    await call("listDelegations", paging()),
    "Nobody delegates yet.",
  );
  return {
    title: "Delegations",
    content: [heading("Delegations", { lead }), card("All delegations", list)],
  };
}

/** @param {string} chainId */
export async function delegationPage(chainId) {
  const delegation = await ifFound(call("getDelegation", { chainId }));
  const title = `Delegation ${shorten(chainId)}`;
  // Once it has ended, its history is what remains.
  if (!delegation) return { title, content: [], redirect: `/chains/${chainId}` };
  const steps = await call("listDelegationHistory", { chainId, ...paging() });
  const { state, maxFreezeEpochs, windowStartSlot, windowEndSlot } = delegation;
  const content = [
    heading("Delegation", {
      id: delegation.chainId,
      badges: [badge(state), delegation.compulsory && badge("compulsory")],
    }),
    figures(
      figure("Amount", amount(delegation.amount), "With its earnings"),
      figure("Earned", change(delegation.earnings), "Paid in advance"),
      figure("State", words(state), MEANINGS[state]),
    ),
    card(
      "Terms",
      facts({
        Owner: addressLink(delegation.owner),
        Sequencer: sequencerLink(delegation.sequencerId),
        "Owner's window opens": windowStartSlot !== undefined && slotAndTime(windowStartSlot),
        "Owner's window closes": windowEndSlot !== undefined && slotAndTime(windowEndSlot),
        "Longest freeze": `${plural(maxFreezeEpochs, "epoch")}, about ${duration(maxFreezeEpochs * ledger.epochSlots * slotMillis())}`,
        "Least share": `${percent(delegation.minSharePermille / 1000)} of the inflation`,
        Tip: idLink("outputs", delegation.outputId),
      }),
    ),
    card(
      "History",
      pagedTable(CHAIN_STEPS, steps, "It has not moved since this node's first state."),
    ),
  ];
  return { title, content };
}
