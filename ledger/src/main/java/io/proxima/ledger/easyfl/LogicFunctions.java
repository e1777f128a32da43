package io.proxima.ledger.easyfl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** The base functions that decide what else is evaluated. */
final class LogicFunctions {
  static final int ARGUMENT_COUNT_CODE = 36;

  private static final int MAX_MESSAGE_BYTES = 512;

  private LogicFunctions() {}

  static void addTo(NativeTable table) {
    table.fixed(15, "fail", 1, LogicFunctions::fail);
    table.fixed(22, "not", 1, call -> Values.of(!call.isTrue(0)));
    table.fixed(23, "if", 3, call -> call.get(call.isTrue(0) ? 1 : 2));
    table.fixed(ARGUMENT_COUNT_CODE, "$$", 0, call -> Values.u8(call.enclosingCount()));
    table.variadic(65, "and", 0, call -> Values.of(firstThatIs(false, call) < 0));
    table.variadic(66, "or", 0, call -> Values.of(firstThatIs(true, call) >= 0));
    table.variadic(68, "firstCaseIndex", 0, LogicFunctions::firstCaseIndex);
    table.variadic(69, "firstEqualIndex", 1, LogicFunctions::firstEqualIndex);
    table.variadic(70, "selectCaseByIndex", 1, LogicFunctions::selectCaseByIndex);
  }

  /** The text is a stranger's and reaches logs and terminals, so it is kept short and plain. */
  private static byte[] fail(Call<?> call) {
    byte[] message = call.get(0);
    if (message.length == 1) {
      throw new ScriptException("error number " + Byte.toUnsignedInt(message[0]));
    }
    String text = new String(message, 0, Math.min(message.length, MAX_MESSAGE_BYTES), UTF_8);
    throw new ScriptException(text.isEmpty() ? "failed" : text.replaceAll("\\p{Cc}", "?"));
  }

  private static int firstThatIs(boolean truth, Call<?> call) {
    for (int i = 0; i < call.count(); i++) {
      if (call.isTrue(i) == truth) {
        return i;
      }
    }
    return -1;
  }

  private static byte[] firstCaseIndex(Call<?> call) {
    int index = firstThatIs(true, call);
    return index < 0 ? Values.empty() : Values.u8(index);
  }

  private static byte[] firstEqualIndex(Call<?> call) {
    byte[] wanted = call.get(0);
    for (int i = 1; i < call.count(); i++) {
      if (Arrays.equals(wanted, call.get(i))) {
        return Values.u8(i - 1);
      }
    }
    return Values.empty();
  }

  /** An empty index is the "none" of the two functions above, so it must not select case 0. */
  private static byte[] selectCaseByIndex(Call<?> call) {
    long index = call.number(0);
    boolean exists = call.isTrue(0) && index >= 0 && index < call.count() - 1;
    return exists ? call.get((int) index + 1) : Values.empty();
  }
}
