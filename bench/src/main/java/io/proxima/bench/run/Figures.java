package io.proxima.bench.run;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Collects a benchmark's results, and prints them as a table or as JSON. */
public final class Figures {
  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec spec;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  private final Map<String, Object> values = new LinkedHashMap<>();

  public PrintWriter err() {
    return requireNonNull(spec).commandLine().getErr();
  }

  public void put(String name, Object value) {
    values.put(name, value);
  }

  /** Keeps four significant digits. */
  public void put(String name, double value) {
    values.put(
        name,
        Double.isFinite(value)
            ? Double.valueOf(String.format(Locale.ROOT, "%.4g", value))
            : "none");
  }

  public void put(String name, long value) {
    values.put(name, value);
  }

  public void print() {
    put("cores", Runtime.getRuntime().availableProcessors());
    put("java", Runtime.version().toString());
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    if (json) {
      out.println(new ObjectMapper().valueToTree(values).toString());
    } else {
      values.forEach((name, value) -> out.printf(Locale.ROOT, "%-34s %s%n", name, value));
    }
  }
}
