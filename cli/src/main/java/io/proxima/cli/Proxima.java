package io.proxima.cli;

import io.proxima.cli.failure.ExitCode;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The {@code proxima} program. */
@Command(
    name = "proxima",
    description = "A full node, wallet and tools for the Proxima ledger.",
    mixinStandardHelpOptions = true,
    versionProvider = Proxima.Version.class,
    sortOptions = false,
    usageHelpAutoWidth = true,
    scope = ScopeType.INHERIT)
public final class Proxima {
  private Proxima() {}

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Log in detail, and show the stack trace of a failure.")
  void setVerbose(boolean verbose) {
    if (verbose) {
      Logging.beVerbose();
    }
  }

  public static void main(String[] arguments) {
    System.exit(run(utf8(System.out), utf8(System.err), arguments));
  }

  /** Runs one command line in this process, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine root = new CommandLine(new Proxima());
    Subcommands.addTo(root, List.of(arguments));
    // Picocli hands settings only to the subcommands that it already has.
    root.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(ErrorLines::ofUsage)
        .setExecutionExceptionHandler(ErrorLines::ofFailure)
        .registerConverter(Amount.class, converter(Amount::parseProx))
        .registerConverter(ChainId.class, converter(ChainId::fromHex))
        .registerConverter(Hash.class, converter(Hash::fromHex))
        .registerConverter(OutputId.class, converter(OutputId::fromHex))
        .registerConverter(PublicKey.class, converter(PublicKey::fromHex))
        .registerConverter(TransactionId.class, converter(TransactionId::fromHex));
    root.getCommandSpec().usageMessage().exitCodeListHeading("Exit codes:%n");
    root.getCommandSpec().usageMessage().exitCodeList(exitCodes());
    try {
      return root.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static Map<String, String> exitCodes() {
    Map<String, String> meanings = new LinkedHashMap<>();
    for (ExitCode code : ExitCode.values()) {
      meanings.put(Integer.toString(code.status()), code.meaning());
    }
    return meanings;
  }

  private static <T> ITypeConverter<T> converter(Function<String, T> parser) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    };
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Proxima.class.getPackage().getImplementationVersion();
      return new String[] {"proxima " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
