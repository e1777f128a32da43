package io.proxima.cli.wallet;

import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.TransactionId;
import io.proxima.sdk.model.RequestFundsRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "faucet", description = "Get free PROX on a devnet, and wait until they are final.")
final class FaucetCommand extends AddressQuery {
  @Parameters(
      paramLabel = "PROX",
      arity = "0..1",
      defaultValue = "1000",
      description = "By default 1000.")
  private Amount amount;

  @Override
  void run() {
    String address = address();
    String id =
        node.client()
            .requestFunds(RequestFundsRequest.builder().address(address).amount(amount).build())
            .transactionId();
    print(
        node.client().waitForFinality(TransactionId.fromHex(id), node.timeout()),
        "Final: " + prox(amount) + " for " + address);
  }
}
