package io.proxima.ledger.constraint;

import io.proxima.ledger.value.Bytes;

/** EasyFL bytecode of the user's own, as a lock or as a further constraint. */
public record InlineScript(Bytes bytecode) implements Lock {}
