package io.proxima.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.cli.failure.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real launcher in a pretend checkout, with scripts in place of Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path root;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = root.resolve("my checkout");
    source = write(checkout.resolve("cli/src/main/Main.java"), "");
    write(checkout.resolve("pom.xml"), "");
    write(checkout.resolve("cli/pom.xml"), "");
    Files.copy(
        Path.of("../proxima"), checkout.resolve("proxima"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.createSymbolicLink(root.resolve("link"), Path.of("my checkout/proxima"));
    script("jdk/bin/java", "printf '%s\\n' \"$@\"");
    script("jdk/bin/javac", "");
    script(
        "bin/mvn",
        "echo built | tee -a builds; mkdir -p cli/target/lib; : >cli/target/lib/proxima.jar");
  }

  @Test
  void buildsOnceAndAgainOnlyAfterAChange() throws Exception {
    List<Process> together = List.of(launch("", "a b"), launch("", "a b"));
    for (Process process : together) {
      assertThat(finish(process).succeeded())
          .endsWith(checkout.toRealPath() + "/cli/target/lib/proxima.jar\na b\n")
          .doesNotContain("buil");
    }
    assertThat(finish(launch("", "key")).err()).isEmpty();
    assertThat(checkout.resolve("builds")).hasContent("built");

    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
    assertThat(finish(launch("", "key")).err()).contains("building");
  }

  @Test
  void theLockOfAKilledBuildIsTakenOver() throws Exception {
    Path target = Files.createDirectories(checkout.resolve("target"));
    Files.createSymbolicLink(target.resolve("launcher.lock"), Path.of("999999999"));
    assertThat(finish(launch("", "key")).succeeded()).endsWith("key\n");
  }

  @Test
  void aFailedBuildShowsItsErrorsAndRunsNothing() throws Exception {
    script("bin/mvn", "echo '[ERROR] no such symbol'; exit 1");
    Run run = finish(launch("", "key"));
    assertThat(run.status()).isOne();
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("no such symbol", "the build failed");
  }

  @Test
  void theUsersCollectorReplacesOurs() throws Exception {
    assertThat(finish(launch("-Xmx1g -XX:+UseZGC", "devnet")).succeeded())
        .contains("-Xmx1g\n-XX:+UseZGC\n-jar")
        .containsOnlyOnce("GC\n");
  }

  @Test
  void anOldJavaIsNamed() throws Exception {
    write(root.resolve("jdk/release"), "JAVA_VERSION=\"11.0.2\"\n");
    assertThat(finish(launch("", "key")).failed(ExitCode.FAILED)).contains("is Java 11.0.2");
  }

  private Process launch(String javaOptions, String argument) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(root.resolve("link").toString(), argument);
    builder.environment().put("JAVA_HOME", root.resolve("jdk").toString());
    builder.environment().put("JAVA_OPTS", javaOptions);
    builder.environment().put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
    return builder.start();
  }

  private static Run finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes());
    String err = new String(process.getErrorStream().readAllBytes());
    return new Run(process.waitFor(), out, err);
  }

  private void script(String path, String body) throws IOException {
    write(root.resolve(path), "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true);
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
