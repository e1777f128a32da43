package io.proxima.cli.sdk;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.failure.ExitCode;
import io.proxima.sdkgen.Language;
import io.proxima.sdkgen.SdkGenerator;
import io.proxima.sdkgen.Specification;
import java.io.IOException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "generate",
    description = "Write a package with a typed client, local signing and a README.")
final class GenerateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = {"-l", "--language"},
      required = true,
      paramLabel = "LANGUAGE",
      completionCandidates = Languages.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  String languageName;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder, or one that this command wrote before.")
  Path out;

  @Option(
      names = "--spec",
      paramLabel = "FILE|URL",
      description = "An OpenAPI file, or a node that you trust. By default this release's API.")
  @Nullable String source;

  @Option(
      names = {"--package", "--package-name"},
      paramLabel = "NAME",
      description = "The Java package, npm name, Python package or Go module path.")
  @Nullable String packageName;

  @Override
  public Integer call() throws IOException {
    Language language = Language.named(languageName);
    String name = packageName == null ? language.defaultPackage() : packageName;
    Specification specification = source == null ? Specification.bundled() : load(source.strip());
    try {
      SdkGenerator.generate(language, specification, name, out);
    } catch (FileSystemException e) {
      throw CommandException.cannotWrite(e.getFile() == null ? out : Path.of(e.getFile()), e);
    }
    spec.commandLine()
        .getOut()
        .printf("Wrote %s. To install it, see %s%n", name, out.resolve("README.md"));
    return 0;
  }

  private static Specification load(String source) {
    boolean isUrl = source.matches("(?i)https?://.+");
    try {
      return isUrl ? Specification.fetch(URI.create(source)) : Specification.read(Path.of(source));
    } catch (IOException e) {
      String reason = e instanceof UnknownHostException ? "no such host" : e.getMessage();
      throw isUrl
          ? new CommandException(ExitCode.UNAVAILABLE, "cannot reach " + source + ": " + reason, e)
          : CommandException.cannotRead(Path.of(source), e);
    }
  }

  static final class Languages implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Language.values()).map(Language::toString).iterator();
    }
  }
}
