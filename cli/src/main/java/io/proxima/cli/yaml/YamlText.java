package io.proxima.cli.yaml;

import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.ScalarStyle;

/** Strings as YAML values that read back exactly. */
public final class YamlText {
  private YamlText() {}

  public static String quote(String text) {
    return dump(text, ScalarStyle.DOUBLE_QUOTED).strip();
  }

  /** An indented block of lines, for the value of a top-level key. It ends with a line break. */
  public static String block(String text) {
    return dump(text, ScalarStyle.LITERAL).replaceFirst("\n\\.\\.\\.\n$", "\n");
  }

  private static String dump(String text, ScalarStyle style) {
    return new Dump(
            DumpSettings.builder().setDefaultScalarStyle(style).setSplitLines(false).build())
        .dumpToString(text);
  }
}
