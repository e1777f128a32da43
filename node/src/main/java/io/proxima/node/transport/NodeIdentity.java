package io.proxima.node.transport;

import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.PublicKey;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.EdECPrivateKeySpec;
import java.security.spec.NamedParameterSpec;
import java.time.Instant;
import java.util.Date;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.DERBitString;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x509.TBSCertificate;
import org.bouncycastle.asn1.x509.Time;
import org.bouncycastle.asn1.x509.V3TBSCertificateGenerator;

/** A node's Ed25519 key and its self-signed certificate. The key controls no tokens. */
public final class NodeIdentity {
  private static final String ALGORITHM = "Ed25519";
  private static final AlgorithmIdentifier ALGORITHM_ID =
      new AlgorithmIdentifier(new ASN1ObjectIdentifier("1.3.101.112"));

  private final java.security.PrivateKey key;
  private final X509Certificate certificate;

  NodeIdentity(PrivateKey secret) {
    try {
      key =
          KeyFactory.getInstance(ALGORITHM)
              .generatePrivate(new EdECPrivateKeySpec(NamedParameterSpec.ED25519, secret.toSeed()));
      certificate = selfSigned(secret.publicKey(), key);
    } catch (GeneralSecurityException | IOException e) {
      throw new IllegalStateException("this Java runtime cannot make an Ed25519 certificate", e);
    }
  }

  /**
   * Reads a key file, which is first created if it is missing.
   *
   * @throws IOException with a message for the operator
   */
  public static NodeIdentity loadOrCreate(Path keyFile) throws IOException {
    return new NodeIdentity(NodeKeyFile.loadOrCreate(keyFile));
  }

  static NodeIdentity temporary() {
    return new NodeIdentity(PrivateKey.generate(new SecureRandom()));
  }

  public NodeId id() {
    return NodeId.ofKey(certificate.getPublicKey().getEncoded());
  }

  java.security.PrivateKey key() {
    return key;
  }

  X509Certificate certificate() {
    return certificate;
  }

  private static X509Certificate selfSigned(PublicKey subject, java.security.PrivateKey key)
      throws GeneralSecurityException, IOException {
    X500Name name = new X500Name("CN=proxima");
    V3TBSCertificateGenerator fields = new V3TBSCertificateGenerator();
    fields.setSerialNumber(new ASN1Integer(1));
    fields.setSignature(ALGORITHM_ID);
    fields.setIssuer(name);
    fields.setSubject(name);
    fields.setStartDate(new Time(Date.from(Instant.EPOCH)));
    fields.setEndDate(new Time(Date.from(Instant.parse("9999-12-31T23:59:59Z"))));
    fields.setSubjectPublicKeyInfo(new SubjectPublicKeyInfo(ALGORITHM_ID, subject.toArray()));
    TBSCertificate unsigned = fields.generateTBSCertificate();

    Signature signer = Signature.getInstance(ALGORITHM);
    signer.initSign(key);
    signer.update(unsigned.getEncoded());
    ASN1Encodable[] parts = {unsigned, ALGORITHM_ID, new DERBitString(signer.sign())};
    return (X509Certificate)
        CertificateFactory.getInstance("X.509")
            .generateCertificate(new ByteArrayInputStream(new DERSequence(parts).getEncoded()));
  }
}
