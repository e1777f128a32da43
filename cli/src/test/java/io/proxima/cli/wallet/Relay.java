package io.proxima.cli.wallet;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;

/** Passes connections on to a node on loopback, and can cut them. */
final class Relay implements AutoCloseable {
  private final ServerSocket server = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
  private final List<Socket> open = new CopyOnWriteArrayList<>();
  private final AtomicInteger sinceFirstCut = new AtomicInteger(Integer.MIN_VALUE);

  private interface Job {
    void run() throws IOException;
  }

  Relay(String url) throws IOException {
    inBackground(
        () -> {
          while (true) {
            Socket near = server.accept();
            Socket far = new Socket(InetAddress.getLoopbackAddress(), URI.create(url).getPort());
            open.addAll(List.of(near, far));
            sinceFirstCut.incrementAndGet();
            inBackground(() -> near.getInputStream().transferTo(far.getOutputStream()));
            inBackground(() -> far.getInputStream().transferTo(near.getOutputStream()));
          }
        });
  }

  String url() {
    return "http://127.0.0.1:" + server.getLocalPort();
  }

  /** How many were made after the first cut. */
  int connections() {
    return sinceFirstCut.get();
  }

  void cut() throws IOException {
    sinceFirstCut.updateAndGet(count -> Math.max(count, 0));
    for (Socket socket : open) {
      socket.close();
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
    cut();
  }

  /** A job ends when its socket is closed. */
  private static void inBackground(Job job) {
    Runnable task =
        new FutureTask<Void>(
            () -> {
              job.run();
              return null;
            });
    Thread thread = new Thread(task, "relay");
    thread.setDaemon(true);
    thread.start();
  }
}
