package io.proxima.cli.export;

import static io.proxima.cli.Run.proxima;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.cli.failure.ExitCode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseUrlTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "postgresql://ann:s3cret@db:5433/ledger db:5433/ledger s3cret",
        "postgres://ann:s3%2Fc+r@t#:@db/ledger?sslmode=require db/ledger s3/c+r@t#:",
        "jdbc:postgresql://[::1]:5432,b/ledger?user=ann&password=s3=%26 [::1]:5432,b/ledger s3=&",
        "postgresql://ann@db db/ fallback",
        "postgresql://ann:@db/my%20ledger db/my+ledger fallback"
      })
  void thePasswordGoesToTheDriverApartFromTheUrl(String text, String place, String password) {
    DatabaseUrl url = DatabaseUrl.parse(text, "fallback");

    assertThat(url).hasToString(place);
    assertThat(url.properties()).containsEntry("user", "ann").containsEntry("password", password);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mysql://ann:s3cret@127.0.0.1/ledger",
        "postgresql://ann:s3cret/ledger",
        "postgresql://ann:12/s3cret@127.0.0.1/ledger",
        "postgresql://ann:s3cret%zz@127.0.0.1/ledger",
        "postgresql://127.0.0.1/ledger?password=a&s3cret",
        "postgresql://127.0.0.1/ledger&password=s3cret",
        "host=127.0.0.1 password=s3cret"
      })
  void aMistypedUrlIsRefusedWithoutBeingQuoted(String text) {
    assertThat(proxima("export", "postgres", text).failed(ExitCode.BAD_INPUT))
        .contains("a database URL looks like")
        .doesNotContain("s3cret");
  }

  @Test
  void aUrlInTheWrongPlaceIsNotRepeated() {
    String url = "postgresql://ann:s3cret@127.0.0.1/ledger";

    assertThat(
            List.of(
                proxima("export", "postgres", url, url),
                proxima("export", "postgres", "--database=" + url),
                proxima("export", "postgres", url, "--schema", url),
                proxima("export", url)))
        .allSatisfy(run -> assertThat(run.failed(ExitCode.BAD_INPUT)).doesNotContain("s3cret"));
  }

  @Test
  void aServerThatHangsUpIsNamedWithoutThePassword() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Thread rude = new Thread(() -> hangUp(server));
      rude.start();
      String place = "127.0.0.1:" + server.getLocalPort() + "/ledger";

      assertThat(
              proxima("export", "postgres", "postgresql://ann:s3cret@" + place)
                  .failed(ExitCode.UNAVAILABLE))
          .contains(place)
          .doesNotContain("s3cret");
    }
  }

  private static void hangUp(ServerSocket server) {
    try (server) {
      server.accept().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
