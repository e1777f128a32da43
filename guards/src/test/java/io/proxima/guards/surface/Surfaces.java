package io.proxima.guards.surface;

import io.proxima.cli.CommandSurface;
import java.nio.file.Path;
import java.util.Map;

/** This build's surfaces, by the names of their files in a release's folder. */
public final class Surfaces {
  private Surfaces() {}

  public static Map<String, Surface> current(Path scratch) throws Exception {
    return Map.of(
        "java-api.txt", JavaSurface.current(),
        "commands.txt", CommandSurface.current(),
        "yaml-keys.txt", KeySurface.current(scratch));
  }
}
