package io.proxima.ledger.genesis;

import io.proxima.ledger.easyfl.Budget;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.TransactionBody;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.MalformedException;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.Timestamp;
import java.nio.charset.StandardCharsets;

/**
 * The numbers that a genesis fixes for the life of its ledger.
 *
 * @param transactionPace the least ticks between an ordinary transaction and its parents
 * @param tagAlongTargetSlots for how long a tag-along output is its target's
 * @param tagAlongSenderSlots for how long after that it is its sender's, before it is anyone's
 * @param idleSlots how long an output must lie still before any sequencer may freeze it
 * @param scriptSteps the budget of steps that every transaction has
 * @param scriptStepsPerByte the steps that each byte of a transaction adds to its budget
 * @param scriptBytesPerStep the bytes that scripts may allocate for each step of the budget
 */
public record Constants(
    String addressPrefix,
    int tickMillis,
    Amount initialSupply,
    long inflationConstant,
    Amount maxBranchBonus,
    Amount minSequencerBalance,
    int transactionPace,
    int sequencerPace,
    int maxInputs,
    int maxOutputs,
    int maxEndorsements,
    int maxTransactionBytes,
    int maxOutputBytes,
    Amount depositPerByte,
    int horizonSlots,
    int tagAlongTargetSlots,
    int tagAlongSenderSlots,
    int epochSlots,
    int maxFreezeEpochs,
    int safeWindowSlots,
    int idleSlots,
    int scriptSteps,
    int scriptStepsPerByte,
    int scriptDepth,
    int scriptBytesPerStep) {

  private static final int VERSION = 1;
  private static final long MAX_SUPPLY = 1L << 60;
  private static final int MAX_PERIOD = 1 << 24;

  public Constants {
    if (!addressPrefix.matches("[a-z]{1,16}")) {
      throw new IllegalArgumentException(
          "addressPrefix must be 1 to 16 lower-case letters, not '" + addressPrefix + "'");
    }
    check("tickMillis", tickMillis, 1, 60_000);
    check("initialSupply", initialSupply.units(), 1, MAX_SUPPLY);
    check("inflationConstant", inflationConstant, 1, MAX_SUPPLY);
    check("maxBranchBonus", maxBranchBonus.units(), 1, MAX_SUPPLY);
    check("minSequencerBalance", minSequencerBalance.units(), 0, initialSupply.units());
    check("transactionPace", transactionPace, 1, Timestamp.TICKS_PER_SLOT);
    check("sequencerPace", sequencerPace, 1, Timestamp.TICKS_PER_SLOT / 4);
    check("maxInputs", maxInputs, 2, 4096);
    check("maxOutputs", maxOutputs, 3, TransactionBody.MAX_OUTPUTS);
    check("maxEndorsements", maxEndorsements, 1, 32);
    check("maxTransactionBytes", maxTransactionBytes, 4096, 1 << 20);
    check("maxOutputBytes", maxOutputBytes, 1024, 65_535);
    check("depositPerByte", depositPerByte.units(), 0, 1L << 40);
    check("horizonSlots", horizonSlots, 1, MAX_PERIOD);
    check("tagAlongTargetSlots", tagAlongTargetSlots, 1, MAX_PERIOD);
    check("tagAlongSenderSlots", tagAlongSenderSlots, 1, MAX_PERIOD);
    check("epochSlots", epochSlots, 1, MAX_PERIOD);
    check("maxFreezeEpochs", maxFreezeEpochs, 1, 32);
    check("safeWindowSlots", safeWindowSlots, 1, MAX_PERIOD);
    check("idleSlots", idleSlots, 1, Integer.MAX_VALUE);
    check("scriptSteps", scriptSteps, 10_000, 10_000_000);
    check("scriptStepsPerByte", scriptStepsPerByte, 64, 1024);
    check("scriptDepth", scriptDepth, 64, Budget.MAX_DEPTH);
    check("scriptBytesPerStep", scriptBytesPerStep, 4, 64);
  }

  public static Constants defaults() {
    return new Constants(
        /* addressPrefix= */ "prx",
        /* tickMillis= */ 80,
        /* initialSupply= */ Amount.prox(1_000_000_000),
        /* inflationConstant= */ 30_303_030,
        /* maxBranchBonus= */ Amount.prox(5),
        /* minSequencerBalance= */ Amount.prox(1_000_000),
        /* transactionPace= */ 25,
        /* sequencerPace= */ 1,
        /* maxInputs= */ 1024,
        /* maxOutputs= */ 256,
        /* maxEndorsements= */ 8,
        /* maxTransactionBytes= */ 65_536,
        /* maxOutputBytes= */ 8192,
        /* depositPerByte= */ Amount.of(10_000),
        /* horizonSlots= */ 128,
        /* tagAlongTargetSlots= */ 12,
        /* tagAlongSenderSlots= */ 100,
        /* epochSlots= */ 360,
        /* maxFreezeEpochs= */ 12,
        /* safeWindowSlots= */ 60,
        /* idleSlots= */ 16_875,
        /* scriptSteps= */ 20_000,
        /* scriptStepsPerByte= */ 64,
        /* scriptDepth= */ 128,
        /* scriptBytesPerStep= */ 4);
  }

  /**
   * Short ticks and short delegation periods. The tag-along windows and the horizon last as long by
   * the clock as the default ones, since people and networks are no faster on a devnet.
   */
  public static Constants devnet(int tickMillis) {
    Constants defaults = defaults();
    Constants devnet = defaults.toBuilder().addressPrefix("prxd").tickMillis(tickMillis).build();
    return devnet.toBuilder()
        .horizonSlots(devnet.slotsLasting(defaults.horizonSlots * defaults.slotMillis()))
        .tagAlongTargetSlots(
            devnet.slotsLasting(defaults.tagAlongTargetSlots * defaults.slotMillis()))
        .tagAlongSenderSlots(
            devnet.slotsLasting(defaults.tagAlongSenderSlots * defaults.slotMillis()))
        .epochSlots(devnet.slotsLasting(10_000))
        .safeWindowSlots(devnet.slotsLasting(10_000))
        .idleSlots(devnet.slotsLasting(600_000))
        .build();
  }

  public static Constants parse(byte[] bytes) {
    ByteReader reader = new ByteReader(bytes);
    int version = reader.u8();
    if (version != VERSION) {
      throw new MalformedException(
          "these constants have version " + version + ", and this release reads " + VERSION);
    }
    Constants constants =
        new Constants(
            /* addressPrefix= */ new String(reader.bytes(reader.u8()), StandardCharsets.US_ASCII),
            /* tickMillis= */ (int) reader.u32(),
            /* initialSupply= */ reader.amount(),
            /* inflationConstant= */ reader.u64(),
            /* maxBranchBonus= */ reader.amount(),
            /* minSequencerBalance= */ reader.amount(),
            /* transactionPace= */ (int) reader.u32(),
            /* sequencerPace= */ (int) reader.u32(),
            /* maxInputs= */ (int) reader.u32(),
            /* maxOutputs= */ (int) reader.u32(),
            /* maxEndorsements= */ (int) reader.u32(),
            /* maxTransactionBytes= */ (int) reader.u32(),
            /* maxOutputBytes= */ (int) reader.u32(),
            /* depositPerByte= */ reader.amount(),
            /* horizonSlots= */ (int) reader.u32(),
            /* tagAlongTargetSlots= */ (int) reader.u32(),
            /* tagAlongSenderSlots= */ (int) reader.u32(),
            /* epochSlots= */ (int) reader.u32(),
            /* maxFreezeEpochs= */ (int) reader.u32(),
            /* safeWindowSlots= */ (int) reader.u32(),
            /* idleSlots= */ (int) reader.u32(),
            /* scriptSteps= */ (int) reader.u32(),
            /* scriptStepsPerByte= */ (int) reader.u32(),
            /* scriptDepth= */ (int) reader.u32(),
            /* scriptBytesPerStep= */ (int) reader.u32());
    reader.expectEnd();
    return constants;
  }

  public byte[] toArray() {
    return new ByteWriter()
        .u8(VERSION)
        .u8(addressPrefix.length())
        .bytes(addressPrefix.getBytes(StandardCharsets.US_ASCII))
        .u32(tickMillis)
        .u64(initialSupply.units())
        .u64(inflationConstant)
        .u64(maxBranchBonus.units())
        .u64(minSequencerBalance.units())
        .u32(transactionPace)
        .u32(sequencerPace)
        .u32(maxInputs)
        .u32(maxOutputs)
        .u32(maxEndorsements)
        .u32(maxTransactionBytes)
        .u32(maxOutputBytes)
        .u64(depositPerByte.units())
        .u32(horizonSlots)
        .u32(tagAlongTargetSlots)
        .u32(tagAlongSenderSlots)
        .u32(epochSlots)
        .u32(maxFreezeEpochs)
        .u32(safeWindowSlots)
        .u32(idleSlots)
        .u32(scriptSteps)
        .u32(scriptStepsPerByte)
        .u32(scriptDepth)
        .u32(scriptBytesPerStep)
        .toArray();
  }

  public ConstantsBuilder toBuilder() {
    return new ConstantsBuilder(this);
  }

  public long slotMillis() {
    return (long) tickMillis * Timestamp.TICKS_PER_SLOT;
  }

  /** The least amount that an output may hold. It pays for its bytes and its ID in the state. */
  public Amount storageDeposit(Output output) {
    if (output.tagAlong().isPresent() || output.stem().isPresent()) {
      return Amount.ZERO;
    }
    return Amount.of(depositPerByte.units() * (output.size() + OutputId.LENGTH));
  }

  /** At least two, so that a period which starts late in a slot still has a whole one. */
  private int slotsLasting(long millis) {
    return (int) Math.max(2, (millis + slotMillis() - 1) / slotMillis());
  }

  private static void check(String name, long value, long min, long max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          name + " must be from " + min + " to " + max + ", not " + value);
    }
  }
}
