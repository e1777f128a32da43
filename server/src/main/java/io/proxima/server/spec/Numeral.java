package io.proxima.server.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A number as the client wrote it. An ID of any size then comes back unchanged, and costs nothing.
 */
public record Numeral(String text) {
  private static final int LONGEST_PARAMETER = 40;

  public static @Nullable Numeral of(JsonNode node) {
    return node instanceof POJONode holder && holder.getPojo() instanceof Numeral numeral
        ? numeral
        : null;
  }

  JsonNode toNode() {
    return new POJONode(this);
  }

  /** NaN unless it is a number, and short enough to be a parameter. */
  double value() {
    try {
      return text.length() > LONGEST_PARAMETER ? Double.NaN : new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
