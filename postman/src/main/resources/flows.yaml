# The scripted flows. A step's `test` runs with the response as `answer`, and keeps what later steps
# need. scripts/flows.js makes the keys and signatures.
description: |
  Start `./proxima devnet`, then run a folder, or send its requests in order. Each flow makes a
  throw-away key. The collection's pre-request script signs, wherever a request names
  `signedTransaction` or `releaseSignature`.

values:
  address: "{{address}}"
  chainId: "{{delegationId}}"
  cursor: ""
  senderPublicKey: "{{senderPublicKey}}"
  sequencerId: "{{sequencerId}}"
  transactionId: "{{transactionId}}"

shared:
  ledger:
    operation: getLedger
    test: |
      pm.collectionVariables.set("ledgerId", answer.ledgerId);
      pm.collectionVariables.set("addressPrefix", answer.addressPrefix);
      pm.expect(answer.addressPrefix, "the prefix of a devnet").to.equal("prxd");
  fund:
    name: Make a key and fund it
    operation: requestFunds
    with: {address: "{{newAddress}}", amount: "20000000000"}
    test: |
      pm.collectionVariables.set("transactionId", answer.transactionId);
      pm.expect(answer.status).to.be.oneOf(["pending", "included", "final"]);
  submit:
    name: Sign and submit
    operation: submitTransaction
    with: {transaction: "{{signedTransaction}}"}
    test: |
      pm.collectionVariables.set("transactionId", answer.transactionId);
      pm.expect(answer.status).to.be.oneOf(["pending", "included", "final"]);
  await:
    name: Await finality
    operation: getTransactionStatus
    with: {waitFor: final, timeoutSeconds: 60}
    test: pm.expect(answer.status).to.equal("final");

flows:
  - name: Pay
    description: Fund a key, build a payment, check it, sign it, send it and await finality.
    steps:
      - ledger
      - fund
      - await
      - operation: buildTransfer
        with: {payments: [{to: "{{newRecipient}}", amount: "250000000", memo: invoice 1042}]}
        test: |
          pm.collectionVariables.set("unsignedTransaction", answer.unsignedTransaction);
          pm.collectionVariables.set("fee", answer.fee);
          pm.expect(Number(answer.fee), "the fee").to.be.at.most(1000000);
      - name: Check it before signing
        operation: decodeTransaction
        with: {transaction: "{{unsignedTransaction}}"}
        test: |
          const spent = answer.outputs.filter(({ owner }) => owner !== pm.variables.get("address"));
          pm.expect(spent.map(({ lock, amount }) => [lock.address ?? lock.type, amount])).to.eql([
            [pm.variables.get("recipient"), "250000000"],
            ["tag_along", pm.variables.get("fee")],
          ]);
      - submit
      - await
      - name: The recipient has the payment
        operation: getBalance
        with: {address: "{{recipient}}", at: final}
        test: pm.expect(answer.spendable).to.equal("250000000");
      - name: The sender has the change
        operation: getBalance
        with: {at: final}
        test: pm.expect(BigInt(answer.total) + BigInt(pm.variables.get("fee"))).to.equal(19750000000n);

  - name: Delegate
    description: Lend tokens to a sequencer, see them frozen and paid, have them released and take them back.
    steps:
      - ledger
      - fund
      - await
      - name: Choose a live sequencer
        operation: listSequencers
        test: pm.collectionVariables.set("sequencerId", answer.items.find(({ live }) => live).sequencerId);
      - operation: estimateDelegation
        with: {amount: "10000000000"}
        test: pm.expect(Number(answer.advance)).to.be.above(0);
      - operation: buildDelegation
        with: {amount: "10000000000"}
        test: pm.collectionVariables.set("unsignedTransaction", answer.unsignedTransaction);
      - submit
      - await
      - name: Find the delegation
        operation: listDelegations
        with: {owner: "{{address}}"}
        test: |
          pm.expect(answer.items).to.have.lengthOf(1);
          pm.collectionVariables.set("delegationId", answer.items[0].chainId);
      - name: Wait until it is frozen
        operation: getDelegation
        with: {at: final}
        until: answer.state === "frozen"
        test: |
          pm.collectionVariables.set("delegationOutputId", answer.outputId);
          pm.expect(answer.state).to.equal("frozen");
          pm.expect(Number(answer.earnings), "the advance").to.be.above(0);
      - operation: buildDelegationRelease
        with: {signature: "{{releaseSignature}}"}
        test: pm.collectionVariables.set("unsignedTransaction", answer.unsignedTransaction);
      - submit
      - name: Wait until it is released
        operation: getDelegation
        with: {at: final}
        until: answer.state === "released"
        test: pm.expect(answer.state).to.equal("released");
      - operation: buildDelegationReclaim
        test: pm.collectionVariables.set("unsignedTransaction", answer.unsignedTransaction);
      - submit
      - await
      - name: The tokens are spendable again
        operation: getBalance
        with: {at: final}
        test: |
          pm.expect(answer.spendable).to.equal(answer.total);
          pm.expect(Number(answer.total)).to.be.closeTo(20000000000, 1000000);

  - name: Follow deposits
    description: As an exchange does, read the final feed from a cursor and see a deposit exactly once.
    steps:
      - ledger
      - fund
      - await
      - name: Start watching a deposit address
        operation: getFeed
        with: {addresses: ["{{newRecipient}}"], finalOnly: true}
        test: pm.collectionVariables.set("cursor", answer.nextCursor);
      - name: A customer builds a deposit
        operation: buildTransfer
        with: {payments: [{to: "{{recipient}}", amount: "75000000", memo: customer 7}]}
        test: pm.collectionVariables.set("unsignedTransaction", answer.unsignedTransaction);
      - submit
      - name: Read the feed until it arrives
        operation: getFeed
        with: {cursor: "{{cursor}}", addresses: ["{{recipient}}"], finalOnly: true, timeoutSeconds: 30}
        until: answer.items.some((event) => event.transactions.length > 0)
        test: |
          pm.collectionVariables.set("cursor", answer.nextCursor);
          const deposits = answer.items
            .flatMap((event) => (event.type === "apply" ? event.transactions : []))
            .flatMap((transaction) => transaction.outputs)
            .filter((output) => output.owner === pm.variables.get("recipient"));
          pm.expect(deposits.map(({ amount, memo }) => [amount, memo])).to.eql([["75000000", "customer 7"]]);
      - name: Resume, and do not see it again
        operation: getFeed
        with: {cursor: "{{cursor}}", addresses: ["{{recipient}}"], finalOnly: true, timeoutSeconds: 3}
        test: pm.expect(answer.items.flatMap((event) => event.transactions)).to.eql([]);
