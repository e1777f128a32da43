package io.proxima.bench.reads;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;

/** The yardstick: Jetty with a handler that does nothing but send fixed bytes. */
public final class BareServer extends Handler.Abstract.NonBlocking {
  private final byte[] onGet;
  private final byte[] onPost;

  private BareServer(String onGet, String onPost) {
    this.onGet = onGet.getBytes(StandardCharsets.UTF_8);
    this.onPost = onPost.getBytes(StandardCharsets.UTF_8);
  }

  /** Takes the port, and the answers to a GET and to a POST. */
  public static void main(String[] arguments) throws Exception {
    Server server =
        new Server(
            new InetSocketAddress(
                InetAddress.getLoopbackAddress(), Integer.parseInt(arguments[0])));
    server.setHandler(new BareServer(arguments[1], arguments[2]));
    server.start();
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    ByteBuffer answer = ByteBuffer.wrap(request.getMethod().equals("GET") ? onGet : onPost);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/json");
    Content.Source.consumeAll(
        request, Callback.from(() -> response.write(true, answer, callback), callback::failed));
    return true;
  }
}
