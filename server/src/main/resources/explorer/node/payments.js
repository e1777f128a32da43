import { call, remembering } from "./calls.js";

const SEARCHED_PER_BRANCH = 100;

const ordinaryOf = remembering(async (/** @type {string} */ branch) => {
  const { items } = await call("listBranchTransactions", { branch, limit: SEARCHED_PER_BRANCH });
  return items.filter((transaction) => transaction.type === "ordinary").reverse();
});

/**
 * Some ordinary transactions of these branches, newest first. It stops asking once it has enough.
 * @param {Api["Branch"][]} branches
 * @param {number} wanted
 */
export async function recentPayments(branches, wanted) {
  const found = [];
  const readable = branches.filter((branch) => branch.predecessorId);
  while (found.length < wanted && readable.length > 0) {
    const asked = readable.splice(0, 4).map((branch) => ordinaryOf(branch.id).catch(skipIfLost));
    found.push(...(await Promise.all(asked)).flat());
  }
  return found.slice(0, wanted);
}

/**
 * A branch may be orphaned since it was listed, or be older than the node's snapshot.
 * @param {import("./calls.js").NodeError} error
 * @returns {Api["Transaction"][]}
 */
function skipIfLost(error) {
  if (error.code?.startsWith("branch_")) return [];
  throw error;
}
