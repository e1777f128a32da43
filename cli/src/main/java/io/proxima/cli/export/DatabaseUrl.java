package io.proxima.cli.export;

import io.proxima.cli.failure.CommandException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A PostgreSQL URL, taken apart so that no secret is in the text that the driver or we might print.
 * No refusal quotes any of it, since in a mistyped URL any part may be the password.
 *
 * @param place the hosts and the database's name
 * @param properties the user, the password and the URL's parameters
 */
record DatabaseUrl(String place, Properties properties) {
  private static final String HOST = "(?:[\\w.-]+|\\[[0-9a-fA-F:.]+])(?::\\d{1,5})?";
  private static final Pattern URL =
      Pattern.compile(
          "(?:jdbc:)?postgres(?:ql)?://(?:(?<user>[^:/?]*)(?::(?<password>[^/?]*))?@)?"
              + "(?<hosts>"
              + HOST
              + "(?:,"
              + HOST
              + ")*)"
              + "(?:/(?<name>[^/?@:=&;\\s]*))?(?:\\?(?<query>[^@]*))?");

  /** The fallback password is for a URL that has none. */
  static DatabaseUrl parse(String text, @Nullable String fallbackPassword) {
    Matcher url = URL.matcher(text.strip());
    if (!url.matches()) {
      throw malformed();
    }
    Properties properties = new Properties();
    properties.setProperty("ApplicationName", "proxima export");
    properties.setProperty("reWriteBatchedInserts", "true");
    properties.setProperty("tcpKeepAlive", "true");
    if (fallbackPassword != null) {
      properties.setProperty("password", fallbackPassword);
    }
    for (String part : List.of("user", "password")) {
      if (url.group(part) != null && !url.group(part).isEmpty()) {
        properties.setProperty(part, decode(url.group(part)));
      }
    }
    String query = Objects.requireNonNullElse(url.group("query"), "");
    for (String parameter : query.isEmpty() ? new String[0] : query.split("&")) {
      String[] pair = parameter.split("=", 2);
      if (pair.length != 2) {
        throw malformed();
      }
      properties.setProperty(pair[0], decode(pair[1]));
    }
    String name = decode(Objects.requireNonNullElse(url.group("name"), ""));
    return new DatabaseUrl(
        url.group("hosts") + "/" + URLEncoder.encode(name, StandardCharsets.UTF_8), properties);
  }

  Connection connect() throws SQLException {
    return DriverManager.getConnection("jdbc:postgresql://" + place, properties);
  }

  /** Leaves the secrets out. */
  @Override
  public String toString() {
    return place;
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException quotesTheText) {
      throw malformed();
    }
  }

  private static CommandException malformed() {
    return CommandException.badInput(
        "a database URL looks like postgresql://user:password@host:5432/name?sslmode=require,"
            + " with any of / ? @ & % in a value percent-encoded");
  }
}
