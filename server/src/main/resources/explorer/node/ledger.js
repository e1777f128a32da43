import { call } from "./calls.js";

/** The API's default share of the supply that makes a branch final. */
export const THETA = 2 / 3;

const CLOCK_CHECK_MILLIS = 60_000;

/** The ledger's constants, once `connect` has finished. */
export const ledger = /** @type {Api["Ledger"]} */ ({});

/** @type {{sync?: Api["SyncStatus"], reachable: boolean}} */
export const head = { reachable: true };

/** @type {Set<() => void>} */
const listeners = new Set();
const clock = { offset: 0, checkedAt: -Infinity };

export async function connect() {
  if (!head.sync) await poll();
}

export const slotMillis = () => ledger.tickMillis * ledger.ticksPerSlot;

/** The time by the node's clock, since the visitor's may be wrong. */
export const nowMillis = () => Date.now() + clock.offset;

/** That time in slots, with their fraction. */
export const nowSlots = () => (nowMillis() - Date.parse(ledger.startTime)) / slotMillis();

/** @param {number} slot */
export const timeOfSlot = (slot) => Date.parse(ledger.startTime) + slot * slotMillis();

/**
 * Calls back when the node has moved on, or has come or gone.
 * @param {() => void} listener
 * @param {AbortSignal} [until]
 */
export function onHead(listener, until) {
  listeners.add(listener);
  until?.addEventListener("abort", () => listeners.delete(listener));
}

export async function watchHead() {
  for (let told = ""; ;) {
    if (!document.hidden) {
      head.reachable = await poll().then(
        () => true,
        () => false,
      );
      const state = JSON.stringify(head);
      if (state !== told) listeners.forEach((listener) => listener());
      told = state;
    }
    const pause = Math.min(Math.max(slotMillis() || 0, 1000), 2500);
    await new Promise((wake) => setTimeout(wake, pause));
  }
}

async function poll() {
  const sync = await call("getSyncStatus");
  // After a gap, a devnet at the same address may be a new ledger.
  if (!head.reachable || Math.abs(Date.now() - clock.checkedAt) > CLOCK_CHECK_MILLIS) {
    const described = await call("getLedger");
    if (ledger.ledgerId && ledger.ledgerId !== described.ledgerId) location.reload();
    Object.assign(ledger, described);
    const asked = Date.now();
    const { time } = await call("getLedgerTime");
    clock.checkedAt = Date.now();
    clock.offset = Date.parse(time) - (asked + clock.checkedAt) / 2;
  }
  head.sync = sync;
}
