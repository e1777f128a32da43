package io.proxima.server.building;

import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.value.ChainId;
import io.proxima.rpc.BuildingRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields that every building request has. */
record Order(
    String senderPublicKey,
    @Nullable String tagAlongSequencerId,
    @Nullable String fee,
    @Nullable String validFrom) {

  static Order of(BuildingRequest request) {
    return new Order(
        request.senderPublicKey(),
        request.tagAlongSequencerId(),
        request.fee(),
        request.validFrom());
  }

  PublicKey sender() {
    return PublicKey.fromHex(senderPublicKey);
  }

  Order through(ChainId sequencer) {
    String target = Objects.requireNonNullElse(tagAlongSequencerId, sequencer.toString());
    return new Order(senderPublicKey, target, fee, validFrom);
  }
}
