package io.proxima.ledger.easyfl;

import static io.proxima.ledger.easyfl.Scripts.BASE;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.MalformedException;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RandomScriptsTest {
  private static final List<Signature> FUNCTIONS = BASE.functions();
  private static final int[] LENGTHS = {0, 1, 1, 1, 1, 2, 4, 8, 9, 126, 127};

  private static String expression(Random random, int depth, int parameters) {
    if (depth == 0 || random.nextInt(5) == 0) {
      if (parameters > 0 && random.nextBoolean()) {
        return "$" + random.nextInt(parameters);
      }
      byte[] data = new byte[LENGTHS[random.nextInt(LENGTHS.length)]];
      for (int i = 0; i < data.length; i++) {
        data[i] = (byte) random.nextInt(random.nextBoolean() ? 3 : 256);
      }
      return "0x" + Bytes.wrap(data);
    }
    Signature function = FUNCTIONS.get(random.nextInt(FUNCTIONS.size()));
    StringJoiner call = new StringJoiner(",", function.name() + "(", ")");
    int arity = function.minArity() + (function.isVariadic() ? random.nextInt(4) : 0);
    for (int i = 0; i < arity; i++) {
      call.add(expression(random, depth - 1, parameters));
    }
    return call.setEmptyValue(function.name()).toString();
  }

  private static String outcome(
      Library<String> library, String source, Budget budget, Trace trace) {
    try {
      return library.parse(library.compile(source)).evaluate("", budget, trace).toHex();
    } catch (ScriptException e) {
      return "failed: " + e.getMessage();
    }
  }

  @Property(tries = 500, seed = "1")
  void decompiledSourceCompilesToTheSameBytecode(@ForAll Random random) {
    Bytes bytecode = BASE.compile(expression(random, 4, 15));
    assertThat(BASE.compile(BASE.decompile(bytecode))).isEqualTo(bytecode);
  }

  @Property(tries = 1000, seed = "1")
  void damagedBytecodeIsRefusedOrIsAnotherExpressionsOnlyEncoding(@ForAll Random random) {
    byte[] bytecode = BASE.compile(expression(random, 2, 15)).toArray();
    bytecode[random.nextInt(Math.min(bytecode.length, 8))] = (byte) random.nextInt(256);
    try {
      assertThat(BASE.compile(BASE.parse(bytecode).toString()).toArray()).isEqualTo(bytecode);
    } catch (MalformedException e) {
      assertThat(e).hasMessageStartingWith("bad bytecode at offset");
    }
  }

  @Property(tries = 500, seed = "1")
  void damagedSourceCompilesOrGetsAPosition(@ForAll Random random) {
    StringBuilder source = new StringBuilder("func f: " + expression(random, 2, 1) + "\nf(1)");
    String marks = "(),:#$!/x0 \n";
    source.setCharAt(random.nextInt(source.length()), marks.charAt(random.nextInt(marks.length())));
    try {
      assertThat(BASE.compile(source.toString()).isEmpty()).isFalse();
    } catch (SourceException e) {
      assertThat(e.line()).isBetween(1, 3);
    }
  }

  @Property(tries = 1000, seed = "1")
  void tracingChangesNeitherResultNorCost(@ForAll Random random) {
    String source = expression(random, 3, 0);
    Budget plain = Scripts.budget();
    Budget traced = Scripts.budget();
    Trace trace = new Trace();
    String outcome = outcome(BASE, source, plain, null);
    assertThat(outcome(BASE, source, traced, trace)).isEqualTo(outcome);
    assertThat(traced).usingRecursiveComparison().isEqualTo(plain);
    boolean isCall = !source.startsWith("0x");
    assertThat(trace.failedCondition().isPresent())
        .isEqualTo(isCall && (outcome.isEmpty() || outcome.startsWith("failed")));
  }

  @Property(tries = 300, seed = "1")
  void inlinedHelperMeansTheSameAsAFormula(@ForAll Random random) {
    String definition = "func_vararg f: " + expression(random, 2, 3) + "\n";
    String call = "f(" + expression(random, 1, 0) + "," + expression(random, 1, 0) + ")";
    assertThat(outcome(BASE, definition + call, Scripts.budget(), null))
        .isEqualTo(outcome(Scripts.withFormulas(definition), call, Scripts.budget(), null));
  }
}
