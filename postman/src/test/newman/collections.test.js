// Runs the committed files, unedited, against the devnet at DEVNET_URL.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import newman from "newman";

const { DEVNET_URL, PROXIMA_ADMIN_TOKEN } = process.env;
assert.ok(DEVNET_URL && PROXIMA_ADMIN_TOKEN, "set DEVNET_URL and PROXIMA_ADMIN_TOKEN");

const file = (name) => fileURLToPath(new URL(`../../../proxima-${name}.json`, import.meta.url));

async function run(collection, variables, options) {
  const summary = await promisify(newman.run)({
    collection: file(`${collection}.postman_collection`),
    environment: file("devnet.postman_environment"),
    envVar: Object.entries({ baseUrl: DEVNET_URL, ...variables }).map(([key, value]) => ({
      key,
      value,
    })),
    timeout: 300_000,
    ...options,
  });
  const checked = new Set(
    summary.run.executions.filter(({ assertions }) => assertions).map(({ id }) => id),
  );
  const requests = [];
  summary.collection.forEachItem(({ id, name }) =>
    requests.push({ name, checked: checked.has(id) }),
  );
  const failures = summary.run.failures.map(
    ({ source, error }) => `${source.name}: ${error.message}`,
  );
  return { requests, failures };
}

describe("on a fresh devnet", { concurrency: true }, () => {
  for (const collection of ["rest", "json-rpc", "flows"]) {
    test(`every request of the ${collection} collection succeeds`, async (context) => {
      const { requests, failures } = await run(collection, { adminToken: PROXIMA_ADMIN_TOKEN });

      assert.deepEqual(failures, []);
      assert.deepEqual(
        requests.filter(({ checked }) => !checked),
        [],
      );
      context.diagnostic(`${requests.length} requests`);
    });
  }

  test("a request works by itself, making all that it needs", async () => {
    const { requests, failures } = await run("rest", {}, { folder: "Build a release request" });

    assert.deepEqual(failures, []);
    assert.equal(requests.filter(({ checked }) => checked).length, 1);
  });

  test("without a token, the admin requests are skipped", async () => {
    const { requests, failures } = await run("rest", {}, { folder: "Admin" });

    assert.deepEqual(failures, []);
    assert.ok(requests.every(({ checked }) => !checked));
  });

  test("a value of the user's own wins, and a refusal of it fails the run", async () => {
    const { failures } = await run(
      "json-rpc",
      { address: "prxd1mistyped" },
      { folder: "getBalance" },
    );

    assert.match(failures[0], /invalid_address/);
  });
});
