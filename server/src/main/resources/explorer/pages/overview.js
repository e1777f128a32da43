import { call } from "../node/calls.js";
import { ledger, slotMillis, timeOfSlot } from "../node/ledger.js";
import { recentPayments } from "../node/payments.js";
import { capitalOf, colourOf, loadSequencers } from "../node/sequencers.js";
import "../tangle/element.js";
import { areaChart, roundUp, stackedBar } from "../view/charts.js";
import { TRANSACTIONS, without } from "../view/columns.js";
import { h } from "../view/dom.js";
import { count, coverageShare, percent, plural, ratio, roughProx } from "../view/format.js";
import { table } from "../view/lists.js";
import { card, columns, figure, figures } from "../view/parts.js";
import { ago, branchLink, sequencerLink } from "../view/values.js";

const CHART_SLOTS = 90;
const RATE_SLOTS = 10;
const LISTED = 6;

export async function overviewPage() {
  const [{ items: branches }, final, { items: periods }, sequencers] = await Promise.all([
    call("listBranches", { limit: 16 }),
    call("getBranch", { branch: "final" }),
    call("getBranchStatistics", { periods: CHART_SLOTS }),
    loadSequencers(),
  ]);
  const latest = branches[0];
  const payments = await recentPayments(branches, LISTED);
  const behind = latest.slot - final.slot;
  const inflation = BigInt(latest.supply) - BigInt(ledger.initialSupply);
  const content = [
    h("h1.unseen", {}, "Overview"),
    figures(
      figure("Latest branch", branchLink(latest.id), sequencerLink(latest.sequencerId)),
      figure(
        "Final branch",
        branchLink(final.id),
        behind > 0 ? `${plural(behind, "slot")} behind` : "Up to date",
      ),
      figure(
        "Throughput",
        [rate(periods, latest.slot).toFixed(1), h("span.unit", {}, " tx/s")],
        "Milestones included",
      ),
      figure(
        "Supply",
        [roughProx(latest.supply), h("span.unit", {}, " PROX")],
        `+${roughProx(inflation)} of inflation`,
      ),
    ),
    h("live-tangle.card"),
    columns(coverageCard(periods, latest), throughputCard(periods)),
    columns(
      sharesCard(sequencers, latest.supply),
      card(
        "Recent transactions",
        h(
          "div.holds",
          {},
          table(
            without(TRANSACTIONS, "From", "Memo", "Age"),
            payments,
            "Only milestones in the last few slots.",
          ),
        ),
        h("a", { href: "/transactions" }, "All transactions"),
      ),
    ),
  ];
  return { title: "Overview", content };
}

/**
 * Transactions a second over the last slots, counting those without a branch.
 * @param {Api["BranchPeriod"][]} periods
 * @param {number} latestSlot
 */
function rate(periods, latestSlot) {
  const slots = Math.min(RATE_SLOTS, latestSlot);
  const recent = periods.filter((period) => period.toSlot > latestSlot - slots);
  return (
    1000 *
    ratio(
      recent.reduce((sum, period) => sum + period.transactionCount, 0),
      slots * slotMillis(),
    )
  );
}

/** @param {Api["BranchPeriod"][]} periods */
const since = (periods) => ago(timeOfSlot(periods[0]?.fromSlot ?? 0)).textContent ?? "";

/**
 * @param {Api["BranchPeriod"][]} periods
 * @param {Api["Branch"]} latest
 */
function coverageCard(periods, latest) {
  const points = periods.map((period) => ({
    slot: period.toSlot,
    value: coverageShare(period),
    title: `Slot ${count(period.toSlot)}: ${percent(coverageShare(period))}`,
  }));
  const chart = areaChart({
    label: "Coverage over time, as a share of twice the supply",
    points,
    top: 1,
    scale: (value) => `${value * 100}%`,
    since: since(periods),
    tone: "good",
    threshold: true,
  });
  return card("Coverage", chart, [
    h("strong", {}, percent(coverageShare(latest))),
    " of twice the supply",
  ]);
}

/** @param {Api["BranchPeriod"][]} periods */
function throughputCard(periods) {
  const points = periods.map(({ toSlot, transactionCount }) => ({
    slot: toSlot,
    value: transactionCount,
    title: `Slot ${count(toSlot)}: ${plural(transactionCount, "transaction")}`,
  }));
  const top = roundUp(Math.max(...points.map(({ value }) => value), 1));
  const chart = areaChart({
    label: "Transactions in each branch",
    points,
    top,
    scale: count,
    since: since(periods),
    tone: "info",
  });
  return card("Transactions per branch", chart, [
    h("strong", {}, count(points.at(-1)?.value ?? 0)),
    " in the latest",
  ]);
}

/**
 * @param {Api["Sequencer"][]} sequencers
 * @param {string} supply
 */
function sharesCard(sequencers, supply) {
  const shareOf = (/** @type {Api["Sequencer"]} */ sequencer) =>
    ratio(capitalOf(sequencer), supply);
  const won = sequencers.reduce((sum, sequencer) => sum + sequencer.branchesWon, 0);
  // By whole percents, so that near equals do not keep changing places.
  const largest = sequencers.toSorted(
    (a, b) => Math.round(100 * shareOf(b)) - Math.round(100 * shareOf(a)),
  );
  const bar = stackedBar(
    largest.map((each) => ({
      share: shareOf(each),
      colour: colourOf(each.sequencerId),
      title: each.name,
    })),
  );
  const list = table(
    [
      ["Sequencer", (each) => sequencerLink(each.sequencerId)],
      ["Capital", (each) => roughProx(capitalOf(each)), "end wide"],
      ["Of supply", (each) => percent(shareOf(each)), "end"],
      ["Of branches", (each) => percent(ratio(each.branchesWon, won)), "end"],
    ],
    largest.slice(0, LISTED - 1),
    "This ledger has no sequencer.",
  );
  return card("Sequencer shares", [bar, list], h("a", { href: "/sequencers" }, "All sequencers"));
}
