package io.proxima.server.mesh;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.explorer.index.Ownership;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import io.proxima.server.render.Notation;
import io.proxima.server.spec.TextFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where Mesh books an output. That depends on the output alone and never on the time, since a
 * balance may change only by an operation.
 *
 * @param holder in hex: an address, a chain ID or an output ID, as the kind says
 */
record Account(Kind kind, String holder) {
  enum Kind {
    PLAIN(null),
    LOCKED("locked"),
    ON_CHAINS("on_chains"),
    DELEGATED("delegated"),
    CHAIN_LOCKED("chain_locked"),
    TAG_ALONG("tag_along"),
    /** More than one party may get it, so each such output is an account of its own. */
    COVENANT("covenant");

    private final @Nullable String subAccount;

    Kind(@Nullable String subAccount) {
      this.subAccount = subAccount;
    }

    boolean belongsToAddress() {
      return this == PLAIN || this == LOCKED || this == ON_CHAINS || this == DELEGATED;
    }
  }

  static Account of(Kind kind, Address address) {
    return new Account(kind, address.toHex());
  }

  static Account of(IdentifiedOutput coin) {
    return named(coin.output()).orElseGet(() -> new Account(Kind.COVENANT, coin.id().toHex()));
  }

  /** The account that an output's lock names. A covenant's names none. */
  static Optional<Account> named(Output output) {
    Optional<Address> owner = Ownership.owner(output);
    if (owner.isPresent()) {
      return Optional.of(of(ownedKind(output), owner.get()));
    }
    Kind kind = output.tagAlong().isPresent() ? Kind.TAG_ALONG : Kind.CHAIN_LOCKED;
    return Ownership.target(output).map(chain -> new Account(kind, chain.toHex()));
  }

  static Account read(Field identifier, Notation notation) {
    identifier.get("metadata").withOnly();
    Kind kind = identifier.get("sub_account").optional(Account::readKind).orElse(Kind.PLAIN);
    Field address = identifier.get("address");
    if (kind.belongsToAddress()) {
      return of(kind, notation.parseAddress(address.path(), address.text()));
    }
    TextFormat format = kind == Kind.COVENANT ? TextFormat.HEX33 : TextFormat.HEX32;
    return new Account(kind, address.as(format, hex -> hex.toLowerCase(Locale.ROOT)));
  }

  Address address() {
    return Address.fromHex(holder);
  }

  ChainId chainId() {
    return ChainId.fromHex(holder);
  }

  OutputId outputId() {
    return OutputId.fromHex(holder);
  }

  ObjectNode identifier(Notation notation) {
    ObjectNode identifier =
        Models.object()
            .put("address", kind.belongsToAddress() ? notation.address(address()) : holder);
    if (kind.subAccount != null) {
      identifier.putObject("sub_account").put("address", kind.subAccount);
    }
    return identifier;
  }

  private static Kind ownedKind(Output output) {
    if (output.delegation().isPresent()) {
      return Kind.DELEGATED;
    }
    if (output.hasAtMostMemo()) {
      return Kind.PLAIN;
    }
    return output.chain().isPresent() ? Kind.ON_CHAINS : Kind.LOCKED;
  }

  private static Kind readKind(Field subAccount) {
    Field name = subAccount.get("address");
    for (Kind kind : Kind.values()) {
      if (name.text().equals(kind.subAccount)) {
        return kind;
      }
    }
    throw name.invalid(
        Stream.of(Kind.values())
            .map(kind -> kind.subAccount)
            .filter(Objects::nonNull)
            .collect(Collectors.joining(", ", "must be one of ", "")));
  }
}
