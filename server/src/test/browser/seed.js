// Puts on the ledger what the tests look at, and hands them its IDs.
import assert from "node:assert/strict";
import { createPrivateKey, sign } from "node:crypto";

export const MARKUP = `<img src=x onerror="document.title='run'"><script>alert(1)</script>`;
export const SENDER = "prxd1x36slx9at870e9rd53d2405n80s4ff94p98pcj4lg2rx2p0ne9lqwpwgll";
export const RECIPIENT = "prxd188m3859xgsjn7pzjjssmnagmnvyf08gg99v4n38nny8wv9l4zw0s0xajlc";
export const UNUSED = "prxd1y8lrrhap2j3xzcntlp2qgm7jyudhhm2td2lyt2jcsal0gluhyxus4gfz8f";

// The key of docs/protocol.md's example.
const senderPublicKey = "8a88e3dd7409f195fd52db2d3cba5d72ca6709bf1d94121bf3748801b40f6f5c";
const key = createPrivateKey({
  key: Buffer.from(`302e020100300506032b657004220420${"01".repeat(32)}`, "hex"),
  format: "der",
  type: "pkcs8",
});

export async function rpc(method, params) {
  const response = await fetch(`${process.env.DEVNET_URL}/rpc`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }),
  });
  const { result, error } = await response.json();
  assert.ok(result, `${method}: ${error?.message}`);
  return result;
}

export async function submit(builder, fields) {
  const built = await rpc(builder, { senderPublicKey, ...fields });
  const signature = sign(null, Buffer.from(built.signingPayload, "hex"), key).toString("hex");
  return rpc("submitTransaction", { transaction: built.unsignedTransaction + signature });
}

async function final({ transactionId }) {
  await rpc("getTransactionStatus", { transactionId, waitFor: "final", timeoutSeconds: 90 });
  const transaction = await rpc("getTransaction", { transactionId });
  assert.equal(transaction.status, "final");
  return transaction;
}

export default async function seed() {
  await final(await rpc("requestFunds", { address: SENDER, amount: "100000000000" }));
  const { sequencerId } = (await rpc("listSequencers")).items.find(
    ({ name }) => name === "sequencer-1",
  );
  const small = Array(24).fill({ to: RECIPIENT, amount: "2000000" });
  const lock = { type: "multisignature", threshold: 2, signers: [SENDER, RECIPIENT] };
  const idle = { type: "deadline", address: SENDER, deadlineSlot: 4_000_000_000 };
  const submissions = [
    await submit("buildTransfer", {
      payments: [{ to: RECIPIENT, amount: "1234567891", memo: MARKUP }, ...small],
    }),
    await submit("buildChainCreation", {
      amount: "50000000",
      data: Buffer.from(MARKUP).toString("hex"),
    }),
    await submit("buildDelegation", { sequencerId, amount: "10000000000" }),
    await submit("buildCustomTransaction", {
      outputs: [lock, idle].map((lock) => ({ amount: "5000000", lock })),
    }),
  ];
  const [payment, chain, delegation, covenant] = await Promise.all(submissions.map(final));
  const chainOf = ({ outputs }) => outputs.find((output) => output.chainId).chainId;
  process.env.SEEDED = JSON.stringify({
    sequencerId,
    paymentId: payment.id,
    branchId: payment.branchId,
    spentOutputId: payment.inputs[0].outputId,
    covenantId: covenant.outputs[0].id,
    idleOutputId: covenant.outputs[1].id,
    chainId: chainOf(chain),
    delegationId: chainOf(delegation),
  });
}
