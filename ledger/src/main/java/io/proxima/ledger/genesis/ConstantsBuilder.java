package io.proxima.ledger.genesis;

import io.proxima.ledger.value.Amount;

/** Changes some of the {@link Constants}. */
public final class ConstantsBuilder {
  private String addressPrefix;
  private int tickMillis;
  private Amount initialSupply;
  private long inflationConstant;
  private Amount maxBranchBonus;
  private Amount minSequencerBalance;
  private int transactionPace;
  private int sequencerPace;
  private int maxInputs;
  private int maxOutputs;
  private int maxEndorsements;
  private int maxTransactionBytes;
  private int maxOutputBytes;
  private Amount depositPerByte;
  private int horizonSlots;
  private int tagAlongTargetSlots;
  private int tagAlongSenderSlots;
  private int epochSlots;
  private int maxFreezeEpochs;
  private int safeWindowSlots;
  private int idleSlots;
  private int scriptSteps;
  private int scriptStepsPerByte;
  private int scriptDepth;
  private int scriptBytesPerStep;

  ConstantsBuilder(Constants from) {
    addressPrefix = from.addressPrefix();
    tickMillis = from.tickMillis();
    initialSupply = from.initialSupply();
    inflationConstant = from.inflationConstant();
    maxBranchBonus = from.maxBranchBonus();
    minSequencerBalance = from.minSequencerBalance();
    transactionPace = from.transactionPace();
    sequencerPace = from.sequencerPace();
    maxInputs = from.maxInputs();
    maxOutputs = from.maxOutputs();
    maxEndorsements = from.maxEndorsements();
    maxTransactionBytes = from.maxTransactionBytes();
    maxOutputBytes = from.maxOutputBytes();
    depositPerByte = from.depositPerByte();
    horizonSlots = from.horizonSlots();
    tagAlongTargetSlots = from.tagAlongTargetSlots();
    tagAlongSenderSlots = from.tagAlongSenderSlots();
    epochSlots = from.epochSlots();
    maxFreezeEpochs = from.maxFreezeEpochs();
    safeWindowSlots = from.safeWindowSlots();
    idleSlots = from.idleSlots();
    scriptSteps = from.scriptSteps();
    scriptStepsPerByte = from.scriptStepsPerByte();
    scriptDepth = from.scriptDepth();
    scriptBytesPerStep = from.scriptBytesPerStep();
  }

  public ConstantsBuilder addressPrefix(String value) {
    addressPrefix = value;
    return this;
  }

  public ConstantsBuilder tickMillis(int value) {
    tickMillis = value;
    return this;
  }

  public ConstantsBuilder initialSupply(Amount value) {
    initialSupply = value;
    return this;
  }

  public ConstantsBuilder inflationConstant(long value) {
    inflationConstant = value;
    return this;
  }

  public ConstantsBuilder maxBranchBonus(Amount value) {
    maxBranchBonus = value;
    return this;
  }

  public ConstantsBuilder minSequencerBalance(Amount value) {
    minSequencerBalance = value;
    return this;
  }

  public ConstantsBuilder transactionPace(int value) {
    transactionPace = value;
    return this;
  }

  public ConstantsBuilder sequencerPace(int value) {
    sequencerPace = value;
    return this;
  }

  public ConstantsBuilder maxInputs(int value) {
    maxInputs = value;
    return this;
  }

  public ConstantsBuilder maxOutputs(int value) {
    maxOutputs = value;
    return this;
  }

  public ConstantsBuilder maxEndorsements(int value) {
    maxEndorsements = value;
    return this;
  }

  public ConstantsBuilder maxTransactionBytes(int value) {
    maxTransactionBytes = value;
    return this;
  }

  public ConstantsBuilder maxOutputBytes(int value) {
    maxOutputBytes = value;
    return this;
  }

  public ConstantsBuilder depositPerByte(Amount value) {
    depositPerByte = value;
    return this;
  }

  public ConstantsBuilder horizonSlots(int value) {
    horizonSlots = value;
    return this;
  }

  public ConstantsBuilder tagAlongTargetSlots(int value) {
    tagAlongTargetSlots = value;
    return this;
  }

  public ConstantsBuilder tagAlongSenderSlots(int value) {
    tagAlongSenderSlots = value;
    return this;
  }

  public ConstantsBuilder epochSlots(int value) {
    epochSlots = value;
    return this;
  }

  public ConstantsBuilder maxFreezeEpochs(int value) {
    maxFreezeEpochs = value;
    return this;
  }

  public ConstantsBuilder safeWindowSlots(int value) {
    safeWindowSlots = value;
    return this;
  }

  public ConstantsBuilder idleSlots(int value) {
    idleSlots = value;
    return this;
  }

  public ConstantsBuilder scriptSteps(int value) {
    scriptSteps = value;
    return this;
  }

  public ConstantsBuilder scriptStepsPerByte(int value) {
    scriptStepsPerByte = value;
    return this;
  }

  public ConstantsBuilder scriptDepth(int value) {
    scriptDepth = value;
    return this;
  }

  public ConstantsBuilder scriptBytesPerStep(int value) {
    scriptBytesPerStep = value;
    return this;
  }

  /** Throws an {@link IllegalArgumentException} that names a constant out of range. */
  public Constants build() {
    return new Constants(
        addressPrefix,
        tickMillis,
        initialSupply,
        inflationConstant,
        maxBranchBonus,
        minSequencerBalance,
        transactionPace,
        sequencerPace,
        maxInputs,
        maxOutputs,
        maxEndorsements,
        maxTransactionBytes,
        maxOutputBytes,
        depositPerByte,
        horizonSlots,
        tagAlongTargetSlots,
        tagAlongSenderSlots,
        epochSlots,
        maxFreezeEpochs,
        safeWindowSlots,
        idleSlots,
        scriptSteps,
        scriptStepsPerByte,
        scriptDepth,
        scriptBytesPerStep);
  }
}
