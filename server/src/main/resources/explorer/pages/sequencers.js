import { call } from "../node/calls.js";
import { capitalOf, colourOf, loadSequencers } from "../node/sequencers.js";
import { CHAIN_STEPS, DELEGATIONS, without } from "../view/columns.js";
import { h } from "../view/dom.js";
import { count, percent, ratio, roughProx, shorten } from "../view/format.js";
import { pagedTable, pageOf, paging, tabbed } from "../view/lists.js";
import { card, facts, figure, figures, heading } from "../view/parts.js";
import {
  addressLink,
  amount,
  badge,
  idLink,
  ledgerText,
  sequencerLink,
  shareBar,
  slotAndTime,
} from "../view/values.js";

/** @param {Api["Sequencer"]} sequencer */
const liveness = (sequencer) => badge(sequencer.live ? "live" : "silent");

/** @param {string | bigint} units */
const rough = (units) => [roughProx(units), h("span.unit", {}, " PROX")];

export async function sequencersPage() {
  const [all, { supply }] = await Promise.all([loadSequencers(0), call("getSupply")]);
  const list = pagedTable(
    [
      ["Sequencer", (each) => sequencerLink(each.sequencerId)],
      ["ID", (each) => h("code.muted", {}, shorten(each.sequencerId)), "wide"],
      ["Status", liveness, "below"],
      [
        "Of supply",
        (each) => shareBar(ratio(capitalOf(each), supply), colourOf(each.sequencerId)),
        "wide",
      ],
      ["Capital", (each) => rough(capitalOf(each)), "end"],
      ["Branches", (each) => count(each.branchesWon), "end wide"],
      ["Least fee", (each) => amount(each.minimumFee), "end wide"],
      ["Margin", (each) => percent(each.marginPermille / 1000), "end wide"],
    ],
    pageOf(all),
    "This ledger has no sequencer.",
  );
  const lead =
    "Sequencers issue the milestones and branches. Anyone can take any name, so go by the ID.";
  return {
    title: "Sequencers",
    content: [heading("Sequencers", { lead }), card("All sequencers", list)],
  };
}

/** @param {string} sequencerId */
export async function sequencerPage(sequencerId) {
  const [sequencer, { supply }, lists] = await Promise.all([
    call("getSequencer", { sequencerId }),
    call("getSupply"),
    tabbed({
      Milestones: async () =>
        pagedTable(
          CHAIN_STEPS,
          await call("listChainHistory", { chainId: sequencerId, ...paging() }),
          "It has issued none.",
        ),
      Delegations: async () =>
        pagedTable(
          without(DELEGATIONS, "Sequencer"),
          await call("listDelegations", { sequencerId, ...paging() }),
          "Nobody delegates to it.",
        ),
    }),
  ]);
  const name = sequencer.name || shorten(sequencer.sequencerId);
  const content = [
    heading(
      h("span.sequencer", { "--colour": colourOf(sequencer.sequencerId) }, ledgerText(name)),
      { id: sequencer.sequencerId, badges: [badge("sequencer"), liveness(sequencer)] },
    ),
    figures(
      figure(
        "Share of the supply",
        percent(ratio(capitalOf(sequencer), supply)),
        "Own and frozen capital",
      ),
      figure("Own capital", rough(sequencer.ownCapital), "On its chain"),
      figure("Frozen capital", rough(sequencer.frozenCapital), "Delegated to it"),
      figure("Branches won", count(sequencer.branchesWon), "On this lineage"),
    ),
    card(
      "Details",
      facts({
        Controller: addressLink(sequencer.controller),
        "Own capital": amount(sequencer.ownCapital),
        "Least fee": amount(sequencer.minimumFee),
        Margin: `${percent(sequencer.marginPermille / 1000)} of what delegations earn`,
        "Last seen": slotAndTime(sequencer.lastSeenSlot),
        Tip: idLink("outputs", sequencer.outputId),
      }),
    ),
    lists,
  ];
  return { title: `Sequencer ${name}`, content };
}
