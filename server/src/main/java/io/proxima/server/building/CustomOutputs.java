package io.proxima.server.building;

import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainLock;
import io.proxima.ledger.constraint.DeadlineLock;
import io.proxima.ledger.constraint.HashTimelock;
import io.proxima.ledger.constraint.Memo;
import io.proxima.ledger.constraint.MultisigLock;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Hash;
import io.proxima.rpc.model.CustomLockJson;
import io.proxima.rpc.model.CustomOutputJson;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.render.Notation;
import io.proxima.server.spec.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the outputs that a request spells out. */
final class CustomOutputs {
  private final Notation notation;
  private final Address sender;

  CustomOutputs(Notation notation, Address sender) {
    this.notation = notation;
    this.sender = sender;
  }

  Output output(CustomOutputJson json) {
    List<Bytes> constraints = new ArrayList<>();
    constraints.add(
        ApiException.reading("lock", ErrorCode.INVALID_PARAMETER, () -> lock(json.lock())));
    constraints.addAll(
        ApiException.readingEach("constraints", json.constraints(), notation::compile));
    if (json.timelockSlot() != null) {
      constraints.add(new Timelock(json.timelockSlot()).bytecode());
    }
    if (json.memo() != null) {
      constraints.add(new Memo(Notation.memo(json.memo())).bytecode());
    }
    return ApiException.reading(
        "constraints",
        ErrorCode.INVALID_PARAMETER,
        () -> Output.of(Notation.amount(json.amount()), constraints));
  }

  private Bytes lock(CustomLockJson json) {
    Fields fields = new Fields(json);
    Bytes bytecode =
        switch (json.type()) {
          case "address" -> new AddressLock(fields.address()).bytecode();
          case "chain" ->
              new ChainLock(ChainId.fromHex(fields.take("chainId", json.chainId()))).bytecode();
          case "deadline" ->
              new DeadlineLock(fields.address(), fields.sender(), fields.deadline()).bytecode();
          case "hash_timelock" ->
              new HashTimelock(
                      fields.address(),
                      fields.sender(),
                      fields.deadline(),
                      Hash.fromHex(fields.take("hash", json.hash())))
                  .bytecode();
          case "multisignature" ->
              new MultisigLock(
                      fields.take("threshold", json.threshold()),
                      ApiException.readingEach(
                          "signers",
                          fields.take("signers", json.signers()),
                          notation::parseAddress))
                  .bytecode();
          default -> notation.compile("source", fields.take("source", json.source()));
        };
    fields.requireAllTaken();
    return bytecode;
  }

  /** A lock's fields. One that its type does not use is a mistake that could cost the amount. */
  private final class Fields {
    private final CustomLockJson json;
    private final Set<String> untaken;

    Fields(CustomLockJson json) {
      this.json = json;
      this.untaken = Json.fieldsOf(json);
      untaken.remove("type");
    }

    <T> T take(String name, @Nullable T value) {
      if (value == null) {
        throw ApiException.invalidParameter(name, "is required for the type " + json.type());
      }
      untaken.remove(name);
      return value;
    }

    Address address() {
      return notation.parseAddress("address", take("address", json.address()));
    }

    Address sender() {
      return json.sender() == null
          ? sender
          : notation.parseAddress("sender", take("sender", json.sender()));
    }

    long deadline() {
      return take("deadlineSlot", json.deadlineSlot());
    }

    void requireAllTaken() {
      if (!untaken.isEmpty()) {
        throw ApiException.invalidParameter(
            untaken.iterator().next(), "has no meaning for the type " + json.type());
      }
    }
  }
}
