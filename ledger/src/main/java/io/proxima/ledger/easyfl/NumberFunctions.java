package io.proxima.ledger.easyfl;

import java.util.function.LongBinaryOperator;

/** The base functions on unsigned 64-bit numbers. */
final class NumberFunctions {
  private NumberFunctions() {}

  static void addTo(NativeTable table) {
    table.fixed(25, "add", 2, binary(NumberFunctions::add));
    table.fixed(26, "sub", 2, binary(NumberFunctions::subtract));
    table.fixed(27, "mul", 2, binary(NumberFunctions::multiply));
    table.fixed(28, "div", 2, binary((a, b) -> Long.divideUnsigned(a, divisor(b))));
    table.fixed(29, "mod", 2, binary((a, b) -> Long.remainderUnsigned(a, divisor(b))));
    table.fixed(30, "uint8Bytes", 1, call -> Values.u64(call.number(0)));
    table.fixed(71, "lshift64", 2, binary((a, bits) -> shiftsAllOut(bits) ? 0 : a << bits));
    table.fixed(72, "rshift64", 2, binary((a, bits) -> shiftsAllOut(bits) ? 0 : a >>> bits));
  }

  private static Native<Object> binary(LongBinaryOperator operator) {
    return call -> Values.u64(operator.applyAsLong(call.number(0), call.number(1)));
  }

  private static long add(long a, long b) {
    if (Long.compareUnsigned(a + b, a) < 0) {
      throw new ArithmeticException("the sum does not fit in 64 bits");
    }
    return a + b;
  }

  private static long subtract(long a, long b) {
    if (Long.compareUnsigned(a, b) < 0) {
      throw new ArithmeticException("the difference is negative");
    }
    return a - b;
  }

  private static long multiply(long a, long b) {
    if (a != 0 && Long.divideUnsigned(a * b, a) != b) {
      throw new ArithmeticException("the product does not fit in 64 bits");
    }
    return a * b;
  }

  private static long divisor(long number) {
    if (number == 0) {
      throw new ArithmeticException("division by zero");
    }
    return number;
  }

  private static boolean shiftsAllOut(long bits) {
    return Long.compareUnsigned(bits, Long.SIZE) >= 0;
  }
}
