package io.proxima.cli.script;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.cli.failure.CommandException;
import io.proxima.cli.failure.ExitCode;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.easyfl.ScriptException;
import io.proxima.ledger.easyfl.SourceException;
import io.proxima.ledger.easyfl.Trace;
import io.proxima.ledger.value.Bytes;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code proxima script eval}. */
@Command(
    name = "eval",
    description = {
      "Run a script outside any transaction, and print its value.",
      "If it is false or fails, name the condition to blame and exit with 4."
    })
final class EvalCommand extends ScriptCommand.OnScript {
  @Option(
      names = "--arg",
      paramLabel = "VALUE",
      description = "The value of $0, then of $1 and so on, in EasyFL: 7, u64/1000, 0xabcd.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--bytecode", description = "The script is hexadecimal bytecode, not source.")
  private boolean isBytecode;

  @Option(names = "--trace", description = "Also print every call with its values.")
  private boolean showTrace;

  @Override
  void run(Ledger ledger, PrintWriter out) throws IOException {
    Bytes bytecode =
        isBytecode ? input.bytecode(ledger.library()) : input.compile(ledger.library());
    int needed = ledger.library().parse(bytecode).parameterCount();
    if (arguments.size() < needed) {
      throw CommandException.badInput(
          "the script uses $%s, so it needs %s --arg, but has %s"
              .formatted(needed - 1, needed, arguments.size()));
    }
    Bytes[] values = arguments.stream().map(source -> value(ledger, source)).toArray(Bytes[]::new);
    Trace trace = new Trace();
    Bytes result;
    try {
      result = ledger.evaluate(bytecode, trace, values);
    } catch (ScriptException e) {
      print(out, trace, null, e.getMessage());
      throw refusal("the script failed: " + e.getMessage(), trace);
    }
    print(out, trace, result, null);
    if (result.isEmpty()) {
      throw refusal("the script is false", trace);
    }
  }

  private static Bytes value(Ledger ledger, String source) {
    try {
      return ledger.evaluate(ledger.library().compile(source), null);
    } catch (SourceException e) {
      throw CommandException.badInput("--arg " + source + ": " + e.problem());
    } catch (ScriptException e) {
      throw CommandException.badInput("--arg " + source + ": " + e.getMessage());
    }
  }

  private void print(PrintWriter out, Trace trace, @Nullable Bytes result, @Nullable String error) {
    if (json) {
      out.println(toJson(trace, result, error));
      return;
    }
    if (showTrace) {
      trace.lines().forEach(out::println);
    }
    if (result != null) {
      out.println("0x" + result.toHex());
    }
  }

  private ObjectNode toJson(Trace trace, @Nullable Bytes result, @Nullable String error) {
    ObjectNode report = JsonNodeFactory.instance.objectNode();
    if (result != null) {
      report.put("result", result.toHex());
    } else {
      report.put("error", error);
    }
    trace.failedCondition().ifPresent(condition -> report.put("failedCondition", condition));
    if (showTrace) {
      trace.lines().forEach(report.putArray("trace")::add);
    }
    return report;
  }

  private static CommandException refusal(String verdict, Trace trace) {
    String condition = trace.failedCondition().map(text -> "; at " + text).orElse("");
    return new CommandException(ExitCode.REFUSED, verdict + condition);
  }
}
