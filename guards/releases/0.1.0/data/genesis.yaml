# The genesis of a Proxima ledger. Amounts are in PROX. Any change makes it another ledger.
version: 1
ledgerId: "9bbf4f4ce89436fa7292a4497726e2249c6a3124e510da3d2bb3412f9d0fb697"
start: 2026-12-21T03:08:43.541Z
constants:
  addressPrefix: "prxd"
  tickMillis: 8
  initialSupply: 1000000000
  inflationConstant: 30303030
  maxBranchBonus: 5
  minSequencerBalance: 1000000
  transactionPace: 25
  sequencerPace: 1
  maxInputs: 1024
  maxOutputs: 256
  maxEndorsements: 8
  maxTransactionBytes: 65536
  maxOutputBytes: 8192
  depositPerByte: 0.01
  horizonSlots: 1280
  tagAlongTargetSlots: 120
  tagAlongSenderSlots: 1000
  epochSlots: 10
  maxFreezeEpochs: 12
  safeWindowSlots: 10
  idleSlots: 586
  scriptSteps: 20000
  scriptStepsPerByte: 64
  scriptDepth: 128
  scriptBytesPerStep: 4
sequencers:
  # chain ID 192dcda8117b0b9227e11432035e855976411a7557a80f060ace6b6549535ca5
  - name: "sequencer-0"
    publicKey: "82c0cfc99c92e398f3977ab9001c64e9bd1ffce5420ca3c62d3da649e4a42978"
    amount: 950000000
    minimumFee: 0.001
    marginPermille: 100
allocations:
  - address: prxd1x62x0t9jv388umrprjc2h2r68qfl6xsyxfcp23d5afwdcqe2xe8s9cza6x
    amount: 3093750
    count: 16
  - address: prxd12td9ms7huzfx0j2fhvcjgfcm78dejrgq5cnmqwrw8x562ds6pr6qjd0r3j
    amount: 100000
  - address: prxd10adqarluc6yzwswgel8msafratwvf57ns4dm4a9qgyw4fq0ydc2spqcnzu
    amount: 100000
  - address: prxd1qlcw0zh5km9nfpvjgv58tukyjdlkl62f5f6jz4zskvwjwhhzppzq8awcy7
    amount: 100000
  - address: prxd1s3qwyx5rajfglm4hqv29w30ry9frtxa09qdxkt4nr6uyg46m0xeqhrv8ga
    amount: 100000
  - address: prxd1d2z32zlqwew3z2ct6gndjwzhxk75dkk06yxngw9ew83kkgfjqckqyfe5hz
    amount: 100000
