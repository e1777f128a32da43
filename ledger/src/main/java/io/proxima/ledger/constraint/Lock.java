package io.proxima.ledger.constraint;

/** An output's first constraint: who may spend it. */
public sealed interface Lock extends Constraint
    permits AddressLock,
        ChainLock,
        StemLock,
        TagAlongLock,
        DelegationLock,
        DeadlineLock,
        HashTimelock,
        MultisigLock,
        InlineScript {}
