// Real things on a devnet for the requests to name, so that each of them works by itself.
const AMOUNT = "250000000";

/**
 * Made on first use, and kept for as long as the ledger is the same.
 * @type {Record<string, () => string | Promise<string>>}
 */
const LASTING = {
  async senderPublicKey() {
    const publicKey = newKey();
    await finalised(
      await rpc("requestFunds", { address: addressOf(publicKey), amount: "100000000000" }),
    );
    return publicKey;
  },
  address: async () => addressOf(await variable("senderPublicKey")),
  recipient: newRecipient,
  sequencerId: async () =>
    (await rpc("getNodeInfo")).sequencerIds[0] ??
    (await rpc("listSequencers")).items[0].sequencerId,
  transactionId: async () => (await transact("buildTransfer", await payment())).id,
  outputId: async () => `${await variable("transactionId")}00`,
  async covenantOutputId() {
    const lock = { type: "deadline", address: await variable("address"), deadlineSlot: 4000000000 };
    return (await transact("buildCustomTransaction", { outputs: [{ amount: AMOUNT, lock }] }))
      .outputs[0].id;
  },
  chainId: async () => chainOf(await transact("buildChainCreation", { amount: AMOUNT })),
  delegationId: () => delegate({}),
  // It asks for all the inflation, so its sequencer leaves it open for its owner to change.
  openDelegationId: () => delegate({ minSharePermille: 1000 }),
};

/**
 * Made anew for each request.
 * @type {Record<string, () => string | Promise<string>>}
 */
const FRESH = {
  slot: async () => String((await rpc("getSyncStatus")).finalSlot),
  paymentBranchId: async () =>
    (await rpc("getTransactionStatus", { transactionId: await variable("transactionId") }))
      .branchId,
  unsignedTransaction: async () =>
    (await build("buildTransfer", await payment())).unsignedTransaction,
  signedTransaction: async () => signed(await variable("unsignedTransaction")),
  async frozenDelegationId() {
    const { state } = await delegation(await variable("delegationId"));
    const usable = state === "open" || state === "frozen";
    const chainId = usable ? stored("delegationId") : store("delegationId", await delegate({}));
    for (let tries = 0; tries < 120; tries++) {
      if ((await delegation(chainId)).state === "frozen") return chainId;
      await new Promise((wake) => setTimeout(wake, 500));
    }
    throw new Error(`the sequencer does not freeze delegation ${chainId}`);
  },
  releaseSignature: async () =>
    signFor("proxima/release", (await delegation(stored("frozenDelegationId"))).outputId),
  async peerEndpoint() {
    if (!(await rpc("getNodeInfo")).nodeId) skip("start the devnet with --peer-port 0");
    // The node's own API port: a peer that never connects, and so disturbs no other program.
    return stored("baseUrl").split("/")[2];
  },
};

/**
 * @param {string} method
 * @returns {Promise<any>}
 */
function rpc(method, params = {}) {
  const request = {
    url: `${stored("baseUrl")}/rpc`,
    method: "POST",
    header: { "Content-Type": "application/json", "X-API-Key": stored("apiKey") },
    body: { mode: "raw", raw: JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }) },
  };
  return new Promise((resolve, reject) => {
    pm.sendRequest(request, (failure, response) => (failure ? reject(failure) : resolve(response)));
  }).then(
    (response) =>
      response.json().result ?? Promise.reject(new Error(`${method}: ${response.text()}`)),
  );
}

/** @param {{transactionId: string}} submission */
async function finalised({ transactionId }) {
  const { status } = await rpc("getTransactionStatus", {
    transactionId,
    waitFor: "final",
    timeoutSeconds: 60,
  });
  if (status !== "final") throw new Error(`transaction ${transactionId} is ${status}, not final`);
  return rpc("getTransaction", { transactionId });
}

/** @type {(builder: string, fields: object) => Promise<any>} */
const build = async (builder, fields) =>
  rpc(builder, { senderPublicKey: await variable("senderPublicKey"), ...fields });

/** @type {(builder: string, fields: object) => Promise<any>} */
const transact = async (builder, fields) => {
  const { unsignedTransaction } = await build(builder, fields);
  return finalised(await rpc("submitTransaction", { transaction: signed(unsignedTransaction) }));
};

const payment = async () => ({
  payments: [{ to: await variable("recipient"), amount: AMOUNT, memo: "invoice 1042" }],
});

/** @param {{outputs: {chainId: string}[]}} transaction */
const chainOf = ({ outputs }) => outputs.filter((output) => output.chainId)[0].chainId;

/** @param {object} terms */
const delegate = async (terms) =>
  chainOf(
    await transact("buildDelegation", {
      sequencerId: await variable("sequencerId"),
      amount: "10000000000",
      ...terms,
    }),
  );

/** @param {string} chainId */
const delegation = (chainId) => rpc("getDelegation", { chainId });

let ledgerChecked = false;

/**
 * @param {string} name
 * @returns {Promise<string>}
 */
async function variable(name) {
  if (!LASTING[name] && !FRESH[name]) return stored(name);
  if (!ledgerChecked) {
    const { ledgerId, addressPrefix } = await rpc("getLedger");
    if (ledgerId !== stored("ledgerId"))
      Object.keys(LASTING).forEach((old) => pm.collectionVariables.unset(old));
    store("ledgerId", ledgerId);
    store("addressPrefix", addressPrefix);
    ledgerChecked = true;
  }
  return FRESH[name]
    ? store(name, await FRESH[name]())
    : stored(name) || store(name, await LASTING[name]());
}

/** @param {string} remedy */
function skip(remedy) {
  console.log(`Skipping "${pm.info.requestName}". To send it, ${remedy}.`);
  pm.execution.skipRequest();
}

if (pm.request.auth?.type === "bearer" && !stored("adminToken")) {
  skip("set adminToken to the text of the devnet's admin.token");
} else {
  prepareRequest(variable);
}
