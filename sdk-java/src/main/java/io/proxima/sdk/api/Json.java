package io.proxima.sdk.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import io.proxima.ledger.value.Amount;
import io.proxima.sdk.error.TransportException;
import java.io.IOException;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Internal. The API's JSON. Amounts are decimal strings, and fields that are unknown here are
 * skipped.
 */
public final class Json {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
          .addModule(
              new SimpleModule()
                  .addSerializer(Amount.class, ToStringSerializer.instance)
                  .addSerializer(BigInteger.class, ToStringSerializer.instance)
                  .addSerializer(Instant.class, ToStringSerializer.instance)
                  .addDeserializer(Amount.class, fromText(text -> Amount.of(Long.parseLong(text))))
                  .addDeserializer(Instant.class, fromText(Instant::parse)))
          .build();

  private Json() {}

  public static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(e.getOriginalMessage(), e);
    }
  }

  /** Throws a {@link TransportException} if the text is no such answer. */
  public static <T> T read(String text, Class<T> type) {
    try {
      return present(MAPPER.readValue(text, type));
    } catch (JsonProcessingException e) {
      throw unreadable(e);
    }
  }

  /** Throws a {@link TransportException} if the tree is no such answer. */
  public static <T> T read(JsonNode tree, Class<T> type) {
    try {
      return present(MAPPER.treeToValue(tree, type));
    } catch (JsonProcessingException e) {
      throw unreadable(e);
    }
  }

  private static <T> T present(@Nullable T answer) {
    if (answer == null) {
      throw new TransportException("the node's answer is empty", null);
    }
    return answer;
  }

  private static TransportException unreadable(JsonProcessingException failure) {
    Throwable cause = failure.getCause();
    String why = cause == null ? failure.getOriginalMessage() : cause.getMessage();
    return new TransportException("the answer is not a Proxima node's: " + why, failure);
  }

  private static <T> JsonDeserializer<T> fromText(Function<String, T> parse) {
    return new JsonDeserializer<>() {
      @Override
      public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        try {
          return parse.apply(parser.getText());
        } catch (IllegalArgumentException | DateTimeException e) {
          return context.reportInputMismatch(this, "%s", e.getMessage());
        }
      }
    };
  }
}
