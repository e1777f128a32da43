package io.proxima.ledger.easyfl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Writes source that compiles to the same bytecode again. */
final class Decompiler {
  private static final Pattern PLAIN_MESSAGE = Pattern.compile("[A-Za-z0-9 .:;'<>=+*%$-]{2,}");

  private static final int MAX_EXCERPT = 200;

  private Decompiler() {}

  static String source(Node node) {
    StringBuilder out = new StringBuilder();
    append(node, out);
    return out.toString();
  }

  /** The start of the source, short enough for a message. */
  static String excerpt(Node node) {
    return shorten(source(node), MAX_EXCERPT);
  }

  /** Bytecode has no types: what has the width of a number and a leading zero is shown as one. */
  static String literal(byte[] value) {
    int length = value.length;
    if (length == 0) {
      return "nil";
    } else if (length == 1) {
      return Long.toString(Values.number(value));
    } else if ((length == 2 || length == 4 || length == 8) && value[0] == 0) {
      return "u" + 8 * length + "/" + Values.number(value);
    }
    return "0x" + HexFormat.of().formatHex(value);
  }

  static String shorten(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length - 3) + "...";
  }

  private static void append(Node node, StringBuilder out) {
    if (node instanceof Node.Invocation call) {
      appendCall(call, out);
    } else if (node instanceof Node.Data data) {
      out.append(literal(data.value));
    } else {
      out.append('$').append(((Node.Parameter) node).index);
    }
  }

  private static void appendCall(Node.Invocation call, StringBuilder out) {
    String name = call.function.signature.name();
    if (name.equals("fail") && call.arguments[0] instanceof Node.Data message) {
      String text = new String(message.value, ISO_8859_1);
      if (PLAIN_MESSAGE.matcher(text).matches()) {
        out.append(Literals.MESSAGE).append(text.replace(' ', '_'));
        return;
      }
    }
    out.append(name);
    for (int i = 0; i < call.arguments.length; i++) {
      out.append(i == 0 ? "(" : ", ");
      append(call.arguments[i], out);
    }
    out.append(call.arguments.length == 0 ? "" : ")");
  }
}
