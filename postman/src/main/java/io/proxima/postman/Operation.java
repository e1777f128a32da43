package io.proxima.postman;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * One operation of the API.
 *
 * @param answerFields those that every successful answer has
 */
record Operation(
    String id,
    String method,
    String path,
    String tag,
    String summary,
    String description,
    boolean admin,
    List<Field> fields,
    List<String> answerFields) {

  /**
   * A parameter, or a field of the body.
   *
   * @param place {@code path}, {@code query} or {@code body}
   */
  record Field(String name, String place, boolean required, String description, JsonNode schema) {}

  List<Field> fieldsIn(String place) {
    return fields.stream().filter(field -> field.place().equals(place)).toList();
  }
}
