package io.proxima.sdkgen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SdkGeneratorTest {
  @Test
  void theGivenSpecificationAndNameShapeThePackage(@TempDir Path folder) throws IOException {
    String changed =
        SpecificationTest.resource("openapi.json")
            .replace("getSupply", "countTokens")
            .replace("Get the supply", "Cannot \\\"\\\"\\\" end\\n a docstring");
    Specification specification =
        Specification.read(Files.writeString(folder.resolve("api.json"), changed));

    SdkGenerator.generate(Language.PYTHON, specification, "acme_pay", folder.resolve("my sdk"));

    Map<String, String> files = FileTree.read(folder.resolve("my sdk"));
    assertThat(files.get("acme_pay/api.py"))
        .contains("def count_tokens(", "Cannot ''' end a docstring");
    assertThat(files.get("README.md")).contains("from acme_pay import");
    assertThat(files.keySet().stream().filter(path -> !path.startsWith("acme_pay/")))
        .containsExactlyInAnyOrder(SdkFolder.MANIFEST, "README.md", "pyproject.toml");
  }
}
