package io.proxima.cli.wallet;

import io.proxima.sdk.ProximaClient;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command about one address, which needs no key if the address is given. */
abstract class AddressQuery extends Action {
  @Mixin NodeOptions node;
  @Mixin private KeyOptions key;

  @Option(names = "--address", paramLabel = "ADDRESS", description = "By default the key's.")
  private @Nullable String address;

  final String address() {
    ProximaClient client = node.client();
    return client.format(address == null ? key.key().address() : client.parseAddress(address));
  }
}
