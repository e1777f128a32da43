package io.proxima.server.operation;

import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.LocalSequencer;
import io.proxima.node.Node;
import io.proxima.node.SequencerTerms;
import io.proxima.node.snapshot.Progress;
import io.proxima.node.snapshot.SnapshotException;
import io.proxima.node.snapshot.SnapshotFile;
import io.proxima.node.snapshot.Snapshots;
import io.proxima.node.transport.PeerAddress;
import io.proxima.node.transport.PeerNetwork;
import io.proxima.rpc.api.AdminApi;
import io.proxima.rpc.model.AddPeerRequestJson;
import io.proxima.rpc.model.CreateSnapshotRequestJson;
import io.proxima.rpc.model.PeerListJson;
import io.proxima.rpc.model.SequencerSettingsJson;
import io.proxima.rpc.model.SnapshotJson;
import io.proxima.rpc.model.SubmissionJson;
import io.proxima.rpc.model.UpdateSequencerSettingsRequestJson;
import io.proxima.rpc.model.WithdrawFromSequencerRequestJson;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.render.Notation;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Peers, snapshots and this node's sequencers. */
public final class AdminOperations implements AdminApi {
  private static final int WITHDRAWAL_SECONDS = 120;

  private final Services services;
  private final @Nullable PeerNetwork network;
  private final Path snapshotDirectory;

  public AdminOperations(Services services, @Nullable PeerNetwork network, Path snapshotDirectory) {
    this.services = services;
    this.network = network;
    this.snapshotDirectory = snapshotDirectory;
  }

  static LocalSequencer local(Node node, ChainId id) {
    return node.sequencers().stream()
        .filter(sequencer -> sequencer.id().equals(id))
        .findAny()
        .orElseThrow(
            () ->
                new ApiException(
                    ErrorCode.NOT_AVAILABLE, "this node does not run sequencer " + id));
  }

  /** A sequencer turns a request down with an IllegalArgumentException. */
  static <T> CompletableFuture<T> explained(CompletableFuture<T> answerOfSequencer) {
    return answerOfSequencer.exceptionallyCompose(
        failure -> CompletableFuture.failedFuture(explain(failure)));
  }

  private static Throwable explain(Throwable failure) {
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
    if (cause instanceof IllegalArgumentException) {
      return new ApiException(ErrorCode.CANNOT_BUILD, String.valueOf(cause.getMessage()));
    }
    return cause instanceof TimeoutException
        ? new ApiException(
            ErrorCode.TIMED_OUT,
            "the withdrawal is not final yet, and still under way: do not repeat it")
        : failure;
  }

  @Override
  public PeerListJson addPeer(AddPeerRequestJson request) {
    network()
        .add(
            ApiException.reading(
                "endpoint",
                ErrorCode.INVALID_PARAMETER,
                () -> PeerAddress.parse(request.endpoint())));
    return NodeOperations.peersOf(network());
  }

  @Override
  public PeerListJson dropPeer(DropPeerRequest request) {
    PeerNetwork peers = network();
    if (!ApiException.reading(
        "peer", ErrorCode.INVALID_PARAMETER, () -> peers.drop(request.peer()))) {
      throw ApiException.notFound("this node has no peer " + ApiException.quote(request.peer()));
    }
    return NodeOperations.peersOf(peers);
  }

  @Override
  public CompletableFuture<SnapshotJson> createSnapshot(CreateSnapshotRequestJson request) {
    String trusted = request.trustedBranchId();
    // It may take minutes, which is too long to keep a worker.
    return CompletableFuture.supplyAsync(
        () -> snapshot(trusted == null ? null : TransactionId.fromHex(trusted)),
        work -> new Thread(work, "api-snapshot").start());
  }

  @Override
  public SequencerSettingsJson updateSequencerSettings(UpdateSequencerSettingsRequestJson request) {
    LocalSequencer sequencer = local(services.node(), ChainId.fromHex(request.sequencerId()));
    SequencerTerms terms = update(sequencer, request);
    return SequencerSettingsJson.builder()
        .sequencerId(sequencer.id().toString())
        .minimumFee(terms.minimumFee().toString())
        .marginPermille(terms.marginPerMille())
        .feelessThreshold(terms.feelessFrom().orElse(Amount.ZERO).toString())
        .build();
  }

  @Override
  public CompletableFuture<SubmissionJson> withdrawFromSequencer(
      WithdrawFromSequencerRequestJson request) {
    Address to = services.notation().parseAddress("to", request.to());
    return explained(
        local(services.node(), ChainId.fromHex(request.sequencerId()))
            .withdraw(to, Notation.amount(request.amount()))
            .thenApply(milestone -> new SubmissionJson(milestone.toString(), "final"))
            .orTimeout(WITHDRAWAL_SECONDS, TimeUnit.SECONDS));
  }

  private SnapshotJson snapshot(@Nullable TransactionId trustedId) {
    try {
      SnapshotFile file =
          Snapshots.create(
              services.ledger(),
              services.node().history(),
              trustedId,
              snapshotDirectory,
              Progress.NONE);
      return SnapshotJson.builder()
          .trustedBranchId(file.summary().trustedId().toString())
          .branchId(file.summary().branchId().toString())
          .stateRoot(file.summary().stateRoot().toString())
          .outputCount(file.summary().outputCount())
          .path(file.path().toAbsolutePath().toString())
          .size(file.bytes())
          .build();
    } catch (SnapshotException e) {
      throw new ApiException(ErrorCode.CANNOT_BUILD, String.valueOf(e.getMessage()));
    }
  }

  private synchronized SequencerTerms update(
      LocalSequencer sequencer, UpdateSequencerSettingsRequestJson request) {
    SequencerTerms old = sequencer.terms();
    SequencerTerms terms =
        new SequencerTerms(
            request.minimumFee() == null ? old.minimumFee() : Notation.amount(request.minimumFee()),
            Objects.requireNonNullElse(request.marginPermille(), old.marginPerMille()),
            request.feelessThreshold() == null
                ? old.feelessFrom()
                : Optional.of(Notation.amount(request.feelessThreshold()))
                    .filter(amount -> !amount.isZero()),
            old.freezesIdle());
    sequencer.setTerms(terms);
    return terms;
  }

  private PeerNetwork network() {
    if (network == null) {
      throw new ApiException(ErrorCode.NOT_AVAILABLE, "this node runs without peers");
    }
    return network;
  }
}
