package io.proxima.sdkgen;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Writes an SDK. Bad input is an {@link IllegalArgumentException} with a message for users. */
public final class SdkGenerator {
  private static final String LAYER = "files/";

  private SdkGenerator() {}

  /** For builds: {@code LANGUAGE FOLDER}, with the bundled specification and the default name. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 2) {
      throw new IllegalArgumentException("usage: SdkGenerator LANGUAGE FOLDER");
    }
    Language language = Language.named(arguments[0]);
    generate(language, Specification.bundled(), language.defaultPackage(), Path.of(arguments[1]));
  }

  /** Fills a new or empty folder, or brings an SDK that was written there up to date. */
  public static void generate(
      Language language, Specification specification, String packageName, Path folder)
      throws IOException {
    language.checkPackage(packageName);
    SdkFolder out = new SdkFolder(folder);
    Map<String, String> inputs = FileTree.bundled("sdk/" + language);
    inputs.put("openapi.json", specification.forTemplates());
    String fingerprint = packageName + inputs;
    if (out.isCurrent(fingerprint)) {
      return;
    }
    Map<String, String> files = OpenApiGenerator.run(inputs);
    inputs.forEach(
        (path, text) -> {
          if (path.startsWith(LAYER)) {
            files.put(path.substring(LAYER.length()), text);
          }
        });
    Map<String, String> renamed = new TreeMap<>();
    files.forEach(
        (path, text) ->
            renamed.put(language.rename(path, packageName), language.rename(text, packageName)));
    out.replace(renamed, fingerprint);
  }
}
