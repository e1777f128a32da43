package io.proxima.node.transport;

import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.Principal;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509ExtendedKeyManager;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/**
 * TLS 1.3 in which both sides show a certificate. No authority vouches for one: the handshake
 * proves that the peer holds the key, and the key is the peer's ID.
 */
final class Tls {
  private static final String PROTOCOL = "TLSv1.3";
  private static final String KEY_TYPE = "EdDSA";

  private final SSLContext context;

  Tls(NodeIdentity identity) {
    try {
      context = SSLContext.getInstance(PROTOCOL);
      context.init(
          new KeyManager[] {new OwnKey(identity)}, new TrustManager[] {new AnyKey()}, null);
      context.getServerSessionContext().setSessionCacheSize(1);
      context.getClientSessionContext().setSessionCacheSize(1);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime lacks TLS 1.3", e);
    }
  }

  SSLEngine engine(boolean inbound) {
    SSLEngine engine = context.createSSLEngine();
    engine.setUseClientMode(!inbound);
    engine.setNeedClientAuth(inbound);
    engine.setEnabledProtocols(new String[] {PROTOCOL});
    return engine;
  }

  /** Secures a blocking socket that is connected already. */
  SSLSocket over(Socket socket, boolean inbound) throws IOException {
    SSLSocket secure =
        (SSLSocket) context.getSocketFactory().createSocket(socket, null, socket.getPort(), true);
    secure.setUseClientMode(!inbound);
    secure.setNeedClientAuth(inbound);
    secure.setEnabledProtocols(new String[] {PROTOCOL});
    secure.startHandshake();
    return secure;
  }

  static NodeId peerOf(SSLSession session) throws SSLPeerUnverifiedException {
    return NodeId.ofKey(session.getPeerCertificates()[0].getPublicKey().getEncoded());
  }

  private static final class AnyKey implements X509TrustManager {
    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType)
        throws CertificateException {
      if (chain.length != 1 || !chain[0].getPublicKey().getAlgorithm().startsWith("Ed")) {
        throw new CertificateException("its certificate is not that of a Proxima node");
      }
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType)
        throws CertificateException {
      checkClientTrusted(chain, authType);
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return new X509Certificate[0];
    }
  }

  private static final class OwnKey extends X509ExtendedKeyManager {
    private final NodeIdentity identity;

    OwnKey(NodeIdentity identity) {
      this.identity = identity;
    }

    private static @Nullable String aliasFor(String... keyTypes) {
      return Arrays.asList(keyTypes).contains(KEY_TYPE) ? KEY_TYPE : null;
    }

    @Override
    public @Nullable String chooseEngineClientAlias(
        String[] keyTypes, Principal[] issuers, SSLEngine engine) {
      return aliasFor(keyTypes);
    }

    @Override
    public @Nullable String chooseEngineServerAlias(
        String keyType, Principal[] issuers, SSLEngine engine) {
      return aliasFor(keyType);
    }

    @Override
    public @Nullable String chooseClientAlias(
        String[] keyTypes, Principal[] issuers, Socket socket) {
      return aliasFor(keyTypes);
    }

    @Override
    public @Nullable String chooseServerAlias(String keyType, Principal[] issuers, Socket socket) {
      return aliasFor(keyType);
    }

    @Override
    public String[] getClientAliases(String keyType, Principal[] issuers) {
      return new String[] {KEY_TYPE};
    }

    @Override
    public String[] getServerAliases(String keyType, Principal[] issuers) {
      return getClientAliases(keyType, issuers);
    }

    @Override
    public X509Certificate[] getCertificateChain(String alias) {
      return new X509Certificate[] {identity.certificate()};
    }

    @Override
    public java.security.PrivateKey getPrivateKey(String alias) {
      return identity.key();
    }
  }
}
