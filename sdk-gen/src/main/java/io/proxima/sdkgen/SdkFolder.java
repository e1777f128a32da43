package io.proxima.sdkgen;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The folder that an SDK goes into. A manifest records the hash of each file written, so that a
 * later run replaces its own files and never anybody's work.
 */
final class SdkFolder {
  static final String MANIFEST = ".proxima-sdk.json";
  private static final int VERSION = 1;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path root;
  private final String recordedInputs;
  private final Map<String, String> recorded = new TreeMap<>();

  /** Refuses a folder that holds anything, unless an SDK was written there. */
  SdkFolder(Path folder) throws IOException {
    root = folder.toAbsolutePath().normalize();
    JsonNode manifest = readManifest();
    recordedInputs = manifest.path("inputs").asText();
    for (Map.Entry<String, JsonNode> file : manifest.path("files").properties()) {
      if (!root.resolve(file.getKey()).normalize().startsWith(root)) {
        throw refusal("has a damaged " + MANIFEST);
      }
      recorded.put(file.getKey(), file.getValue().asText());
    }
  }

  /** Whether it holds exactly what these inputs gave before. */
  boolean isCurrent(String inputs) throws IOException {
    for (Map.Entry<String, String> file : recorded.entrySet()) {
      if (!file.getValue().equals(hashOnDisk(file.getKey()))) {
        return false;
      }
    }
    return recordedInputs.equals(hash(inputs));
  }

  void replace(Map<String, String> files, String inputs) throws IOException {
    Map<String, String> hashes = new TreeMap<>();
    files.forEach((path, text) -> hashes.put(path, hash(text)));
    Set<String> paths = new TreeSet<>(recorded.keySet());
    paths.addAll(files.keySet());
    Map<String, String> changed = new TreeMap<>(files);
    for (String path : paths) {
      String present = hashOnDisk(path);
      if (present.equals(hashes.get(path))) {
        changed.remove(path);
      } else if (!present.isEmpty() && !present.equals(recorded.get(path))) {
        throw refusal("has changes in " + path + " that would be lost");
      }
    }
    // Claimed first, so that a run that is cut short can be repeated.
    Files.createDirectories(root);
    writeManifest(recorded, "");
    for (String path : paths) {
      if (!files.containsKey(path)) {
        deleteWithEmptyParents(root.resolve(path));
      }
    }
    FileTree.write(root, changed);
    writeManifest(hashes, hash(inputs));
  }

  private JsonNode readManifest() throws IOException {
    if (Files.isRegularFile(root.resolve(MANIFEST))) {
      try {
        JsonNode manifest = JSON.readTree(Files.readAllBytes(root.resolve(MANIFEST)));
        if (manifest.path("version").asInt() > VERSION) {
          throw refusal("was written by a newer release");
        }
        return manifest;
      } catch (JsonProcessingException e) {
        throw refusal("has a damaged " + MANIFEST);
      }
    }
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw refusal("is a file");
    }
    if (Files.exists(root) && !holdsOnly(root, Set.of(".git", ".DS_Store"))) {
      throw refusal("holds files that this command did not write");
    }
    return JSON.missingNode();
  }

  private void writeManifest(Map<String, String> hashes, String inputs) throws IOException {
    ObjectNode manifest = JSON.createObjectNode().put("version", VERSION).put("inputs", inputs);
    hashes.forEach(manifest.putObject("files")::put);
    Path draft =
        Files.writeString(root.resolve(MANIFEST + ".new"), manifest.toPrettyString() + "\n");
    Files.move(draft, root.resolve(MANIFEST), StandardCopyOption.ATOMIC_MOVE);
  }

  private void deleteWithEmptyParents(Path file) throws IOException {
    Files.deleteIfExists(file);
    Path folder = file.resolveSibling("");
    if (!folder.equals(root) && Files.isDirectory(folder) && holdsOnly(folder, Set.of())) {
      deleteWithEmptyParents(folder);
    }
  }

  private static boolean holdsOnly(Path folder, Set<String> names) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.allMatch(entry -> names.contains(String.valueOf(entry.getFileName())));
    }
  }

  /** Empty if there is no such file. */
  private String hashOnDisk(String path) throws IOException {
    Path file = root.resolve(path);
    return Files.exists(file)
        ? hash(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
        : "";
  }

  /** Line ends do not count, since Git may change them. */
  private static String hash(String text) {
    try {
      byte[] bytes = text.replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException(root + " " + reason + ": choose a new or empty folder");
  }
}
