package io.proxima.cli.devnet;

import io.proxima.explorer.Explorer;
import io.proxima.explorer.query.Delegation;
import io.proxima.explorer.status.Funds;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.PageRequest;
import io.proxima.ledger.builder.TagAlong;
import io.proxima.ledger.builder.WalletBuilder;
import io.proxima.ledger.builder.WalletTransaction;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.delegation.DelegationStatus;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.node.Node;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/** What a demo account does in its turn. It goes by the ledger alone, and so survives restarts. */
final class DemoMoves {
  private static final List<String> MEMOS =
      List.of("Coffee", "Rent", "Invoice 1042", "Thanks for lunch", "Concert tickets", "");
  private static final PageRequest FIRST_PAGE = new PageRequest(At.LATEST, 20, null);
  private static final int SWEEP_FROM_OUTPUTS = 60;

  private final Random random = new Random();
  private final Node node;
  private final Explorer explorer;
  private final List<Address> accounts;
  private final List<ChainId> sequencers;

  DemoMoves(Node node, Explorer explorer, List<Address> accounts, List<ChainId> sequencers) {
    this.node = node;
    this.explorer = explorer;
    this.accounts = accounts;
    this.sequencers = sequencers;
  }

  /** Four kinds of turn and five accounts, so every account gets every kind. */
  WalletTransaction move(int turn, PublicKey sender, Funds funds) {
    Function<ChainId, WalletBuilder> via = target -> wallet(sender, funds, target);
    Optional<WalletBuilder> special =
        switch (turn % 4) {
          case 0 -> tendDelegation(sender.address(), funds, via);
          case 2 -> tendChain(sender.address(), funds, via.apply(any(sequencers)));
          default -> Optional.empty();
        };
    if (special.isPresent()) {
      return special.get().build();
    }
    WalletBuilder wallet = via.apply(any(sequencers));
    if (funds.count() >= SWEEP_FROM_OUTPUTS) {
      return wallet.sweep(sender.address());
    }
    Address to = any(accounts.stream().filter(other -> !other.equals(sender.address())).toList());
    return wallet.pay(to, Amount.prox(5 + random.nextInt(200)), Bytes.fromUtf8(any(MEMOS))).build();
  }

  private Optional<WalletBuilder> tendDelegation(
      Address owner, Funds funds, Function<ChainId, WalletBuilder> via) {
    List<Delegation> owned = explorer.delegations().list(owner, null, FIRST_PAGE).items();
    WalletBuilder wallet = via.apply(any(sequencers));
    if (owned.isEmpty()) {
      return Optional.of(
          wallet
              .delegations()
              .create(any(sequencers), Amount.prox(10_000 + random.nextInt(20_000))));
    }
    IdentifiedOutput tip = any(owned).tip();
    if (funds.spentByPending().contains(tip.id())) {
      return Optional.empty();
    }
    DelegationStatus status =
        DelegationStatus.of(node.ledger().constants(), tip, node.now().slot()).orElseThrow();
    return switch (status.phase()) {
      case OPEN, FROZEN -> Optional.empty();
      case RELEASED -> Optional.of(wallet.delegations().rearm(tip));
      case SAFE_WINDOW ->
          Optional.of(
              switch (random.nextInt(3)) {
                case 0 -> wallet.delegations().topUp(tip, Amount.prox(100));
                case 1 -> wallet.delegations().retarget(tip, any(sequencers));
                default -> wallet.delegations().reclaim(tip);
              });
    };
  }

  private Optional<WalletBuilder> tendChain(Address owner, Funds funds, WalletBuilder wallet) {
    Optional<IdentifiedOutput> tip =
        explorer.chains().list(owner, FIRST_PAGE).items().stream()
            .filter(chain -> chain.output().delegation().isEmpty())
            .findFirst();
    if (tip.isEmpty()) {
      Bytes data = Bytes.fromUtf8("Demo collectible no. " + (accounts.indexOf(owner) + 1));
      return Optional.of(wallet.chains().create(Amount.prox(5_000), data));
    }
    return tip.filter(chain -> !funds.spentByPending().contains(chain.id()))
        .map(wallet.chains()::transition);
  }

  private WalletBuilder wallet(PublicKey sender, Funds funds, ChainId target) {
    Amount fee =
        explorer
            .chains()
            .tip(target, At.LATEST)
            .value()
            .flatMap(tip -> tip.output().sequencer())
            .orElseThrow()
            .minimumFee();
    return new WalletBuilder(
        node.ledger(), sender, funds.outputs(), new TagAlong(target, fee), node.now());
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
