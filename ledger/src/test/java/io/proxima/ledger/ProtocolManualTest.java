package io.proxima.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProtocolManualTest {
  @Test
  void everyFileInTheTableOfMechanismsExists() throws IOException {
    String table = Manual.page("protocol.md").text().split("## From the paper to the code")[1];
    List<String> named =
        Pattern.compile("`([^`]+)`").matcher(table).results().map(name -> name.group(1)).toList();
    List<String> present = new ArrayList<>();
    for (String module : List.of("ledger", "node", "explorer-api", "server")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src"))) {
        files.forEach(file -> present.add(file.getFileName().toString().replace(".java", "")));
      }
    }

    assertThat(named).isNotEmpty().isSubsetOf(present);
  }
}
