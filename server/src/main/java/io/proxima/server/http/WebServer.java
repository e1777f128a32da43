package io.proxima.server.http;

import io.proxima.server.call.RateLimiter;
import io.proxima.server.settings.ServerSettings;
import io.proxima.server.settings.Tls;
import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.concurrent.Executor;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.HostPort;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Jetty with the guards and limits of the settings. It knows nothing of the ledger. */
public final class WebServer implements AutoCloseable {
  static final int MAX_HEADER_BYTES = 32 << 10;
  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  private final ServerSettings settings;
  private final Server jetty;
  private final ServerConnector connector;
  private final Bodies bodies;

  private WebServer(ServerSettings settings) throws IOException {
    this.settings = settings;
    this.bodies = new Bodies(settings.limits().maxBodyBytes(), System::nanoTime);
    // Requests wait without a thread, so a few for each processor are enough.
    QueuedThreadPool threads = new QueuedThreadPool(8 + 4 * PROCESSORS, 4);
    threads.setName("api");
    jetty = new Server(threads);
    jetty.setErrorHandler(new ProtocolErrors());

    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(MAX_HEADER_BYTES);
    Tls tls = settings.tls();
    if (tls == null) {
      connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
    } else {
      http.addCustomizer(new SecureRequestCustomizer(false));
      connector = new ServerConnector(jetty, secured(tls), new HttpConnectionFactory(http));
    }
    connector.setHost(settings.host());
    connector.setPort(settings.port());
    connector.setAcceptQueueSize(1024);
    jetty.addConnector(connector);
    jetty.addBean(new NetworkConnectionLimit(settings.limits().maxConnections(), connector));
  }

  /** Takes the port, or throws a message of one line. Nothing is served before {@link #start}. */
  public static WebServer bind(ServerSettings settings) throws IOException {
    WebServer server = new WebServer(settings);
    try {
      server.connector.open();
    } catch (IOException e) {
      String reason =
          e.getCause() instanceof BindException cause ? cause.getMessage() : "no such address";
      throw new IOException(
          "cannot serve the API on %s:%d: %s".formatted(settings.host(), settings.port(), reason),
          e);
    }
    return server;
  }

  public void start(List<Mount> mounts) throws IOException {
    RateLimiter limiter = new RateLimiter(settings.limits().requestsPerSecond(), System::nanoTime);
    jetty.setHandler(
        new Gateway(new BrowserGuard(settings), new Credentials(settings, limiter), mounts));
    try {
      jetty.start();
    } catch (Exception e) {
      throw new IOException("cannot start the API server: " + e.getMessage(), e);
    }
  }

  /** Where a client on this machine finds it. */
  public URI uri() {
    boolean everywhere = List.of("0.0.0.0", "::", "[::]").contains(settings.host());
    String host =
        everywhere ? ServerSettings.DEFAULT_HOST : HostPort.normalizeHost(settings.host());
    String scheme = settings.tls() == null ? "http" : "https";
    return URI.create(scheme + "://" + host + ":" + connector.getLocalPort());
  }

  public Server jetty() {
    return jetty;
  }

  public Executor workers() {
    return jetty.getThreadPool();
  }

  public Bodies bodies() {
    return bodies;
  }

  @Override
  public void close() {
    LifeCycle.stop(jetty);
    connector.close();
  }

  private static SslContextFactory.Server secured(Tls tls) throws IOException {
    SslContextFactory.Server factory = new SslContextFactory.Server();
    try (InputStream in = Files.newInputStream(tls.keyStore())) {
      KeyStore keys = KeyStore.getInstance("PKCS12");
      keys.load(in, tls.password().toCharArray());
      factory.setKeyStore(keys);
      factory.setKeyStorePassword(tls.password());
      return factory;
    } catch (IOException | GeneralSecurityException e) {
      String reason =
          e instanceof NoSuchFileException
              ? "there is no such file"
              : "it is not a readable PKCS#12 file, or the password is wrong";
      throw new IOException("cannot use the TLS key store " + tls.keyStore() + ": " + reason, e);
    }
  }
}
