package io.proxima.server.spec;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.TreeSet;

/** Converts between JSON and the models. Its input is the node's own or already checked. */
public final class Json {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  public static byte[] write(Object value) {
    try {
      return MAPPER.writeValueAsBytes(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static <T> T bind(JsonNode checked, Class<T> type) {
    try {
      return MAPPER.treeToValue(checked, type);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The names of the fields that a model has values for. */
  public static Set<String> fieldsOf(Object model) {
    Set<String> names = new TreeSet<>();
    MAPPER.valueToTree(model).fieldNames().forEachRemaining(names::add);
    return names;
  }

  static JsonNode read(byte[] trusted) {
    try {
      return MAPPER.readTree(trusted);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
