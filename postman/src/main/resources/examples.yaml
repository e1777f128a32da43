# What the REST and JSON-RPC collections send where the specification's example would not work on a
# real ledger, and what they check beyond the answer's fields. scripts/examples.js makes the variables.
description: |
  Start `./proxima devnet` and send any request. The collection's pre-request script first makes
  what the request names: a funded throw-away key, a payment, a chain or a delegation. To name
  your own, set the variable in the environment. The Admin requests are skipped without `adminToken`.

# By the name of a field, in every operation.
values:
  address: "{{address}}"
  chainId: "{{chainId}}"
  controller: "{{address}}"
  cursor: ""
  outputId: "{{outputId}}"
  owner: "{{address}}"
  ownerPublicKey: "{{senderPublicKey}}"
  sender: "{{address}}"
  senderPublicKey: "{{senderPublicKey}}"
  sequencerId: "{{sequencerId}}"
  signature: "{{releaseSignature}}"
  slot: "{{slot}}"
  to: "{{recipient}}"
  transactionId: "{{transactionId}}"

recipes:
  submitTransaction:
    with: {transaction: "{{signedTransaction}}"}
  submitTransactions:
    with: {transactions: ["{{signedTransaction}}"]}
    test: pm.expect(answer.items[0], JSON.stringify(answer)).to.have.property("status");
  getTransactionStatuses:
    with: {transactionIds: ["{{transactionId}}"]}
    test: pm.expect(answer.items[0], JSON.stringify(answer)).to.have.property("status");
  decodeTransaction:
    with: {transaction: "{{unsignedTransaction}}"}
  dryRunTransaction:
    with: {transaction: "{{signedTransaction}}"}
    test: pm.expect(answer.valid).to.equal(true);

  buildTransfer:
    with: {payments: [{to: "{{recipient}}", amount: "250000000", memo: invoice 1042}]}
  buildCustomTransaction:
    with:
      outputs:
        - amount: "250000000"
          lock: {type: multisignature, threshold: 2, signers: ["{{address}}", "{{recipient}}"]}
  buildCovenantSpend:
    with: {outputId: "{{covenantOutputId}}"}
  buildDelegationTopUp:
    with: {chainId: "{{openDelegationId}}"}
  buildDelegationRetarget:
    with: {chainId: "{{openDelegationId}}"}
  buildDelegationRelease:
    with: {chainId: "{{frozenDelegationId}}"}
  buildDelegationReclaim:
    with: {chainId: "{{openDelegationId}}"}

  listOutputs:
    with: {address: "{{address}}"}
  getBalances:
    with: {addresses: ["{{address}}", "{{recipient}}"]}
  validateAddress:
    test: pm.expect(answer.valid).to.equal(true);

  requestDelegationRelease:
    with: {chainId: "{{frozenDelegationId}}"}
  getDelegation:
    with: {chainId: "{{delegationId}}"}
  listDelegationHistory:
    with: {chainId: "{{delegationId}}"}

  listBranchTransactions:
    with: {branch: "{{paymentBranchId}}"}
  listBranchChanges:
    with: {branch: "{{paymentBranchId}}"}
  search:
    with: {query: "{{transactionId}}"}
    test: pm.expect(answer.items).to.have.length.above(0);
  getFeed:
    with: {timeoutSeconds: 10}

  addPeer:
    with: {endpoint: "{{peerEndpoint}}"}
  dropPeer:
    with: {peer: "{{peerEndpoint}}"}

# A further folder of the JSON-RPC collection.
protocol:
  name: Protocol
  description: JSON-RPC itself. The subscriptions need a WebSocket, which a collection file cannot hold.
  requests:
    - name: rpc.discover
      description: The OpenRPC document of every method.
      body: {jsonrpc: "2.0", id: 1, method: rpc.discover}
      test: |
        pm.test("It lists the methods", () => {
          pm.expect(pm.response.json().result.methods.map(({ name }) => name)).to.include("getLedger");
        });
    - name: A batch
      description: Several calls in one request. Match the answers by their `id`.
      body:
        - {jsonrpc: "2.0", id: supply, method: getSupply}
        - {jsonrpc: "2.0", id: branch, method: getBranch, params: {branch: final}}
      test: |
        pm.test("Each call has its answer", () => {
          pm.expect(pm.response.json().map(({ id }) => id)).to.have.members(["supply", "branch"]);
        });
