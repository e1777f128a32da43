openapi: 3.0.3
info:
  title: Proxima node API
  version: 1.0.0
  license: {name: Apache-2.0, url: "https://www.apache.org/licenses/LICENSE-2.0"}
  description: |
    Every operation is a REST route, and a JSON-RPC 2.0 method named by its `operationId` at `POST /rpc` and on the
    WebSocket `/ws`. JSON-RPC parameters are one object: the route's parameters, or its body's fields.

    - Amounts and coverage are decimal strings of base units; 1 PROX is 1,000,000 of them.
    - IDs and bytes are lower-case hex. Requests may use upper case, `0x` and surrounding spaces.
    - Reads take `at` and name the `branchId` that they reflect. A `cursor` stays on the branch of its first page.
    - Errors are problem documents (RFC 9457) with a stable `code`. Unknown request fields are errors.
    - Answers may gain fields, and a string with `x-extensible-enum` may gain values.
    - The node holds no user's key: build a transaction, sign its `signingPayload` with Ed25519, and submit
      `unsignedTransaction` followed by the signature.

    The examples suit a devnet. Their sender is the first test key of RFC 8032, which `requestFunds` can fund; put in
    the IDs and bytes of your own transactions and chains.
servers:
  - {url: "http://127.0.0.1:8640", description: A node on this machine.}
security: [{}, {apiKey: []}]
tags:
  - {name: Node, description: This node and its peers.}
  - {name: Ledger, description: "The ledger's constants, time, library and supply."}
  - {name: Transactions, description: Submitting transactions and following them to finality.}
  - {name: Building, description: "Unsigned transactions, so that a client needs only Ed25519 and SHA-256."}
  - {name: Outputs, description: Unspent and spent outputs.}
  - {name: Addresses, description: Balances and histories.}
  - {name: Chains, description: Outputs that keep an identity from one transaction to the next.}
  - {name: Sequencers, description: The chains that issue milestones and branches.}
  - {name: Delegations, description: Tokens lent to a sequencer for a share of their inflation.}
  - {name: Branches, description: The committed ledger states.}
  - {name: Tangle, description: Recent sequencer transactions as a graph.}
  - {name: Scripts, description: The EasyFL constraint language.}
  - {name: Search, description: One box for everything.}
  - {name: Feed, description: "Every change of the ledger, in order and resumable."}
  - {name: Faucet, description: Free tokens on a devnet.}
  - {name: Admin, description: Running the node. These need the admin token.}

