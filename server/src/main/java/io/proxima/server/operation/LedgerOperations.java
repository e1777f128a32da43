package io.proxima.server.operation;

import io.proxima.ledger.Inflation;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.Branch;
import io.proxima.rpc.api.LedgerApi;
import io.proxima.rpc.model.InflationProjectionJson;
import io.proxima.rpc.model.LedgerJson;
import io.proxima.rpc.model.LedgerTimeJson;
import io.proxima.rpc.model.LibraryFunctionJson;
import io.proxima.rpc.model.LibraryJson;
import io.proxima.rpc.model.SupplyJson;
import io.proxima.server.problem.ApiException;
import io.proxima.server.render.Notation;
import java.time.Duration;
import java.util.Objects;

/** The ledger's constants, clock, library and supply. */
public final class LedgerOperations implements LedgerApi {
  private final Services services;
  private final Ledger ledger;
  private final Constants constants;

  public LedgerOperations(Services services) {
    this.services = services;
    this.ledger = services.ledger();
    this.constants = services.constants();
  }

  static long slotsPerYear(Constants constants) {
    return Duration.ofDays(365).toMillis() / constants.slotMillis();
  }

  @Override
  public LedgerJson getLedger(GetLedgerRequest request) {
    return LedgerJson.builder()
        .ledgerId(ledger.id().toString())
        .genesisBranchId(TransactionId.of(Timestamp.ZERO, true, ledger.id()).toString())
        .startTime(ledger.start().toString())
        .addressPrefix(constants.addressPrefix())
        .tickMillis(constants.tickMillis())
        .ticksPerSlot(Timestamp.TICKS_PER_SLOT)
        .initialSupply(constants.initialSupply().toString())
        .inflationConstant(constants.inflationConstant())
        .maxBranchBonus(constants.maxBranchBonus().toString())
        .minSequencerBalance(constants.minSequencerBalance().toString())
        .transactionPace(constants.transactionPace())
        .sequencerPace(constants.sequencerPace())
        .maxInputs(constants.maxInputs())
        .maxOutputs(constants.maxOutputs())
        .maxEndorsements(constants.maxEndorsements())
        .maxTransactionBytes(constants.maxTransactionBytes())
        .maxOutputBytes(constants.maxOutputBytes())
        .storageDepositPerByte(constants.depositPerByte().toString())
        .horizonSlots((long) constants.horizonSlots())
        .tagAlongTargetSlots((long) constants.tagAlongTargetSlots())
        .tagAlongSenderSlots((long) constants.tagAlongSenderSlots())
        .epochSlots((long) constants.epochSlots())
        .maxFreezeEpochs(constants.maxFreezeEpochs())
        .safeRevocationSlots((long) constants.safeWindowSlots())
        .idleSlots((long) constants.idleSlots())
        .encodedConstants(Notation.hex(constants.toArray()))
        .build();
  }

  @Override
  public LedgerTimeJson getLedgerTime(GetLedgerTimeRequest request) {
    if (request.time() != null && request.slot() != null) {
      throw ApiException.invalidParameter("time", "cannot be given together with slot");
    }
    if (request.tick() != null && request.slot() == null) {
      throw ApiException.invalidParameter("tick", "needs a slot");
    }
    Timestamp timestamp;
    if (request.slot() != null) {
      timestamp = Timestamp.of(request.slot(), Objects.requireNonNullElse(request.tick(), 0));
    } else if (request.time() != null) {
      timestamp = services.notation().parseTime("time", request.time());
    } else {
      timestamp = services.node().now();
    }
    return new LedgerTimeJson(
        timestamp.slot(), timestamp.tick(), services.notation().time(timestamp));
  }

  @Override
  public LibraryJson getLibrary(GetLibraryRequest request) {
    return new LibraryJson(
        ledger.librarySource(),
        ledger.library().functions().stream()
            .map(f -> new LibraryFunctionJson(f.name(), f.code(), f.minArity(), f.maxArity()))
            .toList());
  }

  @Override
  public SupplyJson getSupply(GetSupplyRequest request) {
    Branch branch = services.explorer().branches().resolve(Notation.at(request.at()));
    return SupplyJson.builder()
        .supply(branch.supply().toString())
        .initialSupply(constants.initialSupply().toString())
        .inflation(branch.supply().minus(constants.initialSupply()).toString())
        .slot(branch.slot())
        .branchId(branch.id().toString())
        .build();
  }

  @Override
  public InflationProjectionJson projectInflation(ProjectInflationRequest request) {
    Amount amount =
        request.amount() == null
            ? services.node().history().head().latest().supply()
            : withinSupply(services, request.amount());
    long fromSlot = services.node().now().slot();
    long slots = Objects.requireNonNullElse(request.slots(), slotsPerYear(constants));
    try {
      return InflationProjectionJson.builder()
          .amount(amount.toString())
          .fromSlot(fromSlot)
          .slots(slots)
          .chainInflation(Inflation.projected(constants, amount, fromSlot, slots).toString())
          .branchBonuses(
              Long.toString(Math.multiplyExact(slots, constants.maxBranchBonus().units())))
          .annualRate(Inflation.annualRate(constants, fromSlot))
          .build();
    } catch (ArithmeticException e) {
      throw ApiException.invalidParameter("slots", "is a longer time than the supply can grow for");
    }
  }

  static Amount withinSupply(Services services, String text) {
    Amount amount = Notation.amount(text);
    Amount supply = services.node().history().head().latest().supply();
    if (amount.isGreaterThan(supply)) {
      throw ApiException.invalidParameter("amount", "is more than the whole supply of " + supply);
    }
    return amount;
  }
}
