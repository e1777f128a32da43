package io.proxima.node.transport;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.guards.fuzz.Target;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.MalformedException;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.peer.Message;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A frame from a peer, with its length. One that is accepted means exactly its bytes. */
public record FrameTarget(Ledger ledger, Transaction sample) implements Target {
  @Override
  public List<byte[]> seeds() {
    List<TransactionId> ids = List.of(sample.id());
    Optional<TransactionId> id = Optional.of(sample.id());
    Stream<Frame> carried =
        Stream.of(
                new Message.Status(sample.id(), Amount.of(3), id),
                new Message.Announce(ids),
                new Message.Transactions(List.of(sample)),
                new Message.GetHistory(ids, id))
            .map(Frame.Carried::new);
    Frame.Contact contact =
        new Frame.Contact(new NodeId(ledger.id()), new InetSocketAddress("::1", 9640));
    return Stream.concat(
            carried,
            Stream.of(
                new Frame.Hello(ledger.id(), 9640, 5, id),
                new Frame.Goodbye("bye"),
                new Frame.Pong(1, 2),
                new Frame.Contacts(List.of(contact))))
        .map(FrameCodec::encode)
        .toList();
  }

  @Override
  public void accept(byte[] input) throws IOException {
    Frame frame;
    try {
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(input));
      frame = FrameCodec.read(in, FrameCodec.maxFrame(ledger.constants()));
    } catch (MalformedException | EOFException refused) {
      return;
    }
    byte[] again = FrameCodec.encode(frame);
    // A goodbye is made printable, and an IPv4 address in IPv6 form is shortened.
    if (!(frame instanceof Frame.Goodbye || frame instanceof Frame.Contacts)) {
      assertThat(input).startsWith(again);
    }
  }
}
