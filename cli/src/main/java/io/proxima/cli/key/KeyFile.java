package io.proxima.cli.key;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.file.NewTextFile;
import io.proxima.cli.file.TextFile;
import io.proxima.ledger.crypto.PrivateKey;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.crypto.util.PBKDFConfig;
import org.bouncycastle.crypto.util.ScryptConfig;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.openssl.PKCS8Generator;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.OutputEncryptor;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;
import org.bouncycastle.pkcs.PKCSException;
import org.bouncycastle.pkcs.jcajce.JcePKCSPBEInputDecryptorProviderBuilder;
import org.bouncycastle.pkcs.jcajce.JcePKCSPBEOutputEncryptorBuilder;
import org.bouncycastle.util.io.pem.PemWriter;
import org.jspecify.annotations.Nullable;

/** An Ed25519 key in a PKCS#8 PEM file, as OpenSSL reads and writes it. */
public final class KeyFile {
  private static final ASN1ObjectIdentifier ED25519 = new ASN1ObjectIdentifier("1.3.101.112");

  private KeyFile() {}

  /** Writes an encrypted key that only its owner can read. Never overwrites. */
  public static void create(Path file, PrivateKey key, Passphrase passphrase) {
    NewTextFile.requireAbsent(file);
    NewTextFile.writeSecret(file, toPem(key, encryptor(passphrase.toProtect(file))));
  }

  public static void createUnencrypted(Path file, PrivateKey key) {
    NewTextFile.writeSecret(file, toPem(key, null));
  }

  public static PrivateKey read(Path file, Passphrase passphrase) {
    PrivateKeyInfo info = readInfo(file, passphrase);
    if (!info.getPrivateKeyAlgorithm().getAlgorithm().equals(ED25519)) {
      throw CommandException.badInput(file + " holds a key that is not Ed25519");
    }
    try {
      return PrivateKey.fromSeed(ASN1OctetString.getInstance(info.parsePrivateKey()).getOctets());
    } catch (IOException | IllegalArgumentException e) {
      throw notAKey(file);
    }
  }

  private static PrivateKeyInfo readInfo(Path file, Passphrase passphrase) {
    // A key pasted from a document is often indented.
    String text = TextFile.read(file).replaceAll("(?m)^\\h+", "");
    Object content;
    try (PEMParser parser = new PEMParser(new StringReader(text))) {
      content = parser.readObject();
    } catch (IOException | RuntimeException e) {
      throw notAKey(file);
    }
    if (content instanceof PKCS8EncryptedPrivateKeyInfo encrypted) {
      return decrypt(file, encrypted, passphrase.toOpen(file));
    }
    if (content instanceof PrivateKeyInfo info) {
      return info;
    }
    throw notAKey(file);
  }

  private static PrivateKeyInfo decrypt(
      Path file, PKCS8EncryptedPrivateKeyInfo encrypted, char[] passphrase) {
    try {
      return encrypted.decryptPrivateKeyInfo(
          new JcePKCSPBEInputDecryptorProviderBuilder()
              .setProvider(new BouncyCastleProvider())
              .build(passphrase));
    } catch (PKCSException | IllegalArgumentException e) {
      throw CommandException.badInput("wrong passphrase for " + file + ", or the file is damaged");
    }
  }

  private static OutputEncryptor encryptor(char[] passphrase) {
    // OpenSSL refuses scrypt from 32 MiB on, so the work goes into five passes of 16 MiB.
    PBKDFConfig scrypt = new ScryptConfig.Builder(1 << 14, 8, 5).withSaltLength(16).build();
    try {
      return new JcePKCSPBEOutputEncryptorBuilder(scrypt, NISTObjectIdentifiers.id_aes256_CBC)
          .setProvider(new BouncyCastleProvider())
          .build(passphrase);
    } catch (OperatorCreationException e) {
      throw new IllegalStateException("this Java cannot encrypt with AES-256", e);
    }
  }

  private static String toPem(PrivateKey key, @Nullable OutputEncryptor encryptor) {
    StringWriter text = new StringWriter();
    try (PemWriter pem = new PemWriter(text)) {
      // Without the optional public key, which OpenSSL 3.0 cannot read.
      PrivateKeyInfo info =
          new PrivateKeyInfo(new AlgorithmIdentifier(ED25519), new DEROctetString(key.toSeed()));
      pem.writeObject(new PKCS8Generator(info, encryptor));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Has no cause, since a parser's message might quote the secret. */
  private static CommandException notAKey(Path file) {
    return CommandException.badInput(file + " is not a private key in PKCS#8 PEM form");
  }
}
