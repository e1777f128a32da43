package io.proxima.cli.wallet;

import picocli.CommandLine.Command;

/** {@code proxima wallet}. */
@Command(
    name = "wallet",
    description = "Hold, pay and delegate PROX with a key from 'proxima key new wallet.pem'.",
    subcommands = {
      AddressCommand.class, BalanceCommand.class, HistoryCommand.class, FaucetCommand.class,
          SendCommand.class,
      SweepCommand.class, PayCommand.class, StatusCommand.class, SequencersCommand.class,
          DelegationCommand.class,
      ChainCommand.class, BuildCommand.class, SignCommand.class, SubmitCommand.class
    })
public final class WalletCommand {}
