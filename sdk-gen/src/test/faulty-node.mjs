// A node with faults, for every SDK's tests: `node faulty-node.mjs [DEVNET_URL]` prints its URL.
// A client takes URL/FAULT/NAME as its node; what a fault remembers is kept for each NAME.
//
// Before the devnet:
//   tampering    builds pay another recipient
//   dead-target  builds pay their fee to a sequencer that does not exist
//   newer        answers have unknown fields, and every `type` and `state` an unknown value
//   lossy        every other answer is lost, after the devnet has acted on the request
// With no devnet:
//   signed, refused, reissued   builds the vector of that list whose index NAME starts with
//   echo         projectInflation answers with the amount that it was given
//   busy         the first two requests are `overloaded`; `version` then counts the requests
//   silent       never answers
//   gateway      answers as a proxy does whose node is down
//   unheard      like signed, but no answer to a submission arrives
//   conflicted   like signed, but another transaction has spent the inputs
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";

const here = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), "utf8"));
const vectors = here("resources/vectors.json");
const { schemas } = here("../../../rpc-spec/target/classes/openapi.json").components;
const devnet = process.argv[2];
const LOST = Symbol("the connection is closed with no answer");

/** An answer with the specification's examples in all the required fields that are not given. */
function answer(name, fields) {
  const { required, properties } = schemas[name];
  const example = (field) => properties[field].example ?? [];
  return { ...Object.fromEntries(required.map((field) => [field, example(field)])), ...fields };
}
const ok = (name, fields) => ({ status: 200, body: answer(name, fields) });
const problem = (status, code, detail, retryable = false) => ({
  status,
  body: answer("Problem", { status, code, detail, retryable }),
});

async function forward({ method, path, body }) {
  const headers = { "content-type": "application/json" };
  const response = await fetch(devnet + path, body ? { method, headers, body } : { method });
  return { status: response.status, body: await response.json() };
}

/** Forwards, and alters a built transaction along with its signing payload. */
async function altered(request, pattern, replacement) {
  const reply = await forward(request);
  if (reply.body.unsignedTransaction) {
    const { ledgerId } = (await forward({ method: "GET", path: "/v1/ledger" })).body;
    const unsigned = reply.body.unsignedTransaction.replace(pattern, replacement);
    const hash = createHash("sha256")
      .update("proxima/tx")
      .update(ledgerId + unsigned, "hex");
    Object.assign(reply.body, {
      unsignedTransaction: unsigned,
      signingPayload: hash.digest("hex"),
    });
  }
  return reply;
}

function newer(value, key) {
  if (Array.isArray(value)) return value.map((item) => newer(item));
  if (key === "type" || key === "state") return "not_invented_yet";
  if (value === null || typeof value !== "object") return value;
  const fields = Object.entries(value).map(([name, field]) => [name, newer(field, name)]);
  return { ...Object.fromEntries(fields), addedLater: { amount: [1.5, null] } };
}

/** A node that builds one vector, and accepts only the bytes that the ledger signed for it. */
async function replay(list, { name, path, body }, memory, outcome = "final") {
  const vector = vectors[list][parseInt(name)];
  const winner = vector.second ?? vector;
  memory.seen ??= new Set();
  if (path === "/v1/ledger") return ok("Ledger", { ...vectors.ledger, tickMillis: 1 });
  if (path.startsWith("/v1/ledger/time")) return ok("LedgerTime", vector.now);
  if (path.startsWith("/v1/sequencers")) {
    const items = (vector.sequencers ?? []).map((fields) => answer("Sequencer", fields));
    return ok("SequencerPage", { items });
  }
  if (path.startsWith("/v1/transactions/build")) {
    const { unsigned, signingPayload } = vector;
    return ok("BuiltTransaction", { unsignedTransaction: unsigned, signingPayload, fee: "1" });
  }
  if (path === "/v1/transactions") {
    const known = [vector, winner].find((one) => one.transaction === JSON.parse(body).transaction);
    if (!known) return problem(422, "invalid_transaction", `not the vector's bytes: ${body}`);
    memory.seen.add(known.transactionId);
    // The ID is a lie: a client must compute its own.
    return ok("Submission", { transactionId: "00".repeat(32) });
  }
  const transactionId = path.split("/")[3];
  if (!memory.seen.has(transactionId)) return problem(404, "not_found", "never seen");
  if (!memory.seen.has(winner.transactionId)) {
    await sleep(100);
    return ok("TransactionStatus", { transactionId, status: "pending" });
  }
  const status = transactionId === winner.transactionId ? outcome : "conflicted";
  return ok("TransactionStatus", { transactionId, status, branchId: "01".repeat(32) });
}

const faults = {
  tampering: (request) => altered(request, /4600a0[0-9a-f]{64}/, `4600a0${"66".repeat(32)}`),
  "dead-target": (request) => altered(request, /4a03a0[0-9a-f]{64}/, `4a03a0${"de".repeat(32)}`),
  newer: (request) => forward(request).then(({ status, body }) => ({ status, body: newer(body) })),
  lossy: (request, { count }) => forward(request).then((reply) => (count % 2 ? LOST : reply)),
  signed: (request, memory) => replay("signed", request, memory),
  refused: (request, memory) => replay("refused", request, memory),
  reissued: (request, memory) => replay("reissued", request, memory),
  conflicted: (request, memory) => replay("signed", request, memory, "conflicted"),
  async unheard(request, memory) {
    const reply = await replay("signed", request, memory);
    return request.path === "/v1/transactions" ? LOST : reply;
  },
  echo({ path, body }) {
    const call = body ? JSON.parse(body) : undefined;
    const amount = call?.params.amount ?? new URLSearchParams(path.split("?")[1]).get("amount");
    const result = newer(answer("InflationProjection", { amount }));
    return { status: 200, body: call ? { jsonrpc: "2.0", id: call.id, result } : result };
  },
  busy: (_, { count }) =>
    count <= 2
      ? problem(503, "overloaded", "try again", true)
      : ok("NodeInfo", { version: `${count}`, limits: answer("Limits") }),
  silent: () => new Promise(() => {}),
  gateway: () => ({ status: 502, body: "<html>Bad Gateway</html>" }),
};

const memories = new Map();
const server = createServer(async (incoming, response) => {
  const [, fault, name, ...rest] = incoming.url.split("/");
  const memory = memories.get(`${fault}/${name}`) ?? { count: 0 };
  memories.set(`${fault}/${name}`, memory);
  memory.count++;
  try {
    const request = { name, method: incoming.method, path: `/${rest.join("/")}` };
    const reply = await faults[fault]({ ...request, body: await text(incoming) }, memory);
    if (reply === LOST) return response.destroy();
    response.writeHead(reply.status, { "content-type": "application/json" });
    response.end(typeof reply.body === "string" ? reply.body : JSON.stringify(reply.body));
  } catch (error) {
    response.writeHead(500).end(String(error));
  }
});
server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}`));
