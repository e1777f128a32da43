package io.proxima.cli.script;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.proxima.ledger.Ledger;
import io.proxima.ledger.easyfl.Library;
import io.proxima.ledger.genesis.Constants;
import io.proxima.ledger.genesis.StandardLibrary;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Instant;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code proxima script}. */
@Command(
    name = "script",
    description = "Compile, decompile and try out EasyFL scripts, without a node.",
    subcommands = {ScriptCommand.Compile.class, ScriptCommand.Decompile.class, EvalCommand.class})
public final class ScriptCommand {
  /** What every subcommand takes, and the ledger that it works with. */
  abstract static class OnScript implements Callable<Integer> {
    @Spec CommandSpec spec;
    @Mixin ScriptInput input;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    abstract void run(Ledger ledger, PrintWriter out) throws IOException;

    @Override
    public Integer call() throws IOException {
      Ledger standard =
          Ledger.of(Hash.ZERO, Instant.EPOCH, Constants.defaults(), StandardLibrary.source());
      run(standard, spec.commandLine().getOut());
      return 0;
    }

    static String bothForms(Library<?> library, Bytes bytecode) {
      return JsonNodeFactory.instance
          .objectNode()
          .put("bytecode", bytecode.toHex())
          .put("source", library.decompile(bytecode))
          .toString();
    }
  }

  @Command(name = "compile", description = "Turn source into bytecode, printed in hexadecimal.")
  static final class Compile extends OnScript {
    @Override
    void run(Ledger ledger, PrintWriter out) throws IOException {
      Bytes bytecode = input.compile(ledger.library());
      out.println(json ? bothForms(ledger.library(), bytecode) : bytecode.toHex());
    }
  }

  @Command(name = "decompile", description = "Turn hexadecimal bytecode into source.")
  static final class Decompile extends OnScript {
    @Override
    void run(Ledger ledger, PrintWriter out) throws IOException {
      Library<?> library = ledger.library();
      Bytes bytecode = input.bytecode(library);
      out.println(json ? bothForms(library, bytecode) : library.decompile(bytecode));
    }
  }
}