# Pieces that the rest merges in with `<<`. The JSON documents have them expanded.
x-pieces:
  - &amount {type: string, format: amount, pattern: "^[0-9]{1,19}$", example: "250000000"}
  - &change {type: string, format: signed-amount, pattern: "^-?[0-9]{1,19}$", example: "-250000500"}
  - &hex {type: string, format: hex, pattern: "^ *(0[xX])?([0-9a-fA-F]{2})* *$", example: "c0ffee"}
  - &hash {type: string, format: hex32, pattern: "^ *(0[xX])?[0-9a-fA-F]{64} *$", example: "9f2c5d1e7a8b46c3905e1f7d2b6a4c8e3d0f9a1b7c5e2d4f6a8b0c1d3e5f7a9b"}
  - &transactionId {<<: *hash, example: "0000002a5c1e7a8b46c3905e1f7d2b6a4c8e3d0f9a1b7c5e2d4f6a8b0c1d3e5f"}
  - &branchId {<<: *hash, example: "0000002b01d4f6a8b0c1d3e5f7a9b9f2c5d1e7a8b46c3905e1f7d2b6a4c8e3d0"}
  - &chainId {<<: *hash, example: &aChain "7c5e2d4f6a8b0c1d3e5f7a9b9f2c5d1e7a8b46c3905e1f7d2b6a4c8e3d0f9a1b"}
  - &sequencerId {<<: *hash, example: &aSequencer "192dcda8117b0b9227e11432035e855976411a7557a80f060ace6b6549535ca5"}
  - &publicKey {<<: *hash, example: &aSender "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a"}
  - &outputId {type: string, format: hex33, pattern: "^ *(0[xX])?[0-9a-fA-F]{66} *$", example: &anOutput "00000000003e0fb9707516a2f6fa43f3760399708633f2299ed77c703050b7ec00"}
  - &signature {type: string, format: hex64, pattern: "^ *(0[xX])?[0-9a-fA-F]{128} *$", example: &aSignature "e5564300c360ac729086e2cc806e828a84877f1eb8e5d974d873e065224901555fb8821590a33bacc61e39701cf9b46bd25bf5f0595bbe24655141438e7a100b"}
  - &transaction {<<: *hex, example: "0100000007648a88e3dd7409f195fd52db2d3cba5d72ca6709bf1d94121bf3748801b40f6f5c000100000000003e0fb9707516a2f6fa43f3760399708633f2299ed77c703050b7ec0100000000020037000000000098948c0200234600a0bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb0007460b8472656e74004f00000000000001f40100444a03a0192dcda8117b0b9227e11432035e855976411a7557a80f060ace6b6549535ca5a034750f98bd59fcfc946da45aaabe933be154a4b5094e1c4abf42866505f3c97ee054ef304933a8fd3ecb36a8d1c200ba115a30742069021fb1d78d1b503bdb52f270b958c0175f155eabcf29ed6bdb4b30939e835553e50dccd086ec571ee703"}
  - &address {type: string, format: address, example: prxd1y8lrrhap2j3xzcntlp2qgm7jyudhhm2td2lyt2jcsal0gluhyxus4gfz8f}
  - &recipient {<<: *address, example: &aRecipient prxd188m3859xgsjn7pzjjssmnagmnvyf08gg99v4n38nny8wv9l4zw0s0xajlc}
  - &branch {type: string, format: branch, example: latest}
  - &slot {type: integer, format: int64, minimum: 0, maximum: 4294967295, example: 43}
  - &tick {type: integer, format: int32, minimum: 0, maximum: 127, example: 46}
  - &count {type: integer, format: int64, minimum: 0, example: 2}
  - &small {type: integer, format: int32, minimum: 0, example: 2}
  - &permille {type: integer, format: int32, minimum: 0, maximum: 1000, example: 900}
  - &time {type: string, format: date-time, example: "2026-12-20T12:00:00Z"}
  - &flag {type: boolean, example: true}
  - &memo {type: string, minLength: 1, maxLength: 256, example: invoice 1042}
  - &source {type: string, minLength: 1, maxLength: 65536, example: "add(2, 3)"}
  - &givenCursor {type: string, minLength: 1, maxLength: 512}
  - &cursor {<<: *givenCursor, example: AQAAACsB1Pao}
  - &theta {type: number, format: double, minimum: 0.5, exclusiveMinimum: true, maximum: 1, exclusiveMaximum: true, example: 0.75}
  - &status
    type: string
    x-extensible-enum: [pending, included, final, conflicted, expired]
    example: final
    description: >-
      `pending`; `included` on the latest lineage; `final`; `conflicted`, when a final transaction spent one of its
      inputs; or `expired`, when a final branch beyond its horizon lacks it. After the last two it is safe to pay again.
  - &transactionType {type: string, x-extensible-enum: [ordinary, milestone, branch], example: ordinary, description: "`ordinary`, `milestone` or `branch`."}
  - &readAt {<<: *branchId, description: The branch that this answer reflects.}
  - &page
    nextCursor: {<<: *cursor, description: Fetches the next page. Absent on the last.}
    branchId: *readAt
  - &building
    senderPublicKey: {<<: *publicKey, description: The Ed25519 key that will sign.}
    tagAlongSequencerId: {<<: *sequencerId, description: The sequencer to pay the fee to. By default a live one with the lowest fee.}
    fee: {<<: *amount, description: The tag-along fee. By default the sequencer's minimum; less needs `tagAlongSequencerId`., example: "1000"}
    validFrom: {<<: *time, description: "The transaction's timestamp. By default now; a time ahead leaves room for signing offline."}
  - &terms
    sequencerId: {<<: *sequencerId, description: The sequencer that may freeze it.}
    maxFreezeEpochs: {<<: *small, minimum: 1, maximum: 255, description: The longest freeze. By default the longest that the ledger allows.}
    minSharePermille: {<<: *permille, description: "The least share of inflation to accept, in thousandths. By default what the sequencer offers."}
  - &errors
    4XX: {$ref: "#/components/responses/Refusal"}
    5XX: {$ref: "#/components/responses/Failure"}
  - &built
    <<: *errors
    "200": {description: The transaction to sign., content: {application/json: {schema: {$ref: "#/components/schemas/BuiltTransaction"}}}}
  - &at {$ref: "#/components/parameters/At"}
  - &limit {$ref: "#/components/parameters/Limit"}
  - &pageCursor {$ref: "#/components/parameters/Cursor"}

# JSON-RPC methods of the WebSocket alone. Each returns a Subscription, and then sends `subscription` notifications
# with `{subscriptionId, event}`, or one with `{subscriptionId, error}` that ends it.
x-subscriptions:
  subscribeFeed:
    description: The events of `getFeed`, as fast as the client reads them. Takes the same parameters.
    parametersOf: getFeed
    event: {$ref: "#/components/schemas/FeedEvent"}
  subscribeTransactionStatus:
    description: The transaction's status now and at each change, until it reaches `waitFor` (by default `final`) or cannot.
    parametersOf: getTransactionStatus
    event: {$ref: "#/components/schemas/TransactionStatus"}
  subscribeVertices:
    description: The vertices of `listVertices`, then each new one. A client that falls far behind misses some.
    parametersOf: listVertices
    event: {$ref: "#/components/schemas/Vertex"}

# An operation has parameters or a body, never both. `x-async` marks those that the server may finish later.
paths:
  /v1/node:
    get:
      operationId: getNodeInfo
      tags: [Node]
      summary: Describe this node
      description: Its version, what it offers, and the limits that it puts on requests.
      responses: {<<: *errors, "200": {description: The node., content: {application/json: {schema: {$ref: "#/components/schemas/NodeInfo"}}}}}
  /v1/node/sync:
    get:
      operationId: getSyncStatus
      tags: [Node]
      summary: Get the sync state
      description: How far the node and its indexes have come, against the clock.
      responses: {<<: *errors, "200": {description: The state., content: {application/json: {schema: {$ref: "#/components/schemas/SyncStatus"}}}}}
  /v1/node/peers:
    get:
      operationId: listPeers
      tags: [Node]
      summary: List the peers
      description: The nodes that this one is connected to, or keeps trying to reach.
      responses: {<<: *errors, "200": {description: The peers., content: {application/json: {schema: {$ref: "#/components/schemas/PeerList"}}}}}

  /v1/ledger:
    get:
      operationId: getLedger
      tags: [Ledger]
      summary: Describe the ledger
      description: Its ID, start and constants. They never change.
      responses: {<<: *errors, "200": {description: The ledger., content: {application/json: {schema: {$ref: "#/components/schemas/Ledger"}}}}}
  /v1/ledger/time:
    get:
      operationId: getLedgerTime
      tags: [Ledger]
      summary: Get or convert ledger time
      description: Converts `time` to a slot and tick, or those to a time. Without parameters it gives the present.
      parameters:
        - {name: time, in: query, description: "A time to convert, such as 2026-12-20T12:00:00Z.", schema: {type: string, format: date-time}}
        - {name: slot, in: query, description: A slot to convert., schema: *slot}
        - {name: tick, in: query, description: The tick within `slot`. By default 0., schema: *tick}
      responses: {<<: *errors, "200": {description: The time in both forms., content: {application/json: {schema: {$ref: "#/components/schemas/LedgerTime"}}}}}
  /v1/ledger/library:
    get:
      operationId: getLibrary
      tags: [Ledger]
      summary: Get the script library
      description: The EasyFL source in the genesis, and every function that a script can call.
      responses: {<<: *errors, "200": {description: The library., content: {application/json: {schema: {$ref: "#/components/schemas/Library"}}}}}
  /v1/ledger/supply:
    get:
      operationId: getSupply
      tags: [Ledger]
      summary: Get the supply
      description: All tokens that exist at a branch.
      parameters: [*at]
      responses: {<<: *errors, "200": {description: The supply., content: {application/json: {schema: {$ref: "#/components/schemas/Supply"}}}}}
  /v1/ledger/inflation:
    get:
      operationId: projectInflation
      tags: [Ledger]
      summary: Project inflation
      description: The most that an amount on a chain can earn from now on, moved in every slot.
      parameters:
        - {name: amount, in: query, description: By default the whole supply., schema: *amount}
        - {name: slots, in: query, description: The length of the period. By default a year., schema: {<<: *slot, minimum: 1, example: 8640}}
      responses: {<<: *errors, "200": {description: The projection., content: {application/json: {schema: {$ref: "#/components/schemas/InflationProjection"}}}}}

  /v1/transactions:
    post:
      operationId: submitTransaction
      tags: [Transactions]
      summary: Submit a transaction
      description: Validates it and passes it to the network. Submitting it again is harmless, and gives its status.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/SubmitTransactionRequest"}}}}
      responses: {<<: *errors, "200": {description: It is valid., content: {application/json: {schema: {$ref: "#/components/schemas/Submission"}}}}}
  /v1/transactions/batch:
    post:
      operationId: submitTransactions
      tags: [Transactions]
      summary: Submit many transactions
      description: Each is accepted or refused by itself.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/SubmitTransactionsRequest"}}}}
      responses: {<<: *errors, "200": {description: "One result for each, in order.", content: {application/json: {schema: {$ref: "#/components/schemas/TransactionResultList"}}}}}
  /v1/transactions/statuses:
    post:
      operationId: getTransactionStatuses
      tags: [Transactions]
      summary: Get many statuses
      description: A transaction that the node has never seen gets an `error` in place of its `status`.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/GetTransactionStatusesRequest"}}}}
      responses: {<<: *errors, "200": {description: "One result for each, in order.", content: {application/json: {schema: {$ref: "#/components/schemas/TransactionResultList"}}}}}
  /v1/transactions/decode:
    post:
      operationId: decodeTransaction
      tags: [Transactions]
      summary: Decode a transaction
      description: Shows signed or unsigned bytes, with the consumed outputs that the node knows. It validates nothing.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/DecodeTransactionRequest"}}}}
      responses: {<<: *errors, "200": {description: The transaction., content: {application/json: {schema: {$ref: "#/components/schemas/Transaction"}}}}}
  /v1/transactions/dry-run:
    post:
      operationId: dryRunTransaction
      tags: [Transactions]
      summary: Try a transaction
      description: Validates signed or unsigned bytes against the latest branch and pending transactions, and submits nothing.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/DryRunTransactionRequest"}}}}
      responses: {<<: *errors, "200": {description: The verdict., content: {application/json: {schema: {$ref: "#/components/schemas/DryRun"}}}}}
  /v1/transactions/pending:
    get:
      operationId: listPendingTransactions
      tags: [Transactions]
      summary: List pending transactions
      description: Valid ordinary transactions that the latest branch does not hold yet, oldest first.
      x-async: true
      parameters:
        - {name: sender, in: query, description: Only those signed by this address., schema: *address}
        - *limit
        - *pageCursor
      responses: {<<: *errors, "200": {description: A page., content: {application/json: {schema: {$ref: "#/components/schemas/TransactionPage"}}}}}
  /v1/transactions/{transactionId}:
    get:
      operationId: getTransaction
      tags: [Transactions]
      summary: Get a transaction
      description: Decoded, with the outputs that it consumes and its status.
      x-async: true
      parameters: [{$ref: "#/components/parameters/TransactionId"}]
      responses: {<<: *errors, "200": {description: The transaction., content: {application/json: {schema: {$ref: "#/components/schemas/Transaction"}}}}}
  /v1/transactions/{transactionId}/raw:
    get:
      operationId: getRawTransaction
      tags: [Transactions]
      summary: Get a transaction's bytes
      description: The signed transaction, as it was submitted.
      x-async: true
      parameters: [{$ref: "#/components/parameters/TransactionId"}]
      responses: {<<: *errors, "200": {description: The bytes., content: {application/json: {schema: {$ref: "#/components/schemas/RawTransaction"}}}}}
  /v1/transactions/{transactionId}/status:
    get:
      operationId: getTransactionStatus
      tags: [Transactions]
      summary: Get or await a status
      description: With `waitFor`, answers once that status is reached or cannot be, or else with the status at the timeout.
      x-async: true
      parameters:
        - {$ref: "#/components/parameters/TransactionId"}
        - {$ref: "#/components/parameters/Theta"}
        - {name: waitFor, in: query, description: The status to wait for., schema: {type: string, enum: [included, final], example: final}}
        - {name: timeoutSeconds, in: query, description: The longest wait., schema: {<<: *small, maximum: 120, default: 30, example: 10}}
      responses: {<<: *errors, "200": {description: The status., content: {application/json: {schema: {$ref: "#/components/schemas/TransactionStatus"}}}}}
  /v1/transactions/{transactionId}/past-cone:
    get:
      operationId: getPastCone
      tags: [Transactions]
      summary: Get a past cone
      description: The transaction and its ancestors, newest first, down to those that earlier branches hold.
      x-async: true
      parameters: [{$ref: "#/components/parameters/TransactionId"}, *limit]
      responses: {<<: *errors, "200": {description: The cone., content: {application/json: {schema: {$ref: "#/components/schemas/PastCone"}}}}}
  /v1/transactions/{transactionId}/proof:
    get:
      operationId: getTransactionProof
      tags: [Transactions]
      summary: Prove a transaction's inclusion
      description: A Merkle proof against the state root of the branch that added it.
      parameters: [{$ref: "#/components/parameters/TransactionId"}, *at]
      responses: {<<: *errors, "200": {description: The proof., content: {application/json: {schema: {$ref: "#/components/schemas/Proof"}}}}}

  /v1/transactions/build:
    post:
      operationId: buildTransfer
      tags: [Building]
      summary: Build a payment
      description: >-
        Chooses inputs, and adds the change and the tag-along fee. Like every builder it skips outputs that pending
        transactions spend and may use their change, so submit one transaction before building the next.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BuildTransferRequest"}}}}
      responses: *built
  /v1/transactions/build/sweep:
    post:
      operationId: buildSweep
      tags: [Building]
      summary: Build a sweep
      description: Joins as many of the sender's spendable outputs as fit into one. Repeat it while `hasMoreInputs` is true.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BuildSweepRequest"}}}}
      responses: *built
  /v1/transactions/build/custom:
    post:
      operationId: buildCustomTransaction
      tags: [Building]
      summary: Build custom outputs
      description: Produces outputs with any lock and constraints, such as covenants, paid for from the sender's funds.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BuildCustomTransactionRequest"}}}}
      responses: *built
  /v1/transactions/build/covenant-spend:
    post:
      operationId: buildCovenantSpend
      tags: [Building]
      summary: Build the spending of a covenant
      description: >-
        Consumes one output with its unlock data, and pays its amount less the fee to an address. For a multisignature,
        build it once for the `cosigningPayload`, then again with `cosignatures` and that answer's `validFrom`, `fee`
        and `tagAlongSequencerId`.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BuildCovenantSpendRequest"}}}}
      responses: *built
  /v1/transactions/build/chain-creation:
    post:
      operationId: buildChainCreation
      tags: [Building]
      summary: Build a new chain
      description: Starts a chain that the sender controls. Its ID is known once the transaction is signed.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BuildChainCreationRequest"}}}}
      responses: *built
  /v1/transactions/build/chain-transition:
    post:
      operationId: buildChainTransition
      tags: [Building]
      summary: Build a chain's next step
      description: Moves the chain on, takes the inflation that it has earned, and may change its amount.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BuildChainTransitionRequest"}}}}
      responses: *built
  /v1/transactions/build/chain-transfer:
    post:
      operationId: buildChainTransfer
      tags: [Building]
      summary: Build a chain's handover
      description: Gives the chain, with its amount and data, to another controller.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BuildChainTransferRequest"}}}}
      responses: *built
  /v1/transactions/build/chain-end:
    post:
      operationId: buildChainEnd
      tags: [Building]
      summary: Build a chain's end
      description: Ends the chain for good and returns its amount to the sender.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BuildChainEndRequest"}}}}
      responses: *built
  /v1/transactions/build/delegation:
    post:
      operationId: buildDelegation
      tags: [Building]
      summary: Build a delegation
      description: Starts a chain that a sequencer may freeze, paying the owner a share of its inflation in advance.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BuildDelegationRequest"}}}}
      responses: *built
  /v1/transactions/build/delegation-top-up:
    post:
      operationId: buildDelegationTopUp
      tags: [Building]
      summary: Build a top-up
      description: Adds to a delegation that is not frozen, and offers it to its sequencer again.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BuildDelegationTopUpRequest"}}}}
      responses: *built
  /v1/transactions/build/delegation-retarget:
    post:
      operationId: buildDelegationRetarget
      tags: [Building]
      summary: Build a change of sequencer
      description: Offers a delegation that is not frozen to another sequencer, or on other terms.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BuildDelegationRetargetRequest"}}}}
      responses: *built
  /v1/transactions/build/delegation-release:
    post:
      operationId: buildDelegationRelease
      tags: [Building]
      summary: Build a release request
      description: Carries the owner's request to end a freeze early to the sequencer, in the tag-along output.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BuildDelegationReleaseRequest"}}}}
      responses: *built
  /v1/transactions/build/delegation-reclaim:
    post:
      operationId: buildDelegationReclaim
      tags: [Building]
      summary: Build a delegation's end
      description: Ends a delegation that is not frozen and returns its amount to the owner.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/BuildDelegationReclaimRequest"}}}}
      responses: *built

  /v1/outputs:
    get:
      operationId: listOutputs
      tags: [Outputs]
      summary: List unspent outputs
      description: Those that match every filter given, or the whole state. A page may be short or empty before the last.
      parameters:
        - {name: address, in: query, description: "Owned by this address; with a `lockType` that has no owner, naming it.", schema: *address}
        - {name: chainId, in: query, description: Locked to this chain., schema: *chainId}
        - name: lockType
          in: query
          description: With this type of lock.
          schema: {type: string, enum: [address, chain, stem, tag_along, delegation, deadline, hash_timelock, multisignature, script], example: address}
        - {name: memo, in: query, description: With exactly this memo., schema: *memo}
        - *at
        - *limit
        - *pageCursor
      responses: {<<: *errors, "200": {description: A page., content: {application/json: {schema: {$ref: "#/components/schemas/OutputPage"}}}}}
  /v1/outputs/{outputId}:
    get:
      operationId: getOutput
      tags: [Outputs]
      summary: Get an output
      description: Spent or not, with the transaction that spent it.
      parameters: [{$ref: "#/components/parameters/OutputId"}, *at]
      responses: {<<: *errors, "200": {description: The output., content: {application/json: {schema: {$ref: "#/components/schemas/OutputState"}}}}}
  /v1/outputs/{outputId}/proof:
    get:
      operationId: getOutputProof
      tags: [Outputs]
      summary: Prove an output's presence or absence
      description: A Merkle proof against a branch's state root.
      parameters: [{$ref: "#/components/parameters/OutputId"}, *at]
      responses: {<<: *errors, "200": {description: The proof., content: {application/json: {schema: {$ref: "#/components/schemas/OutputProof"}}}}}

  /v1/addresses/balances:
    post:
      operationId: getBalances
      tags: [Addresses]
      summary: Get many balances
      description: All at the same branch.
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/GetBalancesRequest"}}}}
      responses: {<<: *errors, "200": {description: "One balance for each address, in order.", content: {application/json: {schema: {$ref: "#/components/schemas/BalanceList"}}}}}
  /v1/addresses/largest:
    get:
      operationId: listLargestHolders
      tags: [Addresses]
      summary: List the largest holders
      description: By total balance, largest first, among those with at least 1/100,000 of the initial supply.
      parameters: [*at, *limit]
      responses: {<<: *errors, "200": {description: The balances., content: {application/json: {schema: {$ref: "#/components/schemas/BalanceList"}}}}}
  /v1/addresses/validate:
    get:
      operationId: validateAddress
      tags: [Addresses]
      summary: Check an address
      description: Tells whether a text is an address of this ledger, and if not, why.
      parameters:
        - {name: address, in: query, required: true, description: The text to check., schema: {type: string, maxLength: 256, example: prxd1y8lrrhap2j3xzcntlp2qgm7jyudhhm2td2lyt2jcsal0gluhyxus4gfz8f}}
      responses: {<<: *errors, "200": {description: The verdict., content: {application/json: {schema: {$ref: "#/components/schemas/AddressValidation"}}}}}
  /v1/addresses/{address}/balance:
    get:
      operationId: getBalance
      tags: [Addresses]
      summary: Get a balance
      description: What the address owns, split by what it can do with it. An unused address has zero.
      parameters: [{$ref: "#/components/parameters/Address"}, *at]
      responses: {<<: *errors, "200": {description: The balance., content: {application/json: {schema: {$ref: "#/components/schemas/Balance"}}}}}
  /v1/addresses/{address}/outputs:
    get:
      operationId: listAddressOutputs
      tags: [Addresses]
      summary: List an address's outputs
      description: The unspent outputs that make up its total, oldest first.
      parameters: [{$ref: "#/components/parameters/Address"}, *at, *limit, *pageCursor]
      responses: {<<: *errors, "200": {description: A page., content: {application/json: {schema: {$ref: "#/components/schemas/OutputPage"}}}}}
  /v1/addresses/{address}/history:
    get:
      operationId: listAddressHistory
      tags: [Addresses]
      summary: List an address's history
      description: The transactions that touched its outputs, newest first, each with its net change.
      parameters: [{$ref: "#/components/parameters/Address"}, *at, *limit, *pageCursor]
      responses: {<<: *errors, "200": {description: A page., content: {application/json: {schema: {$ref: "#/components/schemas/AddressHistoryPage"}}}}}

  /v1/chains:
    get:
      operationId: listChains
      tags: [Chains]
      summary: List chains
      description: The chains that have not ended, sequencers and delegations among them.
      parameters:
        - {name: controller, in: query, description: Only those of this address., schema: *address}
        - *at
        - *limit
        - *pageCursor
      responses: {<<: *errors, "200": {description: A page., content: {application/json: {schema: {$ref: "#/components/schemas/ChainPage"}}}}}
  /v1/chains/{chainId}:
    get:
      operationId: getChain
      tags: [Chains]
      summary: Get a chain
      description: Its tip. A chain that has ended has only a history.
      parameters: [{$ref: "#/components/parameters/ChainId"}, *at]
      responses: {<<: *errors, "200": {description: The chain., content: {application/json: {schema: {$ref: "#/components/schemas/Chain"}}}}}
  /v1/chains/{chainId}/history:
    get:
      operationId: listChainHistory
      tags: [Chains]
      summary: List a chain's history
      description: Its steps, newest first.
      parameters: [{$ref: "#/components/parameters/ChainId"}, *at, *limit, *pageCursor]
      responses: {<<: *errors, "200": {description: A page., content: {application/json: {schema: {$ref: "#/components/schemas/ChainHistoryPage"}}}}}

  /v1/sequencers:
    get:
      operationId: listSequencers
      tags: [Sequencers]
      summary: List sequencers
      description: Every sequencer chain in the state, live or not.
      parameters: [*at, *limit, *pageCursor]
      responses: {<<: *errors, "200": {description: A page., content: {application/json: {schema: {$ref: "#/components/schemas/SequencerPage"}}}}}
  /v1/sequencers/{sequencerId}:
    get:
      operationId: getSequencer
      tags: [Sequencers]
      summary: Get a sequencer
      description: Its capital, terms and record.
      parameters:
        - {name: sequencerId, in: path, required: true, description: The sequencer's chain ID., schema: *sequencerId}
        - *at
      responses: {<<: *errors, "200": {description: The sequencer., content: {application/json: {schema: {$ref: "#/components/schemas/Sequencer"}}}}}

  /v1/delegations:
    get:
      operationId: listDelegations
      tags: [Delegations]
      summary: List delegations
      description: Those that match every filter given.
      parameters:
        - {name: owner, in: query, description: Only those of this address., schema: *address}
        - {name: sequencerId, in: query, description: Only those offered to this sequencer., schema: *sequencerId}
        - *at
        - *limit
        - *pageCursor
      responses: {<<: *errors, "200": {description: A page., content: {application/json: {schema: {$ref: "#/components/schemas/DelegationPage"}}}}}
  /v1/delegations/estimate:
    get:
      operationId: estimateDelegation
      tags: [Delegations]
      summary: Estimate a delegation's earnings
      description: What a freeze by this sequencer would pay if it began now.
      parameters:
        - {name: sequencerId, in: query, required: true, description: The sequencer to delegate to., schema: *sequencerId}
        - {name: amount, in: query, required: true, description: The amount to delegate., schema: *amount}
        - {name: maxFreezeEpochs, in: query, description: By default the ledger's longest freeze., schema: {<<: *small, minimum: 1, maximum: 255}}
      responses: {<<: *errors, "200": {description: The estimate., content: {application/json: {schema: {$ref: "#/components/schemas/DelegationEstimate"}}}}}
  /v1/delegations/release:
    post:
      operationId: requestDelegationRelease
      tags: [Delegations]
      summary: Ask for a release without a fee
      description: Hands the owner's request to the delegation's sequencer, which must run on this node.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/RequestDelegationReleaseRequest"}}}}
      responses: {<<: *errors, "200": {description: The delegation as it stands; the release follows., content: {application/json: {schema: {$ref: "#/components/schemas/Delegation"}}}}}
  /v1/delegations/{chainId}:
    get:
      operationId: getDelegation
      tags: [Delegations]
      summary: Get a delegation
      description: Its state, the owner's next window, and its earnings.
      parameters: [{$ref: "#/components/parameters/ChainId"}, *at]
      responses: {<<: *errors, "200": {description: The delegation., content: {application/json: {schema: {$ref: "#/components/schemas/Delegation"}}}}}
  /v1/delegations/{chainId}/history:
    get:
      operationId: listDelegationHistory
      tags: [Delegations]
      summary: List a delegation's history
      description: Its freezes, releases and changes, newest first.
      parameters: [{$ref: "#/components/parameters/ChainId"}, *at, *limit, *pageCursor]
      responses: {<<: *errors, "200": {description: A page., content: {application/json: {schema: {$ref: "#/components/schemas/ChainHistoryPage"}}}}}

  /v1/branches:
    get:
      operationId: listBranches
      tags: [Branches]
      summary: List the branch history
      description: The branch `at` and its predecessors, newest first.
      parameters: [*at, *limit, *pageCursor]
      responses: {<<: *errors, "200": {description: A page., content: {application/json: {schema: {$ref: "#/components/schemas/BranchPage"}}}}}
  /v1/branches/statistics:
    get:
      operationId: getBranchStatistics
      tags: [Branches]
      summary: Get statistics over time
      description: Throughput, coverage and supply over the periods up to a branch, oldest first.
      parameters:
        - *at
        - {name: periodSlots, in: query, description: The length of each period., schema: {<<: *small, minimum: 1, maximum: 1000000, default: 1, example: 1}}
        - {name: periods, in: query, description: How many periods., schema: {<<: *small, minimum: 1, maximum: 1000, default: 100, example: 20}}
      responses: {<<: *errors, "200": {description: The periods., content: {application/json: {schema: {$ref: "#/components/schemas/BranchStatistics"}}}}}
  /v1/branches/{branch}:
    get:
      operationId: getBranch
      tags: [Branches]
      summary: Get a branch
      description: By ID, an orphaned one too.
      parameters: [{$ref: "#/components/parameters/Branch"}]
      responses: {<<: *errors, "200": {description: The branch., content: {application/json: {schema: {$ref: "#/components/schemas/Branch"}}}}}
  /v1/branches/{branch}/transactions:
    get:
      operationId: listBranchTransactions
      tags: [Branches]
      summary: List a branch's transactions
      description: Those that it added to its predecessor's state, parents first.
      parameters: [{$ref: "#/components/parameters/Branch"}, *limit, *pageCursor]
      responses: {<<: *errors, "200": {description: A page., content: {application/json: {schema: {$ref: "#/components/schemas/TransactionPage"}}}}}
  /v1/branches/{branch}/changes:
    get:
      operationId: listBranchChanges
      tags: [Branches]
      summary: List a branch's state changes
      description: The outputs that it added to its predecessor's state or removed from it. A page may be short before the last.
      parameters: [{$ref: "#/components/parameters/Branch"}, *limit, *pageCursor]
      responses: {<<: *errors, "200": {description: A page., content: {application/json: {schema: {$ref: "#/components/schemas/StateChangePage"}}}}}
  /v1/slots/{slot}/branches:
    get:
      operationId: listSlotBranches
      tags: [Branches]
      summary: List the rivals of a slot
      description: Every branch of the slot that the node has seen, orphans included, best first.
      parameters:
        - {name: slot, in: path, required: true, description: The slot., schema: {<<: *slot, example: 1}}
      responses: {<<: *errors, "200": {description: The branches., content: {application/json: {schema: {$ref: "#/components/schemas/BranchList"}}}}}

  /v1/tangle/vertices:
    get:
      operationId: listVertices
      tags: [Tangle]
      summary: List recent vertices
      description: The milestones and branches of the last slots, parents first; at most the newest 4,096.
      x-async: true
      parameters:
        - {name: slots, in: query, description: How many slots back., schema: {<<: *small, minimum: 1, maximum: 32, default: 4, example: 4}}
      responses: {<<: *errors, "200": {description: The vertices., content: {application/json: {schema: {$ref: "#/components/schemas/VertexList"}}}}}

  /v1/scripts/compile:
    post:
      operationId: compileScript
      tags: [Scripts]
      summary: Compile a script
      description: Turns one EasyFL expression into bytecode, with this ledger's library.
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/CompileScriptRequest"}}}}
      responses: {<<: *errors, "200": {description: The script., content: {application/json: {schema: {$ref: "#/components/schemas/Script"}}}}}
  /v1/scripts/decompile:
    post:
      operationId: decompileScript
      tags: [Scripts]
      summary: Decompile a script
      description: Turns bytecode into source that compiles to it again.
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/DecompileScriptRequest"}}}}
      responses: {<<: *errors, "200": {description: The script., content: {application/json: {schema: {$ref: "#/components/schemas/Script"}}}}}
  /v1/scripts/evaluate:
    post:
      operationId: evaluateScript
      tags: [Scripts]
      summary: Evaluate a script
      description: Runs an expression outside any transaction. One that fails is a 422 with the code `script_failed`.
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/EvaluateScriptRequest"}}}}
      responses: {<<: *errors, "200": {description: Its value., content: {application/json: {schema: {$ref: "#/components/schemas/Evaluation"}}}}}

  /v1/search:
    get:
      operationId: search
      tags: [Search]
      summary: Search
      description: Finds what an ID, address, slot or name stands for. A mistyped address or a cut ID is refused with the reason.
      x-async: true
      parameters:
        - {name: query, in: query, required: true, description: "An ID, address, slot or sequencer name.", schema: {type: string, minLength: 1, maxLength: 256, example: "0"}}
      responses: {<<: *errors, "200": {description: "The matches, most specific first.", content: {application/json: {schema: {$ref: "#/components/schemas/SearchResultList"}}}}}

  /v1/feed:
    get:
      operationId: getFeed
      tags: [Feed]
      summary: Follow the ledger
      description: >-
        The events after `cursor`, in order. Store an event's cursor together with its effects, and each is handled
        exactly once, on any node of this ledger. A transaction passes the filters if it matches any of them.
      x-async: true
      parameters:
        - {name: cursor, in: query, description: Where to resume. It may be on a branch that has been orphaned since., schema: *givenCursor}
        - name: after
          in: query
          description: Without a cursor, start after this branch; `0` is the genesis. By default the feed's present end.
          schema: {<<: *branch, example: "0"}
        - {name: finalOnly, in: query, description: Give branches only once they are final at `theta`., schema: {<<: *flag, default: false}}
        - {$ref: "#/components/parameters/Theta"}
        - {name: addresses, in: query, description: Transactions that touch outputs of these addresses., schema: {type: array, maxItems: 200, items: *address}}
        - {name: chainIds, in: query, description: Transactions that move these chains or pay to them., schema: {type: array, maxItems: 100, items: *chainId}}
        - {name: memos, in: query, description: Transactions that produce an output with one of these memos., schema: {type: array, maxItems: 100, items: *memo}}
        - {name: idsOnly, in: query, description: "Give `transactionIds` in place of `transactions`, which is far less to read.", schema: {<<: *flag, default: false, example: false}}
        - {name: limit, in: query, description: The most transactions in a page., schema: {<<: *small, minimum: 1, maximum: 1000, default: 100, example: 20}}
        - {name: timeoutSeconds, in: query, description: How long to wait if there is no event yet., schema: {<<: *small, maximum: 120, default: 0}}
      responses: {<<: *errors, "200": {description: The next events., content: {application/json: {schema: {$ref: "#/components/schemas/FeedPage"}}}}}

  /v1/faucet:
    post:
      operationId: requestFunds
      tags: [Faucet]
      summary: Request funds
      description: Pays up to 1/500 of the initial supply. Requests that come together share a transaction. A node without a faucet answers `not_available`.
      x-async: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/RequestFundsRequest"}}}}
      responses: {<<: *errors, "200": {description: The payment., content: {application/json: {schema: {$ref: "#/components/schemas/Submission"}}}}}

  /v1/admin/peers:
    post:
      operationId: addPeer
      tags: [Admin]
      summary: Add a peer
      description: Connects to a node, and keeps reconnecting until it is dropped or this node restarts.
      security: [{adminToken: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/AddPeerRequest"}}}}
      responses: {<<: *errors, "200": {description: The peers now., content: {application/json: {schema: {$ref: "#/components/schemas/PeerList"}}}}}
  /v1/admin/peers/{peer}:
    delete:
      operationId: dropPeer
      tags: [Admin]
      summary: Drop a peer
      description: Disconnects from it and stops dialling it.
      security: [{adminToken: []}]
      parameters:
        - {name: peer, in: path, required: true, description: Its `endpoint` or `nodeId`., schema: {type: string, minLength: 1, maxLength: 330, example: "127.0.0.1:9641"}}
      responses: {<<: *errors, "200": {description: The peers now., content: {application/json: {schema: {$ref: "#/components/schemas/PeerList"}}}}}
  /v1/admin/snapshots:
    post:
      operationId: createSnapshot
      tags: [Admin]
      summary: Take a snapshot
      description: Writes a state to a file in the node's data directory. Asking again gives the same file.
      x-async: true
      security: [{adminToken: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/CreateSnapshotRequest"}}}}
      responses: {<<: *errors, "200": {description: The snapshot., content: {application/json: {schema: {$ref: "#/components/schemas/Snapshot"}}}}}
  /v1/admin/sequencer-settings:
    post:
      operationId: updateSequencerSettings
      tags: [Admin]
      summary: Change a sequencer's settings
      description: Changes the settings given, from the sequencer's next milestone on. With none it only reads them.
      security: [{adminToken: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/UpdateSequencerSettingsRequest"}}}}
      responses: {<<: *errors, "200": {description: The settings now., content: {application/json: {schema: {$ref: "#/components/schemas/SequencerSettings"}}}}}
  /v1/admin/sequencer-withdrawals:
    post:
      operationId: withdrawFromSequencer
      tags: [Admin]
      summary: Withdraw from a sequencer
      description: Pays an address from the sequencer's chain, and answers once the milestone that pays is final.
      x-async: true
      security: [{adminToken: []}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/WithdrawFromSequencerRequest"}}}}
      responses: {<<: *errors, "200": {description: The milestone that pays., content: {application/json: {schema: {$ref: "#/components/schemas/Submission"}}}}}

components:
  securitySchemes:
    apiKey: {type: apiKey, in: header, name: X-API-Key, description: Needed only where the operator has set API keys.}
    adminToken: {type: http, scheme: bearer, description: The node's admin token.}

  responses:
    Refusal: {description: The request was refused., content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}}
    Failure: {description: The node cannot answer now., content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}}

  parameters:
    At: {name: at, in: query, description: "The branch to read: `latest` (the default), `final`, a branch ID, or a slot for the state as of it.", schema: *branch}
    Branch: {name: branch, in: path, required: true, description: "`latest`, `final`, a branch ID, or a slot for the newest branch up to it.", schema: *branch}
    Limit: {name: limit, in: query, description: The most items in the answer., schema: {<<: *small, minimum: 1, maximum: 1000, default: 100, example: 20}}
    Cursor: {name: cursor, in: query, description: The `nextCursor` of the previous page., schema: *givenCursor}
    Theta: {name: theta, in: query, description: "The share of the supply that makes a branch final, rounded up to a multiple of 1/3000. By default 2/3.", schema: *theta}
    Address: {name: address, in: path, required: true, description: The address., schema: *address}
    TransactionId: {name: transactionId, in: path, required: true, description: The transaction's ID., schema: *transactionId}
    OutputId: {name: outputId, in: path, required: true, description: The ID of its transaction followed by its index byte., schema: *outputId}
    ChainId: {name: chainId, in: path, required: true, description: The chain's ID., schema: *chainId}

  schemas:
    Problem:
      description: An error (RFC 9457). JSON-RPC carries it in `error.data`.
      type: object
      required: [title, status, code, detail, retryable]
      properties:
        title: {type: string, description: The HTTP status in words., example: Unprocessable Content}
        status: {<<: *small, description: The HTTP status., example: 422}
        code:
          type: string
          description: What went wrong, for programs. It never changes its meaning.
          example: insufficient_funds
          x-extensible-enum: [invalid_json, invalid_request, invalid_parameter, invalid_address, wrong_network, invalid_cursor,
            unauthorized, forbidden, unknown_operation, method_not_allowed, not_found, not_available,
            branch_not_found, branch_not_indexed, branch_pruned, branch_orphaned, invalid_transaction, unknown_input, too_early,
            insufficient_funds, dust, too_many_inputs, cannot_build, invalid_script, script_failed, body_too_large,
            limit_exceeded, rate_limited, overloaded, not_ready, timed_out, internal_error]
        detail: {type: string, description: "The cause, for people.", example: The sender can spend 5 PROX but needs 250 PROX.}
        retryable: {<<: *flag, description: Whether the same request may succeed later., example: false}
        field: {type: string, description: The request field at fault., example: "payments[0].amount"}
        rule: {type: string, description: The ledger rule that a transaction breaks., example: signature}

    NodeInfo:
      description: A node.
      type: object
      required: [version, ledgerId, archive, faucet, sequencerIds, limits]
      properties:
        version: {type: string, description: The release., example: 0.1.0}
        ledgerId: {<<: *hash, description: The ledger that it follows.}
        nodeId: {<<: *hash, description: Its identity among peers. Absent if it takes none.}
        archive: {<<: *flag, description: Whether it keeps every past state.}
        faucet: {<<: *flag, description: Whether `requestFunds` works.}
        sequencerIds: {type: array, description: The sequencers that it runs., items: *sequencerId}
        limits: {$ref: "#/components/schemas/Limits"}
    Limits:
      description: What a node accepts from one client.
      type: object
      required: [maxBodyBytes, maxJsonDepth, maxBatchCalls, maxSubscriptions, requestsPerSecond]
      properties:
        maxBodyBytes: {<<: *small, description: The size of a body or WebSocket message., example: 4194304}
        maxJsonDepth: {<<: *small, description: The nesting of JSON., example: 16}
        maxBatchCalls: {<<: *small, description: The calls in a JSON-RPC batch., example: 100}
        maxSubscriptions: {<<: *small, description: The subscriptions on one WebSocket., example: 32}
        requestsPerSecond: {<<: *small, description: The calls a second from one address or API key; 0 for no limit., example: 1000}
    SyncStatus:
      description: How far a node has come.
      type: object
      required: [synced, currentSlot, latestBranchId, latestSlot, finalBranchId, finalSlot, indexedSlot]
      properties:
        synced: {<<: *flag, description: Whether it has caught up with its peers.}
        currentSlot: {<<: *slot, description: The slot by its clock.}
        latestBranchId: {<<: *branchId, description: Its best branch.}
        latestSlot: {<<: *slot, description: That branch's slot.}
        finalBranchId: {<<: *branchId, description: Its newest final branch.}
        finalSlot: {<<: *slot, description: That branch's slot., example: 41}
        indexedSlot: {<<: *slot, description: The slot that its indexes have reached.}
    Peer:
      description: Another node.
      type: object
      required: [endpoint, connected, persistent]
      properties:
        endpoint: {type: string, description: Its host and port., example: "127.0.0.1:9641"}
        nodeId: {<<: *hash, description: "Its identity, once known."}
        connected: {<<: *flag, description: Whether the connection is up.}
        persistent: {<<: *flag, description: "Whether the operator named it, so that it is dialled for ever."}
        inbound: {<<: *flag, description: Whether it dialled this node.}
        roundTripMillis: {<<: *count, description: How long a heartbeat takes there and back.}
        lastError: {type: string, description: Why the last connection failed., example: connection refused}
        clockOffsetMillis: {type: integer, format: int64, description: How far its clock is ahead., example: 3}
    PeerList:
      description: A node's peers.
      type: object
      required: [items]
      properties:
        items: {type: array, description: The peers., items: {$ref: "#/components/schemas/Peer"}}

    Ledger:
      description: A ledger's identity and constants.
      type: object
      required: [ledgerId, genesisBranchId, startTime, addressPrefix, tickMillis, ticksPerSlot, initialSupply, inflationConstant,
        maxBranchBonus, minSequencerBalance, transactionPace, sequencerPace, maxInputs, maxOutputs, maxEndorsements,
        maxTransactionBytes, maxOutputBytes, storageDepositPerByte, horizonSlots, tagAlongTargetSlots, tagAlongSenderSlots,
        epochSlots, maxFreezeEpochs, safeRevocationSlots, idleSlots, encodedConstants]
      properties:
        ledgerId: {<<: *hash, description: The hash of the genesis. Every signature covers it.}
        genesisBranchId: {<<: *branchId, description: The branch of slot 0.}
        startTime: {<<: *time, description: When slot 0 began.}
        addressPrefix: {type: string, description: The bech32m prefix of addresses., example: prxd}
        tickMillis: {<<: *small, description: The length of a tick., example: 8}
        ticksPerSlot: {<<: *small, description: The ticks in a slot., example: 128}
        initialSupply: {<<: *amount, description: The supply at the genesis., example: "1000000000000000"}
        inflationConstant: {<<: *count, description: "In slot t a chain earns its amount divided by this plus t.", example: 30303030}
        maxBranchBonus: {<<: *amount, description: The most that a branch earns., example: "5000000"}
        minSequencerBalance: {<<: *amount, description: The least on a sequencer's chain., example: "1000000000000"}
        transactionPace: {<<: *small, description: The fewest ticks between an ordinary transaction and its parents., example: 25}
        sequencerPace: {<<: *small, description: The same for a sequencer transaction., example: 1}
        maxInputs: {<<: *small, description: The most inputs of a transaction., example: 1024}
        maxOutputs: {<<: *small, description: The most outputs of a transaction., example: 256}
        maxEndorsements: {<<: *small, description: The most endorsements of a transaction., example: 8}
        maxTransactionBytes: {<<: *small, description: The largest transaction., example: 65536}
        maxOutputBytes: {<<: *small, description: The largest output., example: 8192}
        storageDepositPerByte: {<<: *amount, description: An output holds at least this for each of its bytes and 33 more., example: "10000"}
        horizonSlots: {<<: *slot, description: How long a transaction can wait for a branch., example: 128}
        tagAlongTargetSlots: {<<: *slot, description: How long a tag-along output is its target's., example: 12}
        tagAlongSenderSlots: {<<: *slot, description: How long it is then its sender's., example: 100}
        epochSlots: {<<: *slot, description: The length of a delegation epoch., example: 360}
        maxFreezeEpochs: {<<: *small, description: The longest freeze., example: 12}
        safeRevocationSlots: {<<: *slot, description: How long a delegation is its owner's alone after a freeze., example: 60}
        idleSlots: {<<: *slot, description: How long an output may lie before any sequencer can freeze it., example: 16875}
        encodedConstants: {<<: *hex, description: "All constants in their canonical bytes, for building offline."}
    LedgerTime:
      description: A moment on the ledger's clock.
      type: object
      required: [slot, tick, time]
      properties:
        slot: {<<: *slot, description: The slot.}
        tick: {<<: *tick, description: The tick within it.}
        time: {<<: *time, description: When that tick begins.}
    Library:
      description: The functions that scripts can call.
      type: object
      required: [source, functions]
      properties:
        source: {type: string, description: The EasyFL source in the genesis., example: "func twice: add($0, $0)"}
        functions: {type: array, description: Native functions and formulas., items: {$ref: "#/components/schemas/LibraryFunction"}}
    LibraryFunction:
      description: A function of the library.
      type: object
      required: [name, code, minArguments, maxArguments]
      properties:
        name: {type: string, description: Its name in source., example: add}
        code: {<<: *small, description: Its number in bytecode., example: 25}
        minArguments: {<<: *small, description: The fewest arguments that it takes.}
        maxArguments: {<<: *small, description: The most.}
    Supply:
      description: The tokens in existence.
      type: object
      required: [supply, initialSupply, inflation, slot, branchId]
      properties:
        supply: {<<: *amount, description: The sum of all unspent outputs., example: "1000001500000000"}
        initialSupply: {<<: *amount, description: The supply at the genesis., example: "1000000000000000"}
        inflation: {<<: *amount, description: What has been created since., example: "1500000000"}
        slot: {<<: *slot, description: The branch's slot.}
        branchId: *readAt
    InflationProjection:
      description: The most that inflation can add over a period.
      type: object
      required: [amount, fromSlot, slots, chainInflation, branchBonuses, annualRate]
      properties:
        amount: {<<: *amount, description: The amount at the start.}
        fromSlot: {<<: *slot, description: The first slot.}
        slots: {<<: *slot, description: The length of the period., example: 8640}
        chainInflation: {<<: *amount, description: What the amount earns on a chain., example: "71280"}
        branchBonuses: {<<: *amount, description: "What all sequencers together can win, beside that.", example: "43200000000"}
        annualRate: {type: number, format: double, description: The chain inflation as a yearly share of the amount., example: 0.1016}

    Transaction:
      description: A decoded transaction.
      type: object
      required: [type, slot, tick, time, sender, senderPublicKey, inputs, outputs, endorsements, fee, inflation, size]
      properties:
        id: {<<: *transactionId, description: Absent while it is unsigned.}
        type: *transactionType
        slot: {<<: *slot, description: The slot of its timestamp., example: 42}
        tick: {<<: *tick, description: The tick of its timestamp.}
        time: {<<: *time, description: Its timestamp as a time.}
        sender: {<<: *address, description: The address that signed it.}
        senderPublicKey: {<<: *publicKey, description: That address's key.}
        sequencerId: {<<: *sequencerId, description: The sequencer of a milestone or branch.}
        inputs: {type: array, description: What it consumes., items: {$ref: "#/components/schemas/Input"}}
        outputs: {type: array, description: What it produces., items: {$ref: "#/components/schemas/Output"}}
        endorsements: {type: array, description: The sequencer transactions that it endorses., items: *transactionId}
        fee: {<<: *amount, description: The sum of its tag-along outputs., example: "1000"}
        inflation: {<<: *amount, description: The tokens that it creates., example: "0"}
        size: {<<: *small, description: Its bytes when signed., example: 290}
        status: {<<: *status, description: "From `getTransaction`: as in `getTransactionStatus`, at the default theta."}
        branchId: {<<: *branchId, description: "From `getTransaction`: the branch that added it."}
    Input:
      description: An output that a transaction consumes.
      type: object
      required: [outputId, unlockData]
      properties:
        outputId: {<<: *outputId, description: The consumed output.}
        unlockData: {<<: *hex, description: What the transaction gives its constraints. Empty for an address lock., example: ""}
        output: {$ref: "#/components/schemas/Output"}
    Output:
      description: An amount under a lock and further constraints.
      type: object
      required: [amount, lock, constraints, bytes]
      properties:
        id: {<<: *outputId, description: Absent while its transaction is unsigned.}
        amount: {<<: *amount, description: Its tokens.}
        lock: {$ref: "#/components/schemas/Lock"}
        owner: {<<: *address, description: "The address whose balance it counts in. Locks that several may open, such as deadline locks, have none."}
        chainId: {<<: *chainId, description: The chain that it is a step of.}
        inflation: {<<: *amount, description: The part of the amount that this step of the chain created., example: "8"}
        memo: {type: string, description: Its memo., example: invoice 1042}
        timelockSlot: {<<: *slot, description: The first slot in which its timelock lets it be spent.}
        constraints: {type: array, description: "All its scripts, the lock first.", items: {$ref: "#/components/schemas/Script"}}
        bytes: {<<: *hex, description: Its canonical encoding.}
    Lock:
      description: Who may spend an output. `type` says which other fields are there.
      type: object
      required: [type]
      properties:
        type:
          type: string
          description: "`address`, `chain`, `stem`, `tag_along`, `delegation`, `deadline`, `hash_timelock`, `multisignature` or `script`."
          x-extensible-enum: [address, chain, stem, tag_along, delegation, deadline, hash_timelock, multisignature, script]
          example: address
        address: {<<: *address, description: "The holder; a delegation's owner; the recipient of a deadline lock or hash-timelock."}
        chainId: {<<: *chainId, description: "The chain of a chain lock; the target of a tag-along or delegation."}
        sender: {<<: *address, description: "Who gets back a tag-along, deadline lock or hash-timelock."}
        deadlineSlot: {<<: *slot, description: The first slot in which a deadline lock or hash-timelock is the sender's.}
        hash: {<<: *hash, description: The SHA-256 of a hash-timelock's secret.}
        threshold: {<<: *small, description: How many signers a multisignature needs.}
        signers: {type: array, description: The addresses of a multisignature., items: *address}
    Script:
      description: An EasyFL expression.
      type: object
      required: [bytecode]
      properties:
        bytecode: {<<: *hex, description: Compiled., example: "1981028103"}
        source: {type: string, description: Decompiled. Absent if the bytecode is malformed., example: "add(2, 3)"}
    TransactionPage:
      description: A page of transactions.
      type: object
      required: [items, branchId]
      properties:
        items: {type: array, description: The transactions., items: {$ref: "#/components/schemas/Transaction"}}
        <<: *page
    RawTransaction:
      description: A signed transaction.
      type: object
      required: [transactionId, transaction]
      properties:
        transactionId: {<<: *transactionId, description: Its ID.}
        transaction: {<<: *transaction, description: Its bytes.}
    SubmitTransactionRequest:
      description: A signed transaction.
      type: object
      required: [transaction]
      properties:
        transaction: {<<: *transaction, description: The unsigned transaction followed by its 64-byte signature.}
    SubmitTransactionsRequest:
      description: Signed transactions.
      type: object
      required: [transactions]
      properties:
        transactions: {type: array, minItems: 1, maxItems: 1000, description: Parents before their children., items: *transaction}
    Submission:
      description: A transaction that the node has accepted.
      type: object
      required: [transactionId, status]
      properties:
        transactionId: {<<: *transactionId, description: Its ID.}
        status: {<<: *status, example: pending}
    GetTransactionStatusesRequest:
      description: Transactions to look up.
      type: object
      required: [transactionIds]
      properties:
        transactionIds: {type: array, minItems: 1, maxItems: 1000, description: Their IDs., items: *transactionId}
        theta: {<<: *theta, description: As in `getTransactionStatus`.}
    TransactionResult:
      description: What became of one transaction of a batch. It has either `status` or `error`.
      type: object
      properties:
        transactionId: {<<: *transactionId, description: Absent if the bytes are no transaction.}
        status: *status
        branchId: {<<: *branchId, description: The branch that added it.}
        error: {$ref: "#/components/schemas/Problem"}
    TransactionResultList:
      description: The results of a batch.
      type: object
      required: [items]
      properties:
        items: {type: array, description: In the order of the request., items: {$ref: "#/components/schemas/TransactionResult"}}
    TransactionStatus:
      description: How far a transaction has come.
      type: object
      required: [transactionId, status]
      properties:
        transactionId: {<<: *transactionId, description: Its ID.}
        status: *status
        branchId: {<<: *branchId, description: "The branch that added it, if it is included or final."}
        finality: {type: number, format: double, description: "If included or final: the share of the supply behind it, to compare with theta.", example: 0.71}
        conflictingTransactionId: {<<: *transactionId, description: "If conflicted: the final transaction that spent its input."}
    DecodeTransactionRequest:
      description: Bytes to decode.
      type: object
      required: [transaction]
      properties:
        transaction: {<<: *transaction, description: "A transaction, with or without its signature."}
    DryRunTransactionRequest:
      description: A transaction to try.
      type: object
      required: [transaction]
      properties:
        transaction: {<<: *transaction, description: "A transaction. Without its signature, everything else is checked."}
        trace: {<<: *flag, description: Whether to record the scripts' calls., default: false}
    DryRun:
      description: What submitting a transaction would do.
      type: object
      required: [valid, transaction]
      properties:
        valid: {<<: *flag, description: Whether it would be accepted.}
        error: {$ref: "#/components/schemas/Problem"}
        transaction: {$ref: "#/components/schemas/Transaction"}
        trace: {type: array, description: "The scripts' calls as indented lines, if asked for.", items: {type: string, example: "add(2, 3) = u64/5"}}
    PastCone:
      description: The recent ancestry of a transaction.
      type: object
      required: [items, truncated]
      properties:
        items: {type: array, description: "The transactions, newest first.", items: {$ref: "#/components/schemas/ConeMember"}}
        truncated: {<<: *flag, description: Whether the cone holds more than these., example: false}
    ConeMember:
      description: A transaction in a past cone.
      type: object
      required: [id, type, slot, tick, parentIds, endorsements]
      properties:
        id: {<<: *transactionId, description: Its ID.}
        type: *transactionType
        slot: {<<: *slot, description: The slot of its timestamp.}
        tick: {<<: *tick, description: The tick of its timestamp.}
        sequencerId: {<<: *sequencerId, description: The sequencer of a milestone or branch.}
        parentIds: {type: array, description: The transactions whose outputs it consumes., items: *transactionId}
        endorsements: {type: array, description: The transactions that it endorses., items: *transactionId}
    Proof:
      description: A Merkle proof. The four roots hash to `stateRoot`, and the nodes lead from one of them to the key.
      type: object
      required: [branchId, stateRoot, outputsRoot, chainsRoot, transactionsRoot, predecessorRoot, nodes]
      properties: &proof
        branchId: {<<: *branchId, description: The branch whose state it is about.}
        stateRoot: {<<: *hash, description: That branch's state root.}
        outputsRoot: {<<: *hash, description: The root of the unspent outputs.}
        chainsRoot: {<<: *hash, description: The root of the chain tips.}
        transactionsRoot: {<<: *hash, description: The root of the transactions that the branch added.}
        predecessorRoot: {<<: *hash, description: The state root of the branch before.}
        nodes: {type: array, description: "The encoded radix-tree nodes, from the root down.", items: *hex}
    OutputProof:
      description: A Merkle proof that an output is in a state, or is not.
      type: object
      required: [present, branchId, stateRoot, outputsRoot, chainsRoot, transactionsRoot, predecessorRoot, nodes]
      properties:
        present: {<<: *flag, description: Whether the output is unspent at the branch.}
        output: {<<: *hex, description: "Its bytes, if present."}
        <<: *proof

    BuiltTransaction:
      description: A transaction that lacks only its signature.
      type: object
      required: [unsignedTransaction, signingPayload, fee, tagAlongSequencerId, validFrom, submitBefore, inputs]
      properties:
        unsignedTransaction: {<<: *hex, description: Its bytes. Decode and check them before signing.}
        signingPayload: {<<: *hash, description: "What to sign: SHA-256 of `proxima/tx`, the ledger ID and those bytes."}
        fee: {<<: *amount, description: What its tag-along output pays., example: "1000"}
        tagAlongSequencerId: {<<: *sequencerId, description: Who is paid to include it.}
        validFrom: {<<: *time, description: Its timestamp. Nodes hold it back until then.}
        submitBefore: {<<: *time, description: When the sequencer can no longer take its fee., example: "2026-12-20T12:02:00Z"}
        inputs: {type: array, description: "The outputs that it consumes, in order.", items: {$ref: "#/components/schemas/Output"}}
        cosigningPayload: {<<: *hash, description: "If it spends a multisignature: what the other signers sign."}
        hasMoreInputs: {<<: *flag, description: "From `buildSweep`: whether outputs were left for another sweep.", example: false}
    Payment:
      description: An amount for an address.
      type: object
      required: [to, amount]
      properties:
        to: {<<: *recipient, description: The recipient.}
        amount: {<<: *amount, description: At least the output's storage deposit.}
        memo: {<<: *memo, description: A public note of up to 256 bytes in UTF-8.}
    BuildTransferRequest:
      description: Payments from one sender.
      type: object
      x-building: true
      example: {senderPublicKey: *aSender, payments: [{to: *aRecipient, amount: "250000000", memo: invoice 1042}]}
      required: [senderPublicKey, payments]
      properties:
        <<: *building
        payments: {type: array, minItems: 1, maxItems: 254, description: One output each., items: {$ref: "#/components/schemas/Payment"}}
    BuildSweepRequest:
      description: Outputs to join.
      type: object
      x-building: true
      example: {senderPublicKey: *aSender, to: *aRecipient}
      required: [senderPublicKey]
      properties:
        <<: *building
        to: {<<: *recipient, description: Who gets them. By default the sender.}
    CustomInput:
      description: An output to consume.
      type: object
      required: [outputId]
      properties:
        outputId: {<<: *outputId, description: Its ID.}
        unlockData: {<<: *hex, maxLength: 120000, description: What its constraints get. By default nothing.}
    CustomLock:
      description: A lock to make. `type` says which other fields it takes, as in `Lock`.
      type: object
      required: [type]
      properties:
        type: {type: string, enum: [address, chain, deadline, hash_timelock, multisignature, script], description: The kind of lock., example: address}
        address: {<<: *recipient, description: "The holder, or the recipient of a deadline lock or hash-timelock."}
        chainId: {<<: *chainId, description: The chain of a chain lock.}
        sender: {<<: *address, description: Who gets back a deadline lock or hash-timelock. By default the transaction's sender.}
        deadlineSlot: {<<: *slot, description: The first slot in which it is the sender's.}
        hash: {<<: *hash, description: The SHA-256 of a hash-timelock's 32-byte secret.}
        threshold: {<<: *small, minimum: 1, maximum: 16, description: How many signers a multisignature needs.}
        signers: {type: array, minItems: 1, maxItems: 16, description: The addresses of a multisignature., items: *address}
        source: {<<: *source, description: The EasyFL source of a script., example: "true"}
      example: &aLock {type: address, address: *aRecipient}
    CustomOutput:
      description: An output to produce.
      type: object
      required: [amount, lock]
      properties:
        amount: {<<: *amount, description: Its tokens.}
        lock: {$ref: "#/components/schemas/CustomLock"}
        timelockSlot: {<<: *slot, description: Keeps it unspendable before this slot.}
        constraints: {type: array, maxItems: 250, description: The EasyFL source of further constraints., items: {<<: *source, example: "true"}}
        memo: {<<: *memo, description: A public note of up to 256 bytes in UTF-8.}
    Cosignature:
      description: The consent of one signer of a multisignature.
      type: object
      required: [publicKey, signature]
      properties:
        publicKey: {<<: *publicKey, description: The signer's key.}
        signature: {<<: *signature, description: Its signature of the `cosigningPayload`.}
    BuildCustomTransactionRequest:
      description: Outputs to produce. The sender's funds cover what `inputs` do not, and the rest returns as change.
      type: object
      x-building: true
      example: {senderPublicKey: *aSender, outputs: [{amount: "250000000", lock: *aLock, timelockSlot: 43}]}
      required: [senderPublicKey, outputs]
      properties:
        <<: *building
        inputs: {type: array, maxItems: 1024, description: Outputs to consume first., items: {$ref: "#/components/schemas/CustomInput"}}
        outputs: {type: array, minItems: 1, maxItems: 254, description: "The first outputs, in order.", items: {$ref: "#/components/schemas/CustomOutput"}}
    BuildCovenantSpendRequest:
      description: A covenant to spend.
      type: object
      x-building: true
      example: {senderPublicKey: *aSender, outputId: *anOutput}
      required: [senderPublicKey, outputId]
      properties:
        <<: *building
        outputId: {<<: *outputId, description: The output.}
        unlockData: {<<: *hex, maxLength: 120000, description: "What its constraints need, such as a hash-timelock's secret. By default nothing."}
        cosignatures: {type: array, maxItems: 16, description: "For a multisignature, in place of `unlockData`.", items: {$ref: "#/components/schemas/Cosignature"}}
        to: {<<: *recipient, description: Who gets its amount. By default the sender.}
    BuildChainCreationRequest:
      description: A chain to start.
      type: object
      x-building: true
      example: {senderPublicKey: *aSender, amount: "250000000", data: c0ffee}
      required: [senderPublicKey, amount]
      properties:
        <<: *building
        amount: {<<: *amount, description: The tokens to put on it.}
        data: {<<: *hex, maxLength: 16384, description: "Bytes that stay with it for good, as on a non-fungible asset."}
    BuildChainTransitionRequest:
      description: A chain to move on.
      type: object
      x-building: true
      example: {senderPublicKey: *aSender, chainId: *aChain}
      required: [senderPublicKey, chainId]
      properties:
        <<: *building
        chainId: {<<: *chainId, description: A chain that the sender controls.}
        amount: {<<: *amount, description: "Its new amount, before inflation; the difference comes from or goes to the sender. By default unchanged."}
    BuildChainTransferRequest:
      description: A chain to hand over.
      type: object
      x-building: true
      example: {senderPublicKey: *aSender, chainId: *aChain, to: *aRecipient}
      required: [senderPublicKey, chainId, to]
      properties:
        <<: *building
        chainId: {<<: *chainId, description: A chain that the sender controls.}
        to: {<<: *recipient, description: Its new controller.}
    BuildChainEndRequest:
      description: A chain to end.
      type: object
      x-building: true
      example: {senderPublicKey: *aSender, chainId: *aChain}
      required: [senderPublicKey, chainId]
      properties:
        <<: *building
        chainId: {<<: *chainId, description: A chain that the sender controls.}
    BuildDelegationRequest:
      description: Tokens to delegate.
      type: object
      x-building: true
      example: {senderPublicKey: *aSender, sequencerId: *aSequencer, amount: "250000000"}
      required: [senderPublicKey, sequencerId, amount]
      properties:
        <<: [*building, *terms]
        amount: {<<: *amount, description: The principal.}
    BuildDelegationTopUpRequest:
      description: Tokens to add to a delegation.
      type: object
      x-building: true
      example: {senderPublicKey: *aSender, chainId: *aChain, amount: "50000000"}
      required: [senderPublicKey, chainId, amount]
      properties:
        <<: *building
        chainId: {<<: *chainId, description: A delegation of the sender.}
        amount: {<<: *amount, description: What to add. Zero only offers it again.}
    BuildDelegationRetargetRequest:
      description: New terms for a delegation. The longest freeze stays as it is unless given.
      type: object
      x-building: true
      example: {senderPublicKey: *aSender, chainId: *aChain, sequencerId: *aSequencer}
      required: [senderPublicKey, chainId, sequencerId]
      properties:
        <<: [*building, *terms]
        chainId: {<<: *chainId, description: A delegation of the sender.}
    BuildDelegationReleaseRequest:
      description: A release request to send in a transaction.
      type: object
      x-building: true
      example: {senderPublicKey: *aSender, chainId: *aChain, signature: *aSignature}
      required: [senderPublicKey, chainId, signature]
      properties:
        <<: *building
        chainId: {<<: *chainId, description: A frozen delegation of the sender.}
        signature: {<<: *signature, description: The owner's signature of the delegation's `releasePayload`.}
    BuildDelegationReclaimRequest:
      description: A delegation to end.
      type: object
      x-building: true
      example: {senderPublicKey: *aSender, chainId: *aChain}
      required: [senderPublicKey, chainId]
      properties:
        <<: *building
        chainId: {<<: *chainId, description: A delegation of the sender.}

    OutputPage:
      description: A page of unspent outputs.
      type: object
      required: [items, branchId]
      properties:
        items: {type: array, description: The outputs., items: {$ref: "#/components/schemas/Output"}}
        <<: *page
    OutputState:
      description: An output and its fate.
      type: object
      required: [output, spent, branchId]
      properties:
        output: {$ref: "#/components/schemas/Output"}
        spent: {<<: *flag, description: Whether it is spent at the branch.}
        spentBy: {<<: *transactionId, description: The transaction that spent it.}
        branchId: *readAt

    Balance:
      description: What an address owns. The five parts add up to `total`.
      type: object
      required: [address, total, spendable, locked, onChains, delegated, frozen, outputCount, branchId]
      properties:
        address: {<<: *address, description: The address.}
        total: {<<: *amount, description: Everything.}
        spendable: {<<: *amount, description: In plain outputs. Payments come from these.}
        locked: {<<: *amount, description: In outputs with further conditions., example: "0"}
        onChains: {<<: *amount, description: On chains that it controls., example: "0"}
        delegated: {<<: *amount, description: In delegations that are not frozen., example: "0"}
        frozen: {<<: *amount, description: "In frozen delegations, compulsory ones too.", example: "0"}
        outputCount: {<<: *count, description: How many unspent outputs it has.}
        branchId: *readAt
    GetBalancesRequest:
      description: Addresses to look up.
      type: object
      required: [addresses]
      properties:
        addresses: {type: array, minItems: 1, maxItems: 1000, description: The addresses., items: *address}
        at: {<<: *branch, description: As in `getBalance`.}
    BalanceList:
      description: Balances at one branch.
      type: object
      required: [items, branchId]
      properties:
        items: {type: array, description: The balances., items: {$ref: "#/components/schemas/Balance"}}
        branchId: *readAt
    AddressValidation:
      description: Whether a text is an address of this ledger.
      type: object
      required: [valid]
      properties:
        valid: {<<: *flag, description: Whether it is.}
        address: {<<: *address, description: "Its usual form, if valid."}
        hash: {<<: *hash, description: "The SHA-256 of its public key, as scripts name it, if valid."}
        error: {$ref: "#/components/schemas/Problem"}
    AddressHistoryEntry:
      description: What a transaction did to an address.
      type: object
      required: [transactionId, slot, time, change, branchId]
      properties:
        transactionId: {<<: *transactionId, description: The transaction.}
        slot: {<<: *slot, description: The slot of its timestamp., example: 42}
        time: {<<: *time, description: Its timestamp as a time.}
        change: {<<: *change, description: What it added to the address's total; negative if it took.}
        memo: {type: string, description: "The memo of what the address received or, if it signed, paid.", example: invoice 1042}
        branchId: {<<: *branchId, description: The branch that added the transaction.}
    AddressHistoryPage:
      description: A page of an address's history.
      type: object
      required: [items, branchId]
      properties:
        items: {type: array, description: Newest first., items: {$ref: "#/components/schemas/AddressHistoryEntry"}}
        <<: *page

    Chain:
      description: A chain at its tip.
      type: object
      required: [chainId, type, amount, tip, branchId]
      properties:
        chainId: {<<: *chainId, description: Its ID.}
        type: {type: string, x-extensible-enum: [plain, sequencer, delegation], description: "`plain`, `sequencer` or `delegation`.", example: plain}
        amount: {<<: *amount, description: Its tokens.}
        controller: {<<: *address, description: "The address that it belongs to, if there is one."}
        data: {<<: *hex, description: Its immutable data.}
        tip: {$ref: "#/components/schemas/Output"}
        branchId: *readAt
    ChainPage:
      description: A page of chains.
      type: object
      required: [items, branchId]
      properties:
        items: {type: array, description: The chains., items: {$ref: "#/components/schemas/Chain"}}
        <<: *page
    ChainHistoryEntry:
      description: A step of a chain.
      type: object
      required: [type, transactionId, slot, time, amount, change]
      properties:
        type:
          type: string
          description: "`created`, `moved`, `transferred` or `ended`; for a delegation also `frozen`, `released`, `topped_up` or `retargeted`."
          x-extensible-enum: [created, moved, transferred, ended, frozen, released, topped_up, retargeted]
          example: moved
        transactionId: {<<: *transactionId, description: The transaction that made it.}
        slot: {<<: *slot, description: The slot of its timestamp., example: 42}
        time: {<<: *time, description: Its timestamp as a time.}
        amount: {<<: *amount, description: The chain's tokens after it.}
        change: {<<: *change, description: What it added to them; negative if it took., example: "8"}
        output: {$ref: "#/components/schemas/Output"}
    ChainHistoryPage:
      description: A page of a chain's steps.
      type: object
      required: [items, branchId]
      properties:
        items: {type: array, description: Newest first., items: {$ref: "#/components/schemas/ChainHistoryEntry"}}
        <<: *page

    Sequencer:
      description: A sequencer.
      type: object
      required: [sequencerId, name, ownCapital, frozenCapital, minimumFee, marginPermille, branchesWon, lastSeenSlot, live, outputId, branchId]
      properties:
        sequencerId: {<<: *sequencerId, description: Its chain ID.}
        name: {type: string, description: What it calls itself. Anyone can take any name., example: alpha}
        controller: {<<: *address, description: The address that signs for it.}
        ownCapital: {<<: *amount, description: The tokens on its chain., example: "237500000000000"}
        frozenCapital: {<<: *amount, description: The delegated tokens that it holds frozen.}
        minimumFee: {<<: *amount, description: The least tag-along fee that it takes., example: "1000"}
        marginPermille: {<<: *permille, description: "What it keeps of delegated tokens' inflation, in thousandths.", example: 100}
        branchesWon: {<<: *count, description: Its branches on this lineage., example: 11}
        lastSeenSlot: {<<: *slot, description: The slot of its newest transaction in the state., example: 42}
        live: {<<: *flag, description: Whether that is within the last few slots.}
        outputId: {<<: *outputId, description: Its chain's tip.}
        branchId: *readAt
    SequencerPage:
      description: A page of sequencers.
      type: object
      required: [items, branchId]
      properties:
        items: {type: array, description: The sequencers., items: {$ref: "#/components/schemas/Sequencer"}}
        <<: *page

    Delegation:
      description: A delegation.
      type: object
      required: [chainId, owner, sequencerId, amount, state, compulsory, maxFreezeEpochs, minSharePermille, earnings, outputId, branchId]
      properties:
        chainId: {<<: *chainId, description: Its ID.}
        owner: {<<: *address, description: Whose tokens they are.}
        sequencerId: {<<: *sequencerId, description: The sequencer that may freeze it.}
        amount: {<<: *amount, description: Its tokens with the earnings so far.}
        state:
          type: string
          description: >-
            `open`: the owner may move it, or the sequencer freeze it. `frozen`: only the sequencer can, to release it.
            `revocable`: in the owner's window after a freeze. `released`: the owner's alone until offered again.
          x-extensible-enum: [open, frozen, revocable, released]
          example: frozen
        compulsory: {<<: *flag, description: Whether a sequencer made it from an idle output., example: false}
        maxFreezeEpochs: {<<: *small, description: The longest freeze that the owner allows., example: 12}
        minSharePermille: {<<: *permille, description: "The least share of inflation that the owner accepts, in thousandths."}
        windowStartSlot: {<<: *slot, description: "If frozen or revocable: the first slot of the owner's window.", example: 720}
        windowEndSlot: {<<: *slot, description: The first slot after that window., example: 780}
        earnings: {<<: *amount, description: The advances that it has been paid and has kept., example: "2673"}
        releasePayload: {<<: *hash, description: "If frozen: what the owner signs to ask for a release."}
        outputId: {<<: *outputId, description: Its chain's tip.}
        branchId: *readAt
    DelegationPage:
      description: A page of delegations.
      type: object
      required: [items, branchId]
      properties:
        items: {type: array, description: The delegations., items: {$ref: "#/components/schemas/Delegation"}}
        <<: *page
    DelegationEstimate:
      description: What one freeze would pay.
      type: object
      required: [sharePermille, freezeSlots, advance, annualRate]
      properties:
        sharePermille: {<<: *permille, description: "The owner's share of the inflation, in thousandths."}
        freezeSlots: {<<: *slot, description: The length of the longest freeze that could begin now., example: 4300}
        advance: {<<: *amount, description: What the sequencer would pay for it at once., example: "30960"}
        annualRate: {type: number, format: double, description: "The yearly share of the amount, if it is frozen again after each window.", example: 0.087}
    RequestDelegationReleaseRequest:
      description: An owner's request to end a freeze early.
      type: object
      required: [chainId, ownerPublicKey, signature]
      properties:
        chainId: {<<: *chainId, description: A frozen delegation.}
        ownerPublicKey: {<<: *publicKey, description: Its owner's key.}
        signature: {<<: *signature, description: The owner's signature of the delegation's `releasePayload`.}

    Branch:
      description: A ledger state at the edge of a slot. The genesis has no predecessor or sequencer.
      type: object
      required: [id, slot, time, status, coverage, coverageDelta, supply, bonus]
      properties:
        id: {<<: *branchId, description: The ID of its transaction.}
        slot: {<<: *slot, description: Its slot.}
        time: {<<: *time, description: When that slot began.}
        status: {type: string, x-extensible-enum: [included, final, orphaned], description: "`included` on the latest lineage, `final`, or `orphaned`: off it.", example: final}
        predecessorId: {<<: *branchId, description: The branch whose stem it consumes.}
        sequencerId: {<<: *sequencerId, description: Who made it.}
        coverage: {<<: *amount, description: Its ledger coverage; at most twice the supply., example: "1900000000000000"}
        coverageDelta: {<<: *amount, description: The capital that built on its predecessor., example: "950000000000000"}
        supply: {<<: *amount, description: The tokens in its state., example: "1000001500000000"}
        bonus: {<<: *amount, description: What it won., example: "4200000"}
        stateRoot: {<<: *hash, description: The Merkle root of its state. An orphan may lack it.}
        transactionCount: {<<: *count, description: "How many transactions it added, itself included. An orphan may lack it.", example: 14}
    BranchPage:
      description: A page of a lineage.
      type: object
      required: [items, branchId]
      properties:
        items: {type: array, description: Newest first., items: {$ref: "#/components/schemas/Branch"}}
        <<: *page
    BranchList:
      description: The branches of a slot.
      type: object
      required: [items]
      properties:
        items: {type: array, description: Best first., items: {$ref: "#/components/schemas/Branch"}}
    StateChange:
      description: An output that entered or left the state.
      type: object
      required: [type, transactionId, output]
      properties:
        type: {type: string, x-extensible-enum: [created, spent], description: "`created` or `spent`.", example: created}
        transactionId: {<<: *transactionId, description: The transaction that did it.}
        output: {$ref: "#/components/schemas/Output"}
    StateChangePage:
      description: A page of a branch's changes.
      type: object
      required: [items, branchId]
      properties:
        items: {type: array, description: The changes., items: {$ref: "#/components/schemas/StateChange"}}
        <<: *page
    BranchPeriod:
      description: The branches of some slots. Coverage and supply are those of the newest branch by then.
      type: object
      required: [fromSlot, toSlot, time, branchCount, transactionCount, coverage, coverageDelta, supply]
      properties:
        fromSlot: {<<: *slot, description: The first slot.}
        toSlot: {<<: *slot, description: The last slot.}
        time: {<<: *time, description: When the last slot began.}
        branchCount: {<<: *count, description: How many of the slots have a branch., example: 1}
        transactionCount: {<<: *count, description: How many transactions they added., example: 14}
        coverage: {<<: *amount, description: The ledger coverage., example: "1900000000000000"}
        coverageDelta: {<<: *amount, description: The coverage delta., example: "950000000000000"}
        supply: {<<: *amount, description: The supply., example: "1000001500000000"}
    BranchStatistics:
      description: A lineage over time.
      type: object
      required: [items, branchId]
      properties:
        items: {type: array, description: Oldest first., items: {$ref: "#/components/schemas/BranchPeriod"}}
        branchId: *readAt

    Vertex:
      description: A sequencer transaction in the tangle.
      type: object
      required: [id, type, slot, tick, sequencerId, baselineId, parentIds, endorsements, tagAlongCount, coverage]
      properties:
        id: {<<: *transactionId, description: Its ID.}
        type: {<<: *transactionType, example: milestone}
        slot: {<<: *slot, description: The slot of its timestamp.}
        tick: {<<: *tick, description: The tick of its timestamp.}
        sequencerId: {<<: *sequencerId, description: Who made it.}
        baselineId: {<<: *branchId, description: "The branch that it builds on; for a branch, its predecessor."}
        parentIds: {type: array, description: The sequencer transactions whose outputs it consumes., items: *transactionId}
        endorsements: {type: array, description: The sequencer transactions that it endorses., items: *transactionId}
        tagAlongCount: {<<: *small, description: How many tag-along outputs it consumes.}
        coverage: {<<: *amount, description: Its ledger coverage., example: "1900000000000000"}
    VertexList:
      description: The recent tangle.
      type: object
      required: [items]
      properties:
        items: {type: array, description: Parents first., items: {$ref: "#/components/schemas/Vertex"}}

    CompileScriptRequest:
      description: Source to compile.
      type: object
      required: [source]
      properties:
        source: {<<: *source, description: An EasyFL expression.}
    DecompileScriptRequest:
      description: Bytecode to decompile.
      type: object
      required: [bytecode]
      properties:
        bytecode: {<<: *hex, maxLength: 131072, description: A compiled expression., example: "1981028103"}
    EvaluateScriptRequest:
      description: Source to run.
      type: object
      required: [source]
      properties:
        source: {<<: *source, description: An EasyFL expression.}
        arguments: {type: array, maxItems: 15, description: "The values of `$0`, `$1` and so on.", items: *hex}
        trace: {<<: *flag, description: Whether to record its calls., default: false}
    Evaluation:
      description: A script's value.
      type: object
      required: [result]
      properties:
        result: {<<: *hex, description: Its bytes. Only the empty string is false., example: "0000000000000005"}
        trace: {type: array, description: "Its calls as indented lines, if asked for.", items: {type: string, example: "add(2, 3) = u64/5"}}

    SearchResult:
      description: Something that a query names.
      type: object
      required: [type, id]
      properties:
        type:
          type: string
          description: "`branch`, `transaction`, `output`, `address`, `sequencer`, `delegation` or `chain`."
          x-extensible-enum: [branch, transaction, output, address, sequencer, delegation, chain]
          example: branch
        id: {type: string, description: The ID or address to fetch it by., example: "0000002b01d4f6a8b0c1d3e5f7a9b9f2c5d1e7a8b46c3905e1f7d2b6a4c8e3d0"}
    SearchResultList:
      description: The matches of a query.
      type: object
      required: [items]
      properties:
        items: {type: array, description: Most specific first., items: {$ref: "#/components/schemas/SearchResult"}}

    FeedEvent:
      description: A branch, or a part of a large one, entering or leaving the lineage.
      type: object
      required: [type, branch, transactions, lastPart, cursor]
      properties:
        type:
          type: string
          description: >-
            `apply`; `revert`, to undo what was applied; or `rewind`, to undo everything applied after `branch`, when the
            cursor is on an orphan that never reached this node. With `finalOnly` there is no `rewind`.
          x-extensible-enum: [apply, revert, rewind]
          example: apply
        branch: {$ref: "#/components/schemas/Branch"}
        transactions:
          type: array
          description: "Those that pass the filters: parents first to apply, children first to revert."
          items: {$ref: "#/components/schemas/Transaction"}
        transactionIds: {type: array, description: "With `idsOnly`: their IDs, and `transactions` is empty.", items: *transactionId}
        lastPart: {<<: *flag, description: Whether this event completes the branch.}
        finalityViolated: {<<: *flag, description: Set on the revert of a branch that was final. A large share of the supply has equivocated., example: false}
        cursor: {<<: *cursor, description: Resumes after this event.}
    FeedPage:
      description: The next events of the feed.
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, description: In order. Empty if there is none yet., items: {$ref: "#/components/schemas/FeedEvent"}}
        nextCursor: {<<: *cursor, description: Resumes after this page.}

    RequestFundsRequest:
      description: A payment to ask of the faucet.
      type: object
      required: [address, amount]
      properties:
        address: {<<: *address, description: Who gets it.}
        amount: {<<: *amount, description: How much., example: "1000000000"}

    AddPeerRequest:
      description: A node to connect to.
      type: object
      required: [endpoint]
      properties:
        endpoint: {type: string, minLength: 3, maxLength: 330, description: "Its host and peering port, after `nodeId@` to insist on its identity.", example: "127.0.0.1:9641"}
    CreateSnapshotRequest:
      description: The snapshot to take.
      type: object
      example: {}
      properties:
        trustedBranchId: {<<: *branchId, description: The branch that is to vouch for it. By default the final one.}
    Snapshot:
      description: A ledger state in a file.
      type: object
      required: [trustedBranchId, branchId, stateRoot, outputCount, path, size]
      properties:
        trustedBranchId: {<<: *branchId, description: The branch whose stem records the state root. Whoever restores the file needs this ID.}
        branchId: {<<: *branchId, description: "Its predecessor, whose state the file holds."}
        stateRoot: {<<: *hash, description: The root of that state.}
        outputCount: {<<: *count, description: How many outputs it has.}
        path: {type: string, description: The file on the node's machine., example: data/snapshots/43.snapshot}
        size: {<<: *count, description: Its bytes., example: 4096}
    SequencerSettings:
      description: A sequencer's own choices.
      type: object
      required: [sequencerId, minimumFee, marginPermille]
      properties: &sequencerSettings
        sequencerId: {<<: *sequencerId, description: A sequencer that this node runs.}
        minimumFee: {<<: *amount, description: The least tag-along fee that it takes., example: "1000"}
        marginPermille: {<<: *permille, description: "What it keeps of delegated tokens' inflation, in thousandths.", example: 100}
        feelessThreshold: {<<: *amount, description: It takes a transaction that moves more than this without a fee. Zero turns that off., example: "0"}
    UpdateSequencerSettingsRequest:
      description: Settings to change.
      type: object
      required: [sequencerId]
      properties: *sequencerSettings
    WithdrawFromSequencerRequest:
      description: A payment from a sequencer's chain.
      type: object
      required: [sequencerId, to, amount]
      properties:
        sequencerId: {<<: *sequencerId, description: A sequencer that this node runs.}
        to: {<<: *recipient, description: Who gets it.}
        amount: {<<: *amount, description: How much.}

    Subscription:
      description: A stream of notifications on a WebSocket. Pass it to `unsubscribe` to end it.
      type: object
      required: [subscriptionId]
      properties:
        subscriptionId: {type: string, description: Its name on this connection., example: "1"}
