package io.proxima.cli.wallet;

import io.proxima.sdk.api.Calls;
import io.proxima.sdk.model.Sequencer;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "sequencers",
    description = "List the sequencers, to delegate to or to pay through.")
final class SequencersCommand extends Action {
  @Mixin private NodeOptions node;

  @Override
  void run() {
    List<Sequencer> all = node.client().stream(Calls.listSequencers()).toList();
    Table table = new Table().row("SEQUENCER", "LIVE", "FEE", "MARGIN", "CAPITAL", "NAME");
    for (Sequencer one : all) {
      table.row(
          one.sequencerId(),
          one.live() ? "yes" : "no",
          one.minimumFee().toProx(),
          one.marginPermille() / 10.0 + "%",
          one.ownCapital().toProx(),
          one.name());
    }
    print(all, table);
  }
}
