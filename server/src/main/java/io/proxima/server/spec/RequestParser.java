package io.proxima.server.spec;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import java.io.IOException;

/** Reads a stranger's JSON within limits. Numbers stay as they were written, as {@link Numeral}. */
public final class RequestParser {
  /** A tree takes far more memory than its text, so its size has a limit of its own. */
  private static final int MAX_VALUES = 100_000;

  /** Jackson keeps thousands of field names from one request to the next. */
  private static final int MAX_NAME_BYTES = 256;

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final JsonFactory PARSERS =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNameLength(MAX_NAME_BYTES)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private final JsonParser parser;
  private final int maxDepth;
  private int values;

  private RequestParser(JsonParser parser, int maxDepth) {
    this.parser = parser;
    this.maxDepth = maxDepth;
  }

  public static JsonNode parse(byte[] json, int maxDepth) {
    try (JsonParser parser = PARSERS.createParser(json)) {
      if (parser.nextToken() == null) {
        throw invalid("the body is empty, and must be JSON");
      }
      JsonNode value = new RequestParser(parser, maxDepth).value(0);
      if (parser.nextToken() != null) {
        throw invalid("the body goes on after its JSON value" + at(parser.currentTokenLocation()));
      }
      return value;
    } catch (StreamConstraintsException e) {
      throw tooMuch("a field's name may have at most " + MAX_NAME_BYTES + " bytes");
    } catch (StreamReadException e) {
      throw invalid("the body is not valid JSON" + at(e.getLocation()));
    } catch (IOException e) {
      throw invalid("the body is not valid JSON");
    }
  }

  private JsonNode value(int depth) throws IOException {
    if (++values > MAX_VALUES) {
      throw tooMuch("a request may hold at most " + MAX_VALUES + " JSON values");
    }
    JsonToken token = parser.currentToken();
    if (token.isStructStart() && depth == maxDepth) {
      throw tooMuch("JSON may be nested at most " + maxDepth + " deep");
    }
    return switch (token) {
      case START_OBJECT -> object(depth + 1);
      case START_ARRAY -> array(depth + 1);
      case VALUE_STRING -> NODES.textNode(parser.getText());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Numeral(parser.getText()).toNode();
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(token == JsonToken.VALUE_TRUE);
      default -> NODES.nullNode();
    };
  }

  private JsonNode object(int depth) throws IOException {
    ObjectNode object = NODES.objectNode();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      parser.nextToken();
      if (object.replace(name, value(depth)) != null) {
        throw invalid("the field " + ApiException.quote(name) + " appears twice");
      }
    }
    return object;
  }

  private JsonNode array(int depth) throws IOException {
    ArrayNode array = NODES.arrayNode();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      array.add(value(depth));
    }
    return array;
  }

  private static String at(JsonLocation location) {
    return " at line " + location.getLineNr() + ", column " + location.getColumnNr();
  }

  private static ApiException invalid(String detail) {
    return new ApiException(ErrorCode.INVALID_JSON, detail);
  }

  private static ApiException tooMuch(String detail) {
    return new ApiException(ErrorCode.LIMIT_EXCEEDED, detail);
  }
}
