import { call, remembering } from "../node/calls.js";
import { head } from "../node/ledger.js";
import { colourOf, knownSequencer } from "../node/sequencers.js";
import { h, svg } from "./dom.js";
import { count } from "./format.js";

const COLUMN = 58;
const ROW = 32;
const MOST_RIVALS = 6;

/** @param {number} slot */
const ask = async (slot) => (await call("listSlotBranches", { slot })).items;
const settled = remembering(ask);

/** @param {number} slot */
export const rivalsOf = (slot) => (slot < (head.sync?.finalSlot ?? 0) ? settled(slot) : ask(slot));

/**
 * A stretch of the lineage as a trunk, with the rivals of each slot branching off it.
 * @param {Api["Branch"][]} lineage newest first
 */
export async function branchTree(lineage) {
  // The slot before each shows where there is a gap, and any orphans in it.
  const around = lineage.flatMap(({ slot }, i) =>
    i < lineage.length - 1 ? [slot, slot - 1] : [slot],
  );
  const slots = [...new Set(around)].reverse();
  const rivals = await Promise.all(slots.map(rivalsOf));
  const orphans = rivals.map((all) =>
    all.filter(({ id }) => !lineage.some((own) => own.id === id)),
  );
  const reach = Math.max(
    1,
    Math.ceil(Math.min(MOST_RIVALS, Math.max(...orphans.map((all) => all.length))) / 2),
  );
  const middle = (reach + 0.6) * ROW;
  const xOf = (/** @type {number} */ slot) => (slots.indexOf(slot) + 0.5) * COLUMN;
  const places = [
    ...orphans.flatMap((all) =>
      all.slice(0, MOST_RIVALS).map((branch, i) => ({
        branch,
        onTrunk: false,
        y: middle + ROW * (1 + (i >> 1)) * (i % 2 ? 1 : -1),
      })),
    ),
    ...lineage.map((branch) => ({ branch, onTrunk: true, y: middle })).reverse(),
  ].map((place) => ({ ...place, x: xOf(place.branch.slot) }));

  const edges = places.map(({ branch, onTrunk, x, y }) => {
    if (!branch.predecessorId) return undefined;
    const from = places.find((place) => place.branch.id === branch.predecessorId) ?? {
      x: x - COLUMN / 2,
      y,
    };
    const bend = (from.x + x) / 2;
    return svg(onTrunk ? "path.trunk" : "path.twig", {
      d: `M${from.x} ${from.y}C${bend} ${from.y} ${bend} ${y} ${x} ${y}`,
    });
  });
  const labels = slots.map((slot, i) => {
    const hidden = orphans[i].length - MOST_RIVALS;
    return [
      (slots.length - i) % 2 === 1 &&
        svg("text", { x: xOf(slot), y: 2 * middle + 18 }, count(slot)),
      hidden > 0 && svg("text", { x: xOf(slot), y: 2 * middle + 2 }, `+${hidden}`),
    ];
  });
  const [width, height] = [slots.length * COLUMN, 2 * middle + 26];
  return h(
    "div.tree.holds",
    {},
    svg(
      "svg",
      {
        viewBox: `0 0 ${width} ${height}`,
        width,
        height,
        role: "group",
        "aria-label": "Tree of branches",
      },
      edges,
      labels,
      places.map(marker),
    ),
  );
}

/** @param {{branch: Api["Branch"], x: number, y: number}} place */
function marker({ branch, x, y }) {
  const maker = branch.sequencerId
    ? (knownSequencer(branch.sequencerId)?.name ?? "a retired sequencer")
    : "the genesis";
  const title = `Slot ${count(branch.slot)} by ${maker}, ${branch.status}`;
  const size = branch.status === "orphaned" ? 7 : 10;
  return svg(
    "a",
    {
      href: `/branches/${branch.id}`,
      "data-status": branch.status,
      "--colour": colourOf(branch.sequencerId),
    },
    svg("title", {}, title),
    svg("path", { d: `M${x - size} ${y}l${size} ${-size}l${size} ${size}l${-size} ${size}z` }),
  );
}
