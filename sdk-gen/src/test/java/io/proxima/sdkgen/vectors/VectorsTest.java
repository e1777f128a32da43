package io.proxima.sdkgen.vectors;

import static io.proxima.sdkgen.vectors.Fixture.LEDGER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The ledger writes the vectors that every SDK is tested with. */
class VectorsTest {
  private static final String PKCS8_HEADER = "302e020100300506032b657004220420";

  @Test
  void theCommittedVectorsAreWhatTheLedgerWrites() throws IOException {
    ObjectMapper json = new ObjectMapper();
    ObjectNode vectors = json.createObjectNode();
    ledger(vectors.putObject("ledger"));
    keys(vectors.putArray("keys"));
    addresses(vectors.putArray("addresses"));
    amounts(vectors.putArray("amounts"));
    new TransactionVectors(vectors).write();
    new ProofVectors(vectors.putArray("outputProofs"), true).write();
    new ProofVectors(vectors.putArray("transactionProofs"), false).write();

    Path fresh = Files.writeString(Path.of("target/vectors.json"), vectors.toPrettyString() + "\n");
    assertThat(Path.of("src/test/resources/vectors.json"))
        .as("if the change is meant, copy sdk-gen/%s over it", fresh)
        .hasSameTextualContentAs(fresh);
  }

  private static void ledger(ObjectNode ledger) {
    Constants constants = LEDGER.constants();
    ledger
        .put("ledgerId", LEDGER.id().toString())
        .put("addressPrefix", constants.addressPrefix())
        .put("storageDepositPerByte", constants.depositPerByte().toString());
  }

  /** The first is the sender of every transaction. */
  private static void keys(ArrayNode keys) {
    for (PrivateKey key : List.of(Fixture.SENDER, PrivateKey.fromSeed(new byte[32]))) {
      String seed = Bytes.wrap(key.toSeed()).toHex();
      String der = Base64.getEncoder().encodeToString(HexFormat.of().parseHex(PKCS8_HEADER + seed));
      keys.addObject()
          .put("seed", seed)
          .put("pkcs8", der)
          .put("publicKey", key.publicKey().toString())
          .put("address", Fixture.text(key.address()));
    }
  }

  /** One without {@code hash} is to be refused. */
  private static void addresses(ArrayNode addresses) {
    String bob = Fixture.text(Fixture.BOB);
    for (String text :
        List.of(
            bob,
            bob.toUpperCase(Locale.ROOT),
            "\u00a0" + bob.substring(0, 20) + " " + bob.substring(20) + "\r\n",
            Fixture.BOB.toBech32("prx"),
            bob.substring(0, 20) + (bob.charAt(20) == 'q' ? 'p' : 'q') + bob.substring(21),
            bob.substring(0, 20) + 'b' + bob.substring(21),
            bob.substring(0, bob.length() - 1),
            bob + "q",
            Fixture.BOB.toString(),
            "")) {
      ObjectNode vector = addresses.addObject().put("text", text);
      try {
        vector.put("hash", Address.parse(text, LEDGER.constants().addressPrefix()).toString());
      } catch (IllegalArgumentException e) {
        vector.put("error", e.getMessage());
      }
    }
  }

  /** One without {@code units} is to be refused. */
  private static void amounts(ArrayNode amounts) {
    String texts =
        "0|10|12.5| 1.50 |0.000001|1.0000000|9007199254.740993|9223372036854.775807"
            + "|9223372036854.775808|0.0000001|-1|1e3|1,234|0x10|\u0661|";
    for (String text : texts.split("\\|", -1)) {
      ObjectNode vector = amounts.addObject().put("text", text);
      try {
        Amount amount = Amount.parseProx(text);
        vector.put("units", amount.toString()).put("formatted", amount.toProx());
      } catch (IllegalArgumentException e) {
        vector.put("error", e.getMessage());
      }
    }
  }
}
