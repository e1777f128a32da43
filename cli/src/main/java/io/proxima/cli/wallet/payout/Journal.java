package io.proxima.cli.wallet.payout;

import io.proxima.cli.failure.CommandException;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.store.NewFile;
import io.proxima.sdk.api.Json;
import io.proxima.sdk.wallet.Payment;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The record of a payout, in lines of JSON. It only grows, each line is on the disk when its method
 * returns, and one process at a time holds it.
 */
public final class Journal implements AutoCloseable {
  private static final String SUFFIX = ".journal";

  private final Path file;
  private final Payer payer;
  private final FileChannel channel;
  private final JournalContent content;

  /** Where the next line goes, and what must come before it. */
  private long end;

  private String lineBreak;

  private Journal(Path file, Payer payer, FileChannel channel) throws IOException {
    this.file = file;
    this.payer = payer;
    this.channel = channel;
    if (!lock(channel)) {
      throw CommandException.failed("another run is paying from " + file + ": let it finish");
    }
    byte[] bytes = Channels.newInputStream(channel).readAllBytes();
    content = own(file, JournalContent.parse(file, bytes, payer), payer);
    end = content.intactLength();
    lineBreak = end > 0 && bytes[content.intactLength() - 1] != '\n' ? "\n" : "";
  }

  /** Beside the real file, so that every path to a CSV file leads to the same journal. */
  public static Path placeFor(Path csv) throws IOException {
    Path real = csv.toRealPath();
    return real.resolveSibling(real.getFileName() + SUFFIX);
  }

  public static Journal open(Path file, Payer payer) {
    try {
      FileChannel channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      try {
        return new Journal(file, payer, channel);
      } catch (IOException | RuntimeException e) {
        channel.close();
        throw e;
      }
    } catch (IOException e) {
      throw CommandException.cannotWrite(file, e);
    }
  }

  /** Its batches, without creating or locking it. */
  public static List<Batch> peek(Path file, Payer payer) throws IOException {
    return Files.exists(file)
        ? own(file, JournalContent.parse(file, Files.readAllBytes(file), payer), payer).batches()
        : List.of();
  }

  /** The payments in the other readable journals of this ledger in the same folder. */
  public static Map<Payment, Path> neighbours(Path file, Payer payer) throws IOException {
    Map<Payment, Path> payments = new HashMap<>();
    try (DirectoryStream<Path> all =
        Files.newDirectoryStream(file.toAbsolutePath().resolveSibling(""), "*" + SUFFIX)) {
      for (Path other : all) {
        // Closing a second handle on our own journal would drop its lock.
        if (Files.isRegularFile(other) && !(Files.exists(file) && Files.isSameFile(other, file))) {
          readableBatches(other, payer)
              .forEach(batch -> batch.payments().forEach(paid -> payments.put(paid, other)));
        }
      }
    }
    return payments;
  }

  public List<Batch> batches() {
    return content.batches();
  }

  /** The batch that was signed, and whose outcome is not recorded. */
  Optional<Batch> open() {
    return content.open();
  }

  /** Starts a batch with its first transaction, or adds a re-issue to the open one. */
  void signed(List<Payment> payments, Transaction transaction) {
    if (content.header().isEmpty()) {
      JournalEntry.Header header =
          new JournalEntry.Header(
              JournalContent.VERSION,
              payer.ledgerId().toHex(),
              payer.address().toBech32(payer.addressPrefix()));
      write(header);
      content.begin(header);
    }
    List<JournalEntry.Paid> paid =
        payments.stream().map(one -> JournalEntry.Paid.of(one, payer.addressPrefix())).toList();
    append(
        open().isEmpty()
            ? JournalEntry.signed("batch", paid, transaction)
            : JournalEntry.signed("reissue", null, transaction));
  }

  void paid(TransactionId id) {
    append(new JournalEntry("final", null, null, id.toHex()));
  }

  void failed() {
    append(new JournalEntry("failed", null, null, null));
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private void append(JournalEntry entry) {
    write(entry);
    content.apply(entry);
  }

  private void write(Object line) {
    ByteBuffer bytes = StandardCharsets.UTF_8.encode(lineBreak + Json.write(line) + "\n");
    try {
      channel.truncate(end);
      while (bytes.hasRemaining()) {
        channel.write(bytes, end + bytes.position());
      }
      channel.force(true);
      // A new file's name is not durable until its folder is.
      NewFile.syncDirectory(file.toAbsolutePath().resolveSibling(""));
    } catch (IOException e) {
      throw CommandException.cannotWrite(file, e);
    }
    end += bytes.limit();
    lineBreak = "";
  }

  private static boolean lock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  private static JournalContent own(Path file, JournalContent content, Payer payer) {
    String us = payer.address().toBech32(payer.addressPrefix());
    String sender = content.header().map(JournalEntry.Header::sender).orElse(us);
    if (!sender.equals(us)) {
      throw CommandException.badInput(
          file + " is the journal of a payout from " + sender + ": use that key");
    }
    return content;
  }

  private static List<Batch> readableBatches(Path other, Payer payer) {
    try {
      return JournalContent.parse(other, Files.readAllBytes(other), payer).batches();
    } catch (IOException | CommandException notOneOfOurs) {
      return List.of();
    }
  }
}
