package io.proxima.ledger.easyfl;

import io.proxima.ledger.crypto.SignatureRule;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.bouncycastle.crypto.digests.Blake2bDigest;

/** The base functions on byte strings: cutting, joining, comparing, hashing and tuples. */
final class ByteFunctions {
  private static final int HASH_STEPS = 32;
  private static final int HASHED_BYTES_PER_STEP = 4;

  private ByteFunctions() {}

  static void addTo(NativeTable table) {
    table.fixed(16, "slice", 3, call -> slice(call.get(0), call.index(1), call.index(2)));
    table.fixed(17, "byte", 2, call -> slice(call.get(0), call.index(1), call.index(1)));
    table.fixed(18, "tail", 2, call -> tail(call.get(0), call.index(1)));
    table.fixed(19, "equal", 2, call -> Values.of(Arrays.equals(call.get(0), call.get(1))));
    table.fixed(20, "hasPrefix", 2, call -> Values.of(hasPrefix(call.get(0), call.get(1))));
    table.fixed(21, "len", 1, call -> Values.u64(call.get(0).length));
    table.fixed(24, "isZero", 1, call -> Values.of(isZero(call.get(0))));
    table.fixed(31, "lessThan", 2, call -> Values.of(lessThan(call.get(0), call.get(1))));
    table.fixed(32, "bitwiseOR", 2, call -> zip(call.get(0), call.get(1), (a, b) -> a | b));
    table.fixed(33, "bitwiseAND", 2, call -> zip(call.get(0), call.get(1), (a, b) -> a & b));
    table.fixed(34, "bitwiseNOT", 1, call -> invert(call.get(0)));
    table.fixed(35, "bitwiseXOR", 2, call -> zip(call.get(0), call.get(1), (a, b) -> a ^ b));
    table.variadic(64, "concat", 0, ByteFunctions::concat);
    table.fixed(67, "repeat", 2, call -> repeat(call.get(0), call.index(1)));
    table.fixed(73, "validSignatureED25519", 3, ByteFunctions::validSignature);
    table.variadic(74, "blake2b", 0, ByteFunctions::blake2b);
    table.fixed(80, "atTuple8", 2, call -> element(tuple(call), call.index(1)));
    table.fixed(81, "tupleLen", 1, call -> Values.u64(tuple(call).size()));
  }

  static void checkIndex(int index, int count, String things) {
    if (index >= count) {
      throw new IllegalArgumentException("index " + index + " is outside " + count + " " + things);
    }
  }

  private static byte[] slice(byte[] data, int from, int to) {
    checkIndex(to, data.length, "bytes");
    if (from > to) {
      throw new IllegalArgumentException("the start " + from + " is after the end " + to);
    }
    return Arrays.copyOfRange(data, from, to + 1);
  }

  private static byte[] tail(byte[] data, int from) {
    checkIndex(from, data.length, "bytes");
    return Arrays.copyOfRange(data, from, data.length);
  }

  private static boolean hasPrefix(byte[] data, byte[] prefix) {
    int length = prefix.length;
    return length <= data.length && Arrays.equals(data, 0, length, prefix, 0, length);
  }

  private static boolean isZero(byte[] data) {
    return org.bouncycastle.util.Arrays.areAllZeroes(data, 0, data.length);
  }

  private static boolean lessThan(byte[] a, byte[] b) {
    checkSameLength(a, b);
    return Arrays.compareUnsigned(a, b) < 0;
  }

  private static byte[] invert(byte[] data) {
    return zip(data, data, (a, same) -> ~a);
  }

  private static byte[] zip(byte[] a, byte[] b, IntBinaryOperator operator) {
    checkSameLength(a, b);
    byte[] result = new byte[a.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = (byte) operator.applyAsInt(a[i], b[i]);
    }
    return result;
  }

  private static void checkSameLength(byte[] a, byte[] b) {
    if (a.length != b.length) {
      throw new IllegalArgumentException(
          "the arguments must be equally long, but have "
              + a.length
              + " and "
              + b.length
              + " bytes");
    }
  }

  private static byte[] concat(Call<?> call) {
    byte[][] parts = new byte[call.count()][];
    int length = 0;
    for (int i = 0; i < parts.length; i++) {
      parts[i] = call.get(i);
      length = Values.checkLength(length + parts[i].length);
    }
    return org.bouncycastle.util.Arrays.concatenate(parts);
  }

  private static byte[] repeat(byte[] data, int times) {
    byte[] result = new byte[Values.checkLength(data.length * times)];
    for (int at = 0; at < result.length; at += data.length) {
      System.arraycopy(data, 0, result, at, data.length);
    }
    return result;
  }

  private static byte[] validSignature(Call<?> call) {
    byte[] message = call.get(0);
    byte[] signature = call.get(1);
    byte[] key = call.get(2);
    call.charge(Budget.SIGNATURE_STEPS + message.length / HASHED_BYTES_PER_STEP);
    return Values.of(SignatureRule.PORTABLE.verify(message, signature, key));
  }

  private static byte[] blake2b(Call<?> call) {
    call.charge(HASH_STEPS);
    Blake2bDigest digest = new Blake2bDigest(256);
    for (int i = 0; i < call.count(); i++) {
      byte[] part = call.get(i);
      call.charge(part.length / HASHED_BYTES_PER_STEP);
      digest.update(part, 0, part.length);
    }
    byte[] hash = new byte[digest.getDigestSize()];
    digest.doFinal(hash, 0);
    return hash;
  }

  private static List<byte[]> tuple(Call<?> call) {
    List<byte[]> elements = Tuple.decode(call.get(0));
    call.charge(elements.size());
    return elements;
  }

  private static byte[] element(List<byte[]> elements, int index) {
    checkIndex(index, elements.size(), "elements");
    return elements.get(index);
  }
}
