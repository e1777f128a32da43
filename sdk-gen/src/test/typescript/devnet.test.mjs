import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as sdk from "proxima-sdk";
import { devnet, faulty } from "./nodes.mjs";

const { ApiError, Key, Wallet, prox } = sdk;

/** A funded wallet that works through the client, and an empty one. */
async function wallets(client = devnet) {
  const alice = await Wallet.open(client, await Key.generate());
  const funding = await devnet.requestFunds({ address: alice.address, amount: prox(1000) });
  await devnet.waitForFinality(funding.transactionId);
  return [alice, await Wallet.open(devnet, await Key.generate())];
}

async function take(items, count = Infinity) {
  const taken = [];
  for await (const item of items) {
    if (taken.push(item) === count) break;
  }
  return taken;
}

describe("a devnet", { concurrency: true, timeout: 240_000 }, () => {
  test("pay, page and verify proofs", async () => {
    const [alice, { address }] = await wallets();
    const amounts = [prox(2), prox(3), prox(4)];
    const sent = await alice.transfer(amounts.map((amount) => ({ to: address, amount })));
    const { transactionId, fee } = await sent.waitForFinality();
    assert.equal((await alice.balance("final")).total, prox(991) - fee);

    const outputs = await take(devnet.iterateAddressOutputs({ address, at: "final", limit: 2 }));
    assert.deepEqual(
      outputs.map((output) => output.amount),
      amounts,
    );

    const [{ id, bytes }] = outputs;
    const proof = await devnet.getOutputProof({ outputId: id, at: "final" });
    const { stateRoot } = await devnet.getBranch({ branch: proof.branchId });
    assert.deepEqual(await sdk.verifyOutputProof(proof, stateRoot, id), { amount: prox(2), bytes });
    const inclusion = await devnet.getTransactionProof({ transactionId });
    const added = await devnet.getBranch({ branch: inclusion.branchId });
    assert.ok(await sdk.verifyTransactionProof(inclusion, added.stateRoot, transactionId));
  });

  test("the feed loses and repeats nothing when answers are lost", async () => {
    const [alice, bob] = await wallets();
    const after = (await devnet.getBranch({ branch: "final" })).id;
    const pay = async (memo) =>
      (await alice.transfer({ to: bob.address, amount: prox(5), memo })).waitForFinality();
    const receipts = await Promise.all(["one", "two"].map(pay));
    const params = { after, addresses: [bob.address], finalOnly: true, limit: 1 };
    const seen = [];
    for await (const event of faulty("lossy").followFeed(params)) {
      if (seen.push(...event.transactions.map(({ id }) => id)) >= 2) break;
    }
    assert.deepEqual(
      seen,
      receipts.map((receipt) => receipt.transactionId),
    );
  });

  test("delegate", async () => {
    const [alice] = await wallets();
    const [{ sequencerId }] = (await devnet.listSequencers()).items;
    const sent = await alice.delegate({ sequencerId, amount: prox(500) });
    const { chainId } = await sent.waitForFinality();
    const delegation = await devnet.getDelegation({ chainId });
    assert.deepEqual([delegation.owner, delegation.sequencerId], [alice.address, sequencerId]);
  });

  test("errors are typed, over REST and JSON-RPC and in a batch", async () => {
    const poor = await Wallet.open(devnet, await Key.generate());
    const payment = poor.transfer({ to: poor.address, amount: prox(5) });
    await assert.rejects(payment, { name: "ApiError", code: "insufficient_funds" });
    await assert.rejects(devnet.rpc.getBalance({ address: "x" }), { code: "invalid_address" });
    const [balance, error] = await devnet.batch([
      ["getBalance", { address: poor.address }],
      ["getBalance", { address: "x" }],
    ]);
    assert.equal(balance.total, 0n);
    assert.ok(error instanceof ApiError);
  });

  test("a tampered build is refused", async () => {
    const [alice, bob] = await wallets(faulty("tampering"));
    const payment = alice.transfer({ to: bob.address, amount: prox(5) });
    await assert.rejects(payment, sdk.UnsafeTransactionError);
  });

  test("with its tag-along target down, a payment happens exactly once", async () => {
    const [alice, bob] = await wallets(faulty("dead-target"));
    const sent = await alice.transfer({ to: bob.address, amount: prox(5) });
    const { fee } = await sent.waitForFinality();
    await assert.rejects(devnet.waitForFinality(sent.transactionId), { status: "conflicted" });
    assert.equal((await bob.balance("final")).total, prox(5));
    assert.equal((await alice.balance("final")).total, prox(995) - fee);
  });

  test("unknown fields and values do no harm", async () => {
    const newer = faulty("newer");
    const [alice, bob] = await wallets(newer);
    await (await alice.transfer({ to: bob.address, amount: prox(5) })).waitForFinality();
    const [output] = await take(newer.iterateAddressOutputs({ address: bob.address }));
    assert.deepEqual([output.amount, output.lock.type], [prox(5), "not_invented_yet"]);
  });
});
