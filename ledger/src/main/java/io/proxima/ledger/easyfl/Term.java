package io.proxima.ledger.easyfl;

import io.proxima.ledger.value.Bytes;
import java.util.List;

/** An expression as it stands in the source, before its names are looked up. */
sealed interface Term {
  /** Where it starts. */
  Token token();

  /** A literal value. */
  record Data(Token token, Bytes value) implements Term {}

  /** {@code $index}. */
  record Parameter(Token token, int index) implements Term {}

  /** {@code #name}. */
  record Prefix(Token token, String name) implements Term {}

  /** {@code x/HEX}. */
  record Raw(Token token, Bytes bytecode) implements Term {}

  /** A call, with or without parentheses. */
  record Application(Token token, String name, List<Term> arguments) implements Term {}
}
