package io.proxima.cli.wallet;

import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.sdk.wallet.Draft;
import io.proxima.sdk.wallet.Drafts;
import io.proxima.sdk.wallet.Payment;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "send", description = "Pay an address, and wait until it is final.")
final class SendCommand extends Spend {
  @Parameters(index = "0", paramLabel = "ADDRESS", description = "The recipient.")
  private String to;

  @Parameters(index = "1", paramLabel = "PROX", description = "The amount, such as 12.5.")
  private Amount amount;

  @Option(names = "--memo", paramLabel = "TEXT", description = "A public note of up to 256 bytes.")
  private String memo = "";

  @Override
  Draft draft(Drafts drafts, Address sender) {
    return drafts.transfer(List.of(new Payment(node.client().parseAddress(to), amount, memo)));
  }
}
