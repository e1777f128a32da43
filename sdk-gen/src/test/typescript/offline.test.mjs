import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { inspect } from "node:util";
import * as sdk from "proxima-sdk";
import { faulty } from "./nodes.mjs";

const vectors = JSON.parse(readFileSync(process.env.VECTORS, "utf8"), (name, value) =>
  ["amount", "fee", "units"].includes(name) ? BigInt(value) : value,
);
const prefix = vectors.ledger.addressPrefix;
const sender = await sdk.Key.fromSeed(vectors.keys[0].seed);

async function send(
  client,
  { payments, delegation, tagAlongSequencerId },
  signer = sender,
  onSigned,
) {
  const wallet = await sdk.Wallet.open(client, signer, { tagAlongSequencerId, onSigned });
  return delegation ? wallet.delegate(delegation) : wallet.transfer(payments);
}

function each(list, check) {
  describe(list, { concurrency: true }, () => {
    vectors[list].forEach((vector, index) =>
      test(vector.name ?? `#${index}`, () => check(vector, index)),
    );
  });
}

each("keys", async ({ seed, pkcs8, publicKey, address }) => {
  const pem = `\ufeff-----BEGIN PRIVATE KEY-----\r\n${pkcs8}\r\n-----END PRIVATE KEY-----\r\n`;
  const key = await sdk.Key.fromPem(pem);
  assert.deepEqual([key.exportSeed(), key.publicKey], [seed, publicKey]);
  assert.equal(await sdk.addressOf(publicKey, prefix), address);
  assert.ok(!`${inspect(key)}${JSON.stringify(key)}`.includes(seed));
});

each("addresses", ({ text, hash }) =>
  hash
    ? assert.equal(sdk.parseAddress(text, prefix), hash)
    : assert.throws(() => sdk.parseAddress(text, prefix), RangeError),
);

each("amounts", ({ text, units, formatted }) =>
  formatted
    ? assert.deepEqual([sdk.prox(text), sdk.formatProx(units)], [units, formatted])
    : assert.throws(() => sdk.prox(text), RangeError),
);

each("signed", async (vector, index) => {
  const sent = await send(faulty("signed", index), vector);
  const { transactionId, fee, chainId } = await sent.waitForFinality();
  assert.deepEqual(
    [transactionId, fee, chainId],
    [vector.transactionId, vector.fee, vector.chainId],
  );
});

each("refused", async (vector, index) => {
  const signer = { publicKey: sender.publicKey, sign: () => assert.fail("it was signed") };
  await assert.rejects(send(faulty("refused", index), vector, signer), sdk.UnsafeTransactionError);
});

each("reissued", async (vector, index) => {
  const journal = [];
  const sent = await send(faulty("reissued", index), vector, sender, (id) => journal.push(id));
  const { transactionId, fee } = await sent.waitForFinality({ timeoutMillis: 60_000 });
  assert.deepEqual([transactionId, fee], [vector.second.transactionId, vector.second.fee]);
  assert.deepEqual(journal, [vector.transactionId, transactionId]);
});

each("outputProofs", async ({ proof, trustedStateRoot, id, verdict, output, amount }) => {
  const result = sdk.verifyOutputProof(proof, trustedStateRoot, id);
  if (verdict === "invalid") await assert.rejects(result, sdk.InvalidProofError);
  else assert.deepEqual(await result, output && { amount, bytes: output });
});

each("transactionProofs", async ({ proof, trustedStateRoot, id, verdict }) => {
  const result = sdk.verifyTransactionProof(proof, trustedStateRoot, id);
  if (verdict === "invalid") await assert.rejects(result, sdk.InvalidProofError);
  else assert.equal(await result, verdict === "present");
});

describe("a faulty node", { concurrency: true }, () => {
  const [payment] = vectors.signed;

  test("an amount that a double cannot hold survives a round trip", async () => {
    const [client, amount] = [faulty("echo"), 9007199254740993n];
    assert.equal((await client.projectInflation({ amount })).amount, amount);
    assert.equal((await client.rpc.projectInflation({ amount })).amount, amount);
  });

  test("a read is tried again, and the faucet is not", async () => {
    assert.equal((await faulty("busy").getNodeInfo()).version, "3");
    const funding = faulty("busy").requestFunds({ address: "any", amount: 1n });
    await assert.rejects(funding, { name: "ApiError", code: "overloaded", retryable: true });
  });

  test("silence and a proxy's error page are transport errors", async () => {
    const silent = faulty("silent", 0, { timeoutMillis: 50, retries: 0 });
    await assert.rejects(silent.getLedger(), sdk.TransportError);
    await assert.rejects(faulty("gateway").getLedger({ retries: 0 }), /TransportError.*HTTP 502/);
    const signal = AbortSignal.timeout(50);
    await assert.rejects(faulty("silent").getLedger({ signal }), { name: "TimeoutError" });
  });

  test("a submission with no answer names the transaction to wait for", async () => {
    const client = faulty("unheard");
    const error = await send(client, payment).catch((thrown) => thrown);
    assert.ok(error instanceof sdk.OutcomeUnknownError);
    const { transactionId } = await client.waitForFinality(error.transactionIds);
    assert.equal(transactionId, payment.transactionId);
  });

  test("a conflict is a failure, and a time-out is not", async () => {
    const lost = await send(faulty("conflicted"), payment);
    await assert.rejects(lost.waitForFinality(), {
      name: "TransactionFailedError",
      status: "conflicted",
    });
    const wait = faulty("signed").waitForFinality(payment.transactionId, { timeoutMillis: 1 });
    await assert.rejects(wait, sdk.OutcomeUnknownError);
  });

  test("a wallet refuses another ledger, and an amount that is a number", async () => {
    const pinned = sdk.Wallet.open(faulty("signed"), sender, { ledgerId: "00".repeat(32) });
    await assert.rejects(pinned, /the node follows ledger/);
    const payments = [{ ...payment.payments[0], amount: 10 }];
    await assert.rejects(send(faulty("signed"), { payments }), TypeError);
  });
});
