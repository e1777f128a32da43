package io.proxima.cli.wallet;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "address", description = "Print the key's address on the node's ledger.")
final class AddressCommand extends Action {
  private record Identity(String address, String publicKey) {}

  @Mixin private NodeOptions node;
  @Mixin private KeyOptions key;

  @Override
  void run() {
    String address = node.client().format(key.key().address());
    print(new Identity(address, key.key().publicKey().toString()), address);
  }
}
