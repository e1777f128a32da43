package io.proxima.rpc;

import org.jspecify.annotations.Nullable;

/** The fields that all requests to build a transaction have. */
public interface BuildingRequest {
  String senderPublicKey();

  @Nullable String tagAlongSequencerId();

  @Nullable String fee();

  @Nullable String validFrom();
}
