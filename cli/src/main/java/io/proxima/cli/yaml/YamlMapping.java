package io.proxima.cli.yaml;

import io.proxima.cli.failure.CommandException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The entries of a YAML mapping. */
public final class YamlMapping {
  private final YamlValue whole;
  private final Map<String, YamlValue> entries;

  YamlMapping(YamlValue whole, Map<String, YamlValue> entries) {
    this.whole = whole;
    this.entries = entries;
  }

  public Optional<YamlValue> optional(String key) {
    return Optional.ofNullable(entries.get(key));
  }

  public YamlValue required(String key) {
    return optional(key).orElseThrow(() -> whole.error("'" + key + "' is missing"));
  }

  public List<YamlValue> list(String key) {
    return optional(key).map(YamlValue::list).orElse(List.of());
  }

  /** A mapping within this one, which is empty if it is absent. */
  public YamlMapping section(String key, String... keys) {
    return optional(key)
        .map(value -> value.mapping(keys))
        .orElseGet(() -> new YamlMapping(whole, Map.of()));
  }

  /** Combines entries; an IllegalArgumentException becomes an {@link #error}. */
  public <T> T check(Supplier<T> use) {
    try {
      return use.get();
    } catch (IllegalArgumentException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  /** Points to the entry whose key starts the complaint, or else to the mapping. */
  public CommandException error(String problem) {
    String[] words = problem.split(":? ", 2);
    YamlValue named = entries.get(words[0]);
    return named != null && words.length == 2 ? named.error(words[1]) : whole.error(problem);
  }
}
