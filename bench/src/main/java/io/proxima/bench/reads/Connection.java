package io.proxima.bench.reads;

import io.proxima.bench.run.Api;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;

/**
 * A kept-alive HTTP connection that costs next to nothing, so that the server is what is measured.
 */
final class Connection implements AutoCloseable {
  private static final String LENGTH = "Content-Length: ";

  private final Socket socket;
  private final byte[] buffer = new byte[1 << 20];

  Connection(Api api) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), api.uri().getPort());
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(30_000);
  }

  static byte[] get(String path) {
    return ("GET " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n")
        .getBytes(StandardCharsets.US_ASCII);
  }

  static byte[] post(String path, String json) {
    String head =
        "POST " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: application/json\r\n";
    return (head + LENGTH + json.length() + "\r\n\r\n" + json).getBytes(StandardCharsets.US_ASCII);
  }

  /** Sends a request and reads its whole answer, which must be a success. */
  void call(byte[] request) {
    try {
      socket.getOutputStream().write(request);
      int read = 0;
      for (int total = Integer.MAX_VALUE; read < total; ) {
        int more = socket.getInputStream().read(buffer, read, buffer.length - read);
        if (more <= 0) {
          throw new IOException("the server closed the connection");
        }
        read += more;
        total = total == Integer.MAX_VALUE ? answerLength(read) : total;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private int answerLength(int read) throws IOException {
    String text = new String(buffer, 0, Math.min(read, 1024), StandardCharsets.ISO_8859_1);
    int end = text.indexOf("\r\n\r\n");
    if (end < 0) {
      return Integer.MAX_VALUE;
    }
    if (!text.startsWith("HTTP/1.1 200") || text.contains("\"error\"")) {
      throw new IOException("the server answered " + text);
    }
    int from = text.indexOf(LENGTH) + LENGTH.length();
    return end + 4 + Integer.parseInt(text, from, text.indexOf('\r', from), 10);
  }
}
