package io.proxima.sdkgen;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;

/** The OpenAPI document that an SDK is made from. */
public final class Specification {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int MAX_BYTES = 3 << 20;
  private static final int TIMEOUT_MILLIS = 20_000;
  private static final Set<String> LAYER_OPERATIONS =
      Set.of(
          "getLedger",
          "buildTransfer",
          "buildDelegation",
          "submitTransaction",
          "getTransactionStatus",
          "listSequencers",
          "getFeed");

  private final ObjectNode document;

  private Specification(ObjectNode document) {
    this.document = document;
  }

  /** The specification of this release. */
  public static Specification bundled() throws IOException {
    try (InputStream in = Specification.class.getResourceAsStream("/openapi.json")) {
      return parse(Objects.requireNonNull(in), "the bundled specification");
    }
  }

  /** From a JSON or YAML file. */
  public static Specification read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(in, file.toString());
    }
  }

  /** From a node's base URL, or the URL of the document itself. */
  public static Specification fetch(URI url) throws IOException {
    boolean isDocument = String.valueOf(url.getPath()).matches(".*\\.(json|ya?ml)");
    URI source =
        isDocument ? url : URI.create(url.toString().replaceAll("/*$", "") + "/openapi.json");
    HttpURLConnection connection = (HttpURLConnection) source.toURL().openConnection();
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    connection.setInstanceFollowRedirects(false);
    try {
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IllegalArgumentException(
            "%s answered HTTP %d, not a specification"
                .formatted(source, connection.getResponseCode()));
      }
      return parse(connection.getInputStream(), source.toString());
    } finally {
      connection.disconnect();
    }
  }

  /** The document, with the marks that the templates read. */
  String forTemplates() {
    return TemplateMarks.addTo(document.deepCopy()).toString();
  }

  private static Specification parse(InputStream in, String name) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new IllegalArgumentException(name + " is too large to be a specification");
    }
    if (!(tree(bytes, name) instanceof ObjectNode document)
        || !document.path("openapi").asText().startsWith("3.")) {
      throw new IllegalArgumentException(name + " is not an OpenAPI 3 document");
    }
    for (String operation : LAYER_OPERATIONS.stream().sorted().toList()) {
      if (!document.path("paths").findValuesAsText("operationId").contains(operation)) {
        throw new IllegalArgumentException(
            "%s is not a Proxima node's API: it has no %s".formatted(name, operation));
      }
    }
    for (String reference : document.findValuesAsText("$ref")) {
      // The generator would fetch whatever such a reference names.
      if (!reference.startsWith("#/")) {
        throw new IllegalArgumentException(
            "%s refers to another document, %s: make it one file".formatted(name, reference));
      }
    }
    return new Specification(document);
  }

  private static JsonNode tree(byte[] bytes, String name) throws IOException {
    try {
      return JSON.readTree(bytes);
    } catch (JsonProcessingException | CharConversionException notJson) {
      LoaderOptions options = new LoaderOptions();
      options.setMaxAliasesForCollections(10_000);
      try {
        Object yaml = new Yaml(new SafeConstructor(options)).load(new ByteArrayInputStream(bytes));
        return JSON.valueToTree(yaml);
      } catch (YAMLException e) {
        String cause =
            e.getCause() instanceof IOException
                ? "save it as UTF-8"
                : String.valueOf(e.getMessage()).replaceAll("\\s+", " ").strip();
        throw new IllegalArgumentException(name + " is neither JSON nor YAML: " + cause, e);
      }
    }
  }
}
