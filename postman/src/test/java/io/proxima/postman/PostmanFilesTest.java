package io.proxima.postman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PostmanFilesTest {
  private final JsonNode openApi = Documents.tree("openapi.json");

  @Test
  void theCommittedFilesAreCurrent() throws IOException {
    for (Map.Entry<String, String> file : files().entrySet()) {
      assertThat(Files.readString(Path.of(file.getKey())))
          .withFailMessage(
              "postman/%s is out of date: run mvn -Dquick -Ppostman -pl postman -am process-classes",
              file.getKey())
          .isEqualTo(file.getValue());
    }
  }

  @Test
  void everyOperationIsInBothCollections() {
    Map<String, String> files = files();
    assertThat(openApi.findValuesAsText("operationId"))
        .isNotEmpty()
        .allSatisfy(
            id ->
                assertThat(files.get("proxima-json-rpc.postman_collection.json"))
                    .contains("\"name\": \"" + id + "\""));
    assertThat(openApi.get("paths").findValuesAsText("summary"))
        .isNotEmpty()
        .allSatisfy(
            summary ->
                assertThat(files.get("proxima-rest.postman_collection.json"))
                    .contains("\"name\": \"" + summary + "\""));
  }

  @Test
  void noFileHasAPlaceholderOrAMadeUpId() {
    assertThat(files().values())
        .allSatisfy(
            text ->
                assertThat(text)
                    .doesNotContainPattern("[\"=]<\\w+>|[0-9a-f]{16}[a-f][0-9a-f]{16}|prxd1"));
  }

  @Test
  void aNewIdWithoutAWorkingValueIsRefused() {
    at("/components/schemas/BuildSweepRequest").withArray("required").add("tagAlongSequencerId");

    assertThatThrownBy(this::files)
        .hasMessageContaining("buildSweep needs a value for tagAlongSequencerId");
  }

  @Test
  void aRecipeForARemovedFieldIsRefused() {
    at("/components/schemas/BuildTransferRequest/properties").remove("payments");

    assertThatThrownBy(this::files).hasMessage("buildTransfer has no field payments");
  }

  @Test
  void aRecipeForARemovedOperationIsRefused() {
    at("/paths").remove("/v1/search");

    assertThatThrownBy(this::files).hasMessage("the specification has no operation search");
  }

  private ObjectNode at(String pointer) {
    return (ObjectNode) openApi.at(pointer);
  }

  private Map<String, String> files() {
    return new PostmanFiles(new Specification(openApi)).byName();
  }
}