library: |
  // Small functions for the standard constraints, and for anyone's inline scripts.

  func isProduced: not(isConsumed)

  // What the spender gave for the output being consumed.
  func unlockData: unlockDataOf(self)

  // $0 an address
  func signedBy: equal(sender, $0)

  // $0 a slot
  func isBefore: lessThanUint(txSlot, $0)

  // Comparisons for numbers of any width.
  func atLeast: not(lessThanUint($0, $1))
  func atMost: not(lessThanUint($1, $0))
  func larger: if(lessThanUint($0, $1), $1, $0)

  // The neighbours of this output on its chain within the transaction, or nothing.
  func predecessor: chainInput(chainIdOf(self))
  func successor: chainOutput(chainIdOf(self))

  // Whether the transaction acts for chain $0. The chain must be consumed before this input, or
  // chains locked to each other would open one another. A delegation speaks only for its owner.
  func controls: controlsThrough(chainInput($0))
  func controlsThrough:
    and(
      $0,
      lessThan($0, self),
      or(not(has($0, #delegationLock)), signedBy(ownerOf($0))))

  // The locks of everyday payments.

  // $0 the address. The only other way to spend the output is compulsory freezing.
  func addressLock:
    or(
      isProduced,
      signedBy($0),
      isFrozenAs(chainOutput(chainIdFrom(idOf(self)))),
      !!!the_sender_is_not_the_owner)

  // $0 the chain that may spend the output
  func chainLock:
    if(isConsumed,
      require(controls($0), !!!the_controlling_chain_must_be_an_earlier_input),
      require(not(equal($0, chainIdOf(self))), !!!a_chain_cannot_be_locked_to_itself))

  // $0 the target chain, $1 the sender
  func tagAlongLock:
    if(isConsumed,
      if(isBefore(add(slotOf(self), tagAlongTargetSlots)),
        require(controls($0), !!!this_tag-along_is_still_its_target's),
        require(
          or(signedBy($1), not(isBefore(tagAlongIsAnyonesFrom))),
          !!!this_tag-along_is_now_its_sender's)),
      require(signedBy($1), !!!a_tag-along_must_name_the_sender_of_its_transaction))

  func tagAlongIsAnyonesFrom: add(slotOf(self), add(tagAlongTargetSlots, tagAlongSenderSlots))

  // $0 a note. It is always true; the argument is named only to give the function its arity.
  func memo: or(true, $0)

  // $0 the chain's ID, or nothing in its first output; $1 the inflation of this transition
  func chain:
    if(isConsumed,
      and(
        require(equal(predecessor, self), !!!two_inputs_are_of_one_chain),
        require(or(successor, unlockData), !!!ending_a_chain_needs_unlock_data)),
      if($0,
        and(
          require(equal(successor, self), !!!a_chain_has_only_one_successor),
          require(
            or(predecessor, and(unchainedInput($0), isHandledBySequencer(self))),
            !!!the_chain's_predecessor_is_not_an_input),
          // A branch declares its bonus, which the sequencer constraint checks.
          require(
            or(isZero($1), isBranch, atMost($1, inflationCap(predecessor))),
            !!!the_inflation_is_above_the_cap)),
        require(isZero($1), !!!a_new_chain_earns_no_inflation)))

  // $0 the predecessor. Tokens earn for a slot's edge by lying on a chain across it. A branch does
  // not collect for the edge that it crosses, so its successor does.
  func inflationCap:
    if(
      and(
        $0,
        not(has($0, #delegationLock)),
        not(has(self, #delegationLock)),
        or(lessThanUint(slotOf($0), txSlot), isFromBranch($0))),
      div(
        add(amountOf($0), frozenAt(frozenCoverageOf($0), slotOf($0))),
        add(inflationConstant, slotOf($0))),
      0)

  // The fifth byte of an ID is 1 for tick 0 with the sequencer flag.
  func isFromBranch: equal(byte(idOf($0), 4), 1)

  // $0 data that the chain keeps from its first output to its last
  func immutableData:
    if(isConsumed,
      require(keepsData(successor, $0), !!!the_successor_must_keep_the_immutable_data),
      require(keepsData(predecessor, $0), !!!immutable_data_is_set_only_when_a_chain_starts))

  func keepsData: or(not($0), equal(argumentOf($0, #immutableData, 0), $1))

  // $0 name, $1 minimum fee, $2 margin, $3 VRF key, $4 the slot of that key, $5 frozen coverage
  func sequencer:
    if(isConsumed,
      require(
        or(has(successor, #sequencer), isZero(frozenAt($5, txSlot))),
        !!!a_sequencer_cannot_retire_while_it_holds_frozen_coverage),
      and(
        require(equal(predecessor, input(0)), !!!the_sequencer's_chain_must_be_input_0),
        require(
          atLeast(amountOf(self), minSequencerBalance),
          !!!the_amount_is_below_the_smallest_sequencer_balance),
        require(equalUint($4, slotOfVrfKey($3)), !!!the_slot_of_the_VRF_key_is_wrong),
        require(
          equal($5, frozenCoverageAfter),
          !!!the_frozen_coverage_does_not_match_the_freezes_and_releases),
        require(
          atMost(compulsoryAt($5, txSlot), amountOf(self)),
          !!!compulsorily_frozen_coverage_exceeds_the_sequencer's_own_amount),
        or(not(isBranch), isFairDraw($4))))

  func marginOf: argumentOf($0, #sequencer, 2)
  func vrfKeyOf: argumentOf($0, #sequencer, 3)
  func frozenCoverageOf: argumentOf($0, #sequencer, 5)

  // $0 the key. Slot 0 marks a key from the genesis, so a key set during slot 0 counts as of slot 1.
  func slotOfVrfKey:
    if(equal($0, vrfKeyOf(input(0))), argumentOf(input(0), #sequencer, 4), larger(txSlot, 1))

  // $0 the slot of the VRF key. A change of key can be backdated by one horizon, and so it must be
  // two horizons old for nobody to have chosen it after seeing the message.
  func isFairDraw:
    and(
      require(
        or(isZero($0), not(isBefore(add($0, mul(2, horizonSlots))))),
        !!!the_VRF_key_is_too_new_for_a_branch),
      require(
        equalUint(
          argumentOf(self, #chain, 1),
          add(1, mod(slice(vrfOutputOf(output(1)), 0, 7), maxBranchBonus))),
        !!!a_branch_must_declare_exactly_its_bonus))

  // $0 coverage delta, $1 coverage, $2 supply, $3 the predecessor's state root, $4 VRF output.
  // The first four depend on the past cone, so the node checks them. The consumed stem's unlock data
  // is the VRF proof.
  func stemLock:
    if(isConsumed,
      require(and(isBranch, equal(self, input(1))), !!!only_a_branch_can_consume_a_stem),
      and(
        require(and(isBranch, equal(self, output(1))), !!!only_a_branch_can_produce_a_stem),
        require(has(input(1), #stemLock), !!!a_branch_must_consume_a_stem),
        require(isZero(amountOf(self)), !!!a_stem_holds_no_tokens),
        require(
          equal(
            $4,
            vrfOutput(
              vrfKeyOf(output(0)),
              concat(vrfOutputOf(input(1)), txSlot),
              unlockDataOf(input(1)))),
          !!!the_VRF_proof_does_not_give_this_output)))

  func vrfOutputOf: argumentOf($0, #stemLock, 4)

  // $0 owner, $1 target, $2 longest freeze in epochs, $3 smallest share in thousandths,
  // $4 state (armed, frozen, released), $5 whether it is compulsory, $6 end of the freeze, $7 advance
  //
  // Only a sequencer's freeze or release can produce a state other than armed. Such an output checks
  // the whole transition when it is produced, so the consumed side has only to see that it is there.
  func delegationLock:
    if(isConsumed,
      or(
        isHandledBySequencer(successor),
        and(
          require(signedBy($0), !!!only_the_owner_can_move_a_delegation),
          require(not(isBefore($6)), !!!the_delegation_is_frozen))),
      and(
        require(atMost($2, maxFreezeEpochs), !!!the_longest_freeze_is_more_than_the_ledger_allows),
        selectCaseByIndex($4, true, isFreezeOf(sourceOf(self), $6, $7), isReleaseOf(predecessor))))

  // $0 a frozen output, $1 the owner's key, $2 the signature. It only carries them to the target.
  func releaseRequest: or(true, $2)

  func ownerOf:
    if(has($0, #delegationLock), argumentOf($0, #delegationLock, 0), argumentOf($0, #addressLock, 0))
  func targetOf: argumentOf($0, #delegationLock, 1)
  func maxEpochsOf: argumentOf($0, #delegationLock, 2)
  func minShareOf: argumentOf($0, #delegationLock, 3)
  func stateOf: argumentOf($0, #delegationLock, 4)
  func frozenUntilOf: argumentOf($0, #delegationLock, 6)
  func advanceOf: argumentOf($0, #delegationLock, 7)

  func wasFrozen: equal(stateOf($0), 1)
  func wasReleased: equal(stateOf($0), 2)
  func isHandledBySequencer: or(wasFrozen($0), wasReleased($0))
  func isCompulsory: equal(argumentOf($0, #delegationLock, 5), 1)
  func safeUntilOf: if(wasFrozen($0), add(frozenUntilOf($0), safeWindowSlots), 0)

  // The input that delegation $0 comes from: its predecessor, or the idle output that it is named for.
  func sourceOf:
    if(chainInput(chainIdOf($0)), chainInput(chainIdOf($0)), unchainedInput(chainIdOf($0)))

  // Whether output $0 is a freeze of the output being consumed.
  func isFrozenAs: and(wasFrozen($0), equal(sourceOf($0), self))

  // What freezing and releasing have in common. $0 the input.
  func isHandoverOf:
    and(
      require($0, !!!a_new_delegation_must_be_armed),
      require(
        and(isSequencerTransaction, equal(targetOf(self), chainIdOf(input(0)))),
        !!!only_the_target_sequencer_can_freeze_or_release),
      require(
        or(has($0, #delegationLock), isPlain($0)),
        !!!only_delegations_and_plain_outputs_can_be_frozen),
      require(equal(ownerOf(self), ownerOf($0)), !!!the_owner_must_stay_the_same),
      require(
        equal(argumentOf(self, #memo, 0), argumentOf($0, #memo, 0)),
        !!!the_memo_must_stay_the_same))

  func isPlain:
    and(has($0, #addressLock), equalUint(constraintCount($0), if(has($0, #memo), 2, 1)))

  func keepsTermsOf:
    and(
      equal(targetOf(self), targetOf($0)),
      equal(maxEpochsOf(self), maxEpochsOf($0)),
      equal(minShareOf(self), minShareOf($0)),
      equal(isCompulsory(self), isCompulsory($0)))

  // $0 the input, $1 the end of the freeze, $2 the advance
  func isFreezeOf:
    and(
      isHandoverOf($0),
      require(not(isBefore(safeUntilOf($0))), !!!the_last_freeze_and_its_safe_window_are_not_over),
      or(and(keepsTermsOf($0), not(wasReleased($0))), isTakeoverOf($0)),
      require(
        equalUint(mod($1, epochSlots), mod(slice(targetOf(self), 0, 3), epochSlots)),
        !!!a_freeze_must_end_with_one_of_the_target's_epochs),
      require(isBefore($1), !!!a_freeze_must_end_in_the_future),
      require(
        or(not(isCompulsory(self)), atLeast(sub($1, txSlot), div(epochSlots, 2))),
        !!!a_compulsory_freeze_lasts_at_least_half_an_epoch),
      require(
        atMost($1, add(txSlot, mul(maxEpochsOf(self), epochSlots))),
        !!!the_freeze_is_longer_than_the_owner_allows),
      require(equalUint($2, advanceDue($0, $1)), !!!the_advance_is_not_the_one_due),
      require(
        equalUint(amountOf(self), add(amountOf($0), $2)),
        !!!a_freeze_must_add_exactly_the_advance))

  // $0 the input, $1 the end of the freeze
  func advanceDue:
    mulDiv(
      div(amountOf($0), add(inflationConstant, txSlot)),
      mul(sub($1, txSlot), larger(minShareOf(self), sub(u16/1000, marginOf(output(0))))),
      u16/1000)

  // Compulsory freezing of input $0.
  func isTakeoverOf:
    and(
      require(isCompulsory(self), !!!a_freeze_needs_an_armed_delegation_on_the_owner's_terms),
      require(not(isBefore(idleFrom($0))), !!!the_output_has_not_been_idle_long_enough),
      require(
        and(
          equalUint(minShareOf(self), larger(minShareOf($0), u16/900)),
          equalUint(maxEpochsOf(self), if(maxEpochsOf($0), maxEpochsOf($0), maxFreezeEpochs))),
        !!!these_are_not_the_terms_of_compulsory_freezing))

  // A compulsory freeze that is not renewed within an epoch is open to all again. Otherwise short
  // freezes would let a sequencer keep many times its own amount out of the consensus.
  func idleFrom:
    add(
      larger(slotOf($0), safeUntilOf($0)),
      if(and(isCompulsory($0), wasFrozen($0), lessThanUint(epochSlots, idleSlots)),
        epochSlots,
        idleSlots))

  // $0 the input. Its unlock data is the owner's key and signature.
  func isReleaseOf:
    and(
      isHandoverOf($0),
      require(isBefore(frozenUntilOf($0)), !!!only_a_frozen_delegation_can_be_released),
      require(keepsTermsOf($0), !!!a_release_must_keep_the_terms),
      require(isRequested($0, unlockDataOf($0)), !!!the_owner_did_not_ask_for_this_release),
      require(
        atLeast(add(amountOf(self), unearnedOf($0)), amountOf($0)),
        !!!a_release_takes_back_at_most_the_unearned_advance))

  // The hex is the text "proxima/release".
  func isRequested:
    and(
      equalUint(len($1), 96),
      equal(sha256(slice($1, 0, 31)), ownerOf($0)),
      validSignatureED25519(
        sha256(0x70726f78696d612f72656c65617365, ledgerId, idOf($0)),
        tail($1, 32),
        slice($1, 0, 31)))

  func unearnedOf:
    mulDiv(advanceOf($0), sub(frozenUntilOf($0), txSlot), sub(frozenUntilOf($0), slotOf($0)))

  // Conditions on time, secrets and several signers.

  // $0 the first slot in which the output can be spent
  func timelock: or(isProduced, not(isBefore($0)), !!!the_timelock_has_not_expired)

  // $0 recipient, $1 sender, $2 the first slot in which the output is the sender's
  func deadlineLock:
    or(
      isProduced,
      if(isBefore($2),
        require(signedBy($0), !!!before_the_deadline_only_the_recipient_can_spend),
        require(signedBy($1), !!!after_the_deadline_only_the_sender_can_spend)))

  // As deadlineLock, with $3 the SHA-256 of a secret. The secret has one length, so that it cannot
  // be valid here and too long for the other ledger of a swap.
  func hashTimelock:
    and(
      deadlineLock($0, $1, $2),
      require(
        or(
          isProduced,
          not(isBefore($2)),
          and(equalUint(len(unlockData), 32), equal(sha256(unlockData), $3))),
        !!!the_unlock_data_is_not_the_secret))

  // $0 how many must sign, $1 their addresses, one after another
  func multisigLock:
    or(isProduced, atLeast(countSigners($1, unlockData), $0), !!!too_few_of_the_signers_have_signed)
# End of the genesis.
