package io.proxima.server.mesh;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.builder.TransactionBuilder;
import io.proxima.ledger.builder.UnsignedTransaction;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.transaction.TransactionBody;
import io.proxima.ledger.validation.TransactionValidator;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Timestamp;
import io.proxima.ledger.value.TransactionId;
import io.proxima.server.building.TagAlongs;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.render.Notation;
import io.proxima.server.spec.TextFormat;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The steps of making a transaction that need no node. */
final class Construction {
  private static final String CURVE = "edwards25519";
  private static final String SIGNATURE_TYPE = "ed25519";

  /** What is not paid out is the fee, so forgetting the change must not get far. */
  private static final Amount DEFAULT_MAX_FEE = Amount.prox(1);

  private final Ledger ledger;
  private final Notation notation;
  private final TransactionValidator validator;

  Construction(Ledger ledger) {
    this.ledger = ledger;
    this.notation = new Notation(ledger);
    this.validator = new TransactionValidator(ledger);
  }

  ObjectNode derive(Field request) {
    return Models.object(
        "account_identifier", identifier(publicKey(request.get("public_key")).address()));
  }

  ObjectNode preprocess(Field request) {
    Intent intent = Intent.read(request.get("operations"), notation);
    Field wishes = request.get("metadata").withOnly("sequencer_id", "valid_from", "max_fee");
    ObjectNode options = Models.object();
    options.set(
        "inputs", new Intent(intent.sender(), intent.coins(), List.of()).operations(notation));
    for (String name : List.of("sequencer_id", "valid_from")) {
      wishes.get(name).optional(Field::text).ifPresent(text -> options.put(name, text));
    }
    Amount maxFee =
        Stream.concat(
                wishes.get("max_fee").optional(Field::units).stream(),
                request.get("max_fee").optional(Field::items).orElse(List.of()).stream()
                    .map(Models::readCredit))
            .min(Comparator.naturalOrder())
            .orElse(DEFAULT_MAX_FEE);
    options.put("max_fee", maxFee.toString());
    return Models.object("options", options)
        .set("required_public_keys", Models.array(List.of(identifier(intent.sender()))));
  }

  ObjectNode payloads(Field request) {
    Intent intent = Intent.read(request.get("operations"), notation);
    Field terms = request.get("metadata");
    TransactionBuilder builder =
        new TransactionBuilder(ledger, senderKey(request.get("public_keys"), intent.sender()));
    for (Intent.Coin coin : intent.coins()) {
      builder.consume(
          new IdentifiedOutput(coin.id(), Outputs.address(intent.sender(), coin.amount())));
    }
    requireRoom(intent);
    intent.payments().forEach(builder::produce);
    ChainId target = terms.get("sequencer_id").as(TextFormat.HEX32, ChainId::fromHex);
    builder.produce(Outputs.tagAlong(target, intent.sender(), fee(intent, terms)));
    Field asked = terms.get("valid_from");
    Timestamp validFrom = notation.parseTime(asked.path(), asked.time());
    UnsignedTransaction unsigned =
        ApiException.reading(
            "operations",
            ErrorCode.CANNOT_BUILD,
            () -> builder.at(validFrom.max(builder.earliest())).build());
    validator.checkStructure(unsigned.withBlankSignature());

    ObjectNode answer =
        Models.object()
            .put("unsigned_transaction", new Envelope<>(intent.coins(), unsigned).toHex());
    answer
        .putArray("payloads")
        .addObject()
        .put("hex_bytes", unsigned.signingPayload(ledger.id()).toHex())
        .put("signature_type", SIGNATURE_TYPE)
        .set("account_identifier", identifier(intent.sender()));
    return answer;
  }

  ObjectNode parse(Field request) {
    boolean signed = request.get("signed").flag();
    Field text = request.get("transaction");
    Envelope<?> envelope =
        signed ? verified(Envelope.readSigned(text)) : Envelope.readUnsigned(text);
    TransactionBody transaction = envelope.transaction();
    ObjectNode answer = Models.object("operations", envelope.intent().operations(notation));
    if (signed) {
      answer.putArray("account_identifier_signers").add(identifier(transaction.sender()));
    }
    answer
        .putObject("metadata")
        .put("signing_payload", transaction.signingPayload(ledger.id()).toHex())
        .put("valid_from", notation.time(transaction.timestamp()))
        .put(
            "submit_before", notation.time(TagAlongs.endOfWindow(ledger, transaction.timestamp())));
    return answer;
  }

  ObjectNode combine(Field request) {
    Envelope<UnsignedTransaction> unsigned =
        Envelope.readUnsigned(request.get("unsigned_transaction"));
    List<Field> signatures = request.get("signatures").items();
    if (signatures.size() != 1) {
      throw request.get("signatures").invalid("must have one signature, not " + signatures.size());
    }
    Field signature = signatures.get(0);
    signature.get("signature_type").mustBe(SIGNATURE_TYPE);
    Transaction signed =
        unsigned
            .transaction()
            .withSignature(signature.get("hex_bytes").as(TextFormat.HEX64, Bytes::fromHex));
    return Models.object()
        .put("signed_transaction", verified(new Envelope<>(unsigned.coins(), signed)).toHex());
  }

  ObjectNode hash(Field request) {
    TransactionId id = Envelope.readSigned(request.get("signed_transaction")).transaction().id();
    return Models.object("transaction_identifier", Models.transactionIdentifier(id));
  }

  private Envelope<Transaction> verified(Envelope<Transaction> signed) {
    validator.checkAlone(signed.transaction());
    return signed;
  }

  private void requireRoom(Intent intent) {
    Constants constants = ledger.constants();
    if (intent.coins().size() > constants.maxInputs()
        || intent.payments().size() >= constants.maxOutputs()) {
      throw new ApiException(
          ErrorCode.LIMIT_EXCEEDED,
          "a transaction has at most %d inputs and %d outputs besides its fee"
              .formatted(constants.maxInputs(), constants.maxOutputs() - 1));
    }
  }

  private static Amount fee(Intent intent, Field terms) {
    BigInteger surplus = intent.surplus();
    Amount least = terms.get("minimum_fee").units();
    Amount most = terms.get("max_fee").optional(Field::units).orElse(DEFAULT_MAX_FEE);
    if (surplus.compareTo(BigInteger.valueOf(least.units())) < 0) {
      throw new ApiException(
          ErrorCode.INSUFFICIENT_FUNDS,
          "the inputs less the outputs leave a fee of %s, and the sequencer takes no less than %s"
              .formatted(surplus, least));
    }
    if (surplus.compareTo(BigInteger.valueOf(most.units())) > 0) {
      throw new ApiException(
          ErrorCode.CANNOT_BUILD,
          "the inputs less the outputs leave a fee of %s, above the max_fee of %s: is the change missing?"
              .formatted(surplus, most));
    }
    return Amount.of(surplus.longValueExact());
  }

  private PublicKey senderKey(Field keys, Address sender) {
    return keys.items().stream()
        .map(Construction::publicKey)
        .filter(key -> key.address().equals(sender))
        .findFirst()
        .orElseThrow(() -> keys.invalid("lacks the key of " + notation.address(sender)));
  }

  private static PublicKey publicKey(Field key) {
    key.get("curve_type").mustBe(CURVE);
    return key.get("hex_bytes").as(TextFormat.HEX32, PublicKey::fromHex);
  }

  private ObjectNode identifier(Address address) {
    return Account.of(Account.Kind.PLAIN, address).identifier(notation);
  }
}
