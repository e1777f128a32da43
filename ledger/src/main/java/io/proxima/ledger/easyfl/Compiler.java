package io.proxima.ledger.easyfl;

import io.proxima.ledger.easyfl.BytecodeReader.Item;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.MalformedException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the bytecode of one checked term, putting each helper's body in place of its calls. */
final class Compiler {
  // Helpers can multiply the work and the depth of compiling without adding a byte of output.
  private static final int MAX_TERMS = 1_000_000;
  private static final int MAX_DEPTH = 4 * Bytecode.MAX_NESTING;

  private final FunctionTable functions;
  private final Map<String, Definition> helpers;
  private final Token start;
  private final ByteWriter out = new ByteWriter();
  private int terms;

  /** The arguments of the helper that is being inlined, and the place where they were written. */
  private record Scope(List<Term> arguments, @Nullable Scope outer) {}

  private Compiler(FunctionTable functions, Map<String, Definition> helpers, Token start) {
    this.functions = functions;
    this.helpers = helpers;
    this.start = start;
  }

  static Node script(FunctionTable functions, String source) {
    SourceParser parser = new SourceParser("", source);
    // A helper may hide any other name, so a library that grows breaks no script.
    Map<String, Definition> helpers = Resolver.byName(parser.definitions(), BaseLibrary.FUNCTIONS);
    Term expression = parser.finalExpression();
    Resolver resolver = new Resolver(functions, helpers);
    resolver.checkDefinitions(helpers);
    resolver.check(expression);
    return compile(functions, helpers, expression);
  }

  /** Goes through bytecode and the parser, so that nothing compiles that would not parse. */
  static Node compile(FunctionTable functions, Map<String, Definition> helpers, Term term) {
    Compiler compiler = new Compiler(functions, helpers, term.token());
    compiler.write(term, null, 0);
    try {
      return BytecodeParser.parse(functions, compiler.out.toArray());
    } catch (MalformedException e) {
      throw term.token().error("this compiles to " + e.getMessage());
    }
  }

  private void write(Term term, @Nullable Scope scope, int depth) {
    if (++terms > MAX_TERMS || depth > MAX_DEPTH) {
      throw start.error("the helper functions are too deeply nested to be inlined");
    }
    if (term instanceof Term.Application call) {
      writeCall(call, scope, depth + 1);
    } else if (term instanceof Term.Parameter parameter) {
      writeParameter(parameter, scope, depth + 1);
    } else if (term instanceof Term.Data data) {
      checkSize(data.value().length());
      Bytecode.writeData(out, data.value().toArray());
    } else if (term instanceof Term.Prefix prefix) {
      Bytecode.writeData(out, Bytecode.callPrefix(signature(prefix.name())));
    } else if (term instanceof Term.Raw raw) {
      writeRaw(raw, scope);
    }
    checkSize(out.size());
  }

  private void writeCall(Term.Application call, @Nullable Scope scope, int depth) {
    Definition helper = helpers.get(call.name());
    if (helper != null) {
      write(helper.body(), new Scope(call.arguments(), scope), depth);
    } else if (scope != null && call.name().equals("$$")) {
      Bytecode.writeData(out, Values.u8(scope.arguments().size()));
    } else {
      out.bytes(Bytecode.callPrefix(signature(call.name()).code(), call.arguments().size()));
      for (Term argument : call.arguments()) {
        write(argument, scope, depth);
      }
    }
  }

  private void writeParameter(Term.Parameter parameter, @Nullable Scope scope, int depth) {
    int index = parameter.index();
    if (scope == null) {
      out.u8(index);
    } else if (index < scope.arguments().size()) {
      write(scope.arguments().get(index), scope.outer(), depth);
    } else {
      // A variadic helper may guard this parameter with $$, so only reaching it is an error.
      out.bytes(Bytecode.callPrefix(signature("fail")));
      Bytecode.writeData(out, Bytes.fromUtf8(Call.missingArgument(index)).toArray());
    }
  }

  private void writeRaw(Term.Raw raw, @Nullable Scope scope) {
    byte[] bytecode = raw.bytecode().toArray();
    if (scope != null && dependsOnScope(bytecode)) {
      throw raw.token().error("x/ bytecode in a helper function cannot use parameters or $$");
    }
    out.bytes(bytecode);
  }

  private void checkSize(int size) {
    if (size > Values.MAX_LENGTH) {
      throw start.error("the bytecode would be longer than " + Values.MAX_LENGTH + " bytes");
    }
  }

  private Signature signature(String name) {
    return Objects.requireNonNull(functions.named(name));
  }

  /** Whether the bytecode has a parameter or $$. */
  private static boolean dependsOnScope(byte[] bytecode) {
    BytecodeReader reader = new BytecodeReader(bytecode);
    for (Item item = reader.next(); item != Item.MALFORMED; item = reader.next()) {
      if (item == Item.PARAMETER
          || (item == Item.CALL && reader.code() == LogicFunctions.ARGUMENT_COUNT_CODE)) {
        return true;
      }
    }
    return false;
  }
}
