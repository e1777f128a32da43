package io.proxima.rpc.document;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes openapi.json and openrpc.json during the build, so that a node parses no YAML. */
public final class JsonDocuments {
  private JsonDocuments() {}

  /** Takes the folder that holds openapi.yaml, and writes into it. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    options.setAllowDuplicateKeys(false);
    Map<String, Object> yaml =
        new Yaml(options).load(Files.readString(folder.resolve("openapi.yaml")));
    yaml.remove("x-pieces");

    ObjectMapper mapper = new ObjectMapper();
    ObjectNode openApi = mapper.valueToTree(yaml);
    mapper.writeValue(folder.resolve("openapi.json").toFile(), openApi);
    mapper.writeValue(folder.resolve("openrpc.json").toFile(), new OpenRpc(openApi).document());
  }
}
