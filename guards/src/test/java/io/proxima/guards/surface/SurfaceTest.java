package io.proxima.guards.surface;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.cli.CommandSurface;
import io.proxima.guards.release.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class SurfaceTest {
  public interface Listener {
    void heard(List<String> words);
  }

  public interface ListenerWithADefault {
    void heard(List<String> words);

    default void ended() {}
  }

  public interface ListenerWithADuty extends Listener {
    void ended();
  }

  public interface ListenerOfNumbers {
    void heard(List<Integer> words);
  }

  public interface ListenerThatThrows {
    void heard(List<String> words) throws IOException;
  }

  @Test
  void nothingThatAReleaseOfferedIsBroken(@TempDir Path scratch) throws Exception {
    assertThat(Release.all()).isNotEmpty();
    List<String> breaks = new ArrayList<>();
    for (Map.Entry<String, Surface> now : Surfaces.current(scratch).entrySet()) {
      for (Release release : Release.all()) {
        Surface before = Surface.parse(Files.readString(release.file(now.getKey())));
        now.getValue().breaksSince(before).forEach(it -> breaks.add(release + ": " + it));
      }
    }
    assertThat(breaks).as("what breaks; see docs/compatibility.md").isEmpty();
  }

  @Test
  void aTypeMayOnlyGrowInWaysThatAskNothingOfItsUsers() {
    assertThat(breaks(ListenerWithADefault.class)).isEmpty();
    assertThat(breaks(ListenerWithADuty.class)).containsExactly("it now demands void ended()");
    String lost = "it lost: void heard(java.util.List<String>)";
    assertThat(breaks(ListenerOfNumbers.class)).contains(lost);
    assertThat(breaks(ListenerThatThrows.class)).contains(lost);
    assertThat(breaks(String.class)).contains("it lost: can be extended");
  }

  @Test
  void aCommandMayGainOptionsButNotLoseOrRequireThem() {
    Surface before = command(OptionSpec.builder("--fee").type(int.class));
    assertThat(command(OptionSpec.builder("--fee", "-f").type(int.class)).breaksSince(before))
        .isEmpty();
    assertThat(command(OptionSpec.builder("--tip").type(int.class)).breaksSince(before))
        .containsExactly("proxima lost: --fee VALUE");
    assertThat(
            command(OptionSpec.builder("--fee").type(int.class).required(true)).breaksSince(before))
        .containsExactly("proxima now demands --fee");
    assertThat(new Surface().breaksSince(before)).containsExactly("proxima is gone");
  }

  private static List<String> breaks(Class<?> changed) {
    Surface before = new Surface();
    JavaSurface.describe(Listener.class, "it", before);
    Surface now = new Surface();
    JavaSurface.describe(changed, "it", now);
    return now.breaksSince(Surface.parse(before.toString()));
  }

  private static Surface command(OptionSpec.Builder option) {
    return CommandSurface.of(new CommandLine(CommandSpec.create().addOption(option.build())));
  }
}
