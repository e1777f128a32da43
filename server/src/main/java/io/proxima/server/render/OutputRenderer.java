package io.proxima.server.render;

import io.proxima.explorer.index.LockType;
import io.proxima.explorer.index.Ownership;
import io.proxima.explorer.view.Page;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.ChainConstraint;
import io.proxima.ledger.constraint.ChainLock;
import io.proxima.ledger.constraint.DeadlineLock;
import io.proxima.ledger.constraint.DelegationLock;
import io.proxima.ledger.constraint.HashTimelock;
import io.proxima.ledger.constraint.Lock;
import io.proxima.ledger.constraint.MultisigLock;
import io.proxima.ledger.constraint.TagAlongLock;
import io.proxima.ledger.constraint.Timelock;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.MalformedException;
import io.proxima.ledger.value.OutputId;
import io.proxima.rpc.model.LockJson;
import io.proxima.rpc.model.OutputJson;
import io.proxima.rpc.model.OutputPageJson;
import io.proxima.rpc.model.ScriptJson;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Outputs, their locks and their scripts. */
public final class OutputRenderer {
  private final Ledger ledger;
  private final Notation notation;

  public OutputRenderer(Ledger ledger) {
    this.ledger = ledger;
    this.notation = new Notation(ledger);
  }

  public OutputJson output(IdentifiedOutput output) {
    return output(output.id(), output.output());
  }

  /** An output of an unsigned transaction has no ID yet, and neither has a chain that it starts. */
  OutputJson output(@Nullable OutputId id, Output output) {
    Optional<ChainConstraint> chain = output.chain();
    LockJson lock = lock(output);
    return OutputJson.builder()
        .id(id == null ? null : id.toHex())
        .amount(output.amount().toString())
        .lock(lock)
        .owner(Ownership.owner(output).isPresent() ? lock.address() : null)
        .chainId(
            Notation.text(id == null ? chain.flatMap(ChainConstraint::id) : output.chainId(id)))
        .inflation(Notation.text(chain.map(ChainConstraint::inflation)))
        .memo(output.memo().map(Bytes::toUtf8).orElse(null))
        .timelockSlot(output.timelock().map(Timelock::slot).orElse(null))
        .constraints(output.constraints().stream().map(this::script).toList())
        .bytes(Notation.hex(output.toArray()))
        .build();
  }

  public OutputPageJson page(Page<IdentifiedOutput> page) {
    return new OutputPageJson(
        page.items().stream().map(this::output).toList(),
        page.nextCursor(),
        page.branch().id().toString());
  }

  private ScriptJson script(Bytes bytecode) {
    ScriptJson.Builder script = ScriptJson.builder().bytecode(bytecode.toHex());
    try {
      return script.source(ledger.library().decompile(bytecode)).build();
    } catch (MalformedException e) {
      return script.build();
    }
  }

  private LockJson lock(Output output) {
    LockJson.Builder json = LockJson.builder().type(Notation.name(LockType.of(output)));
    Lock lock = output.lock();
    if (lock instanceof AddressLock plain) {
      json.address(notation.address(plain.address()));
    } else if (lock instanceof ChainLock chain) {
      json.chainId(chain.chainId().toString());
    } else if (lock instanceof TagAlongLock tagAlong) {
      json.chainId(tagAlong.target().toString()).sender(notation.address(tagAlong.sender()));
    } else if (lock instanceof DelegationLock delegation) {
      json.chainId(delegation.target().toString()).address(notation.address(delegation.owner()));
    } else if (lock instanceof DeadlineLock deadline) {
      json.address(notation.address(deadline.recipient()))
          .sender(notation.address(deadline.sender()))
          .deadlineSlot(deadline.deadline());
    } else if (lock instanceof HashTimelock swap) {
      json.address(notation.address(swap.recipient()))
          .sender(notation.address(swap.sender()))
          .deadlineSlot(swap.deadline())
          .hash(swap.hash().toString());
    } else if (lock instanceof MultisigLock multisig) {
      json.threshold(multisig.threshold())
          .signers(multisig.signers().stream().map(notation::address).toList());
    }
    return json.build();
  }
}
