package io.proxima.sdkgen;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A language that an SDK can be written in. Its resources, under {@code sdk/<language>/}, are
 * {@code config.yaml} and {@code templates/} for openapi-generator, and {@code files/} to copy. All
 * of them use the default package name, which {@link #rename} then replaces.
 */
public enum Language {
  JAVA(
      "io.proxima.sdk",
      "(?!java\\.|(.*\\.)?(abstract|assert|boolean|break|byte|case|catch|char|class|const|continue"
          + "|default|do|double|else|enum|extends|false|final|finally|float|for|goto|if|implements"
          + "|import|instanceof|int|interface|long|native|new|null|package|private|protected|public"
          + "|return|short|static|strictfp|super|switch|synchronized|this|throw|throws|transient"
          + "|true|try|void|volatile|while)(\\.|$))[a-z][a-z0-9_]*(\\.[a-z][a-z0-9_]*)+",
      "a Java package such as com.acme.proxima") {
    /** The ledger's classes move into a chosen package too, so they clash with no other copy. */
    @Override
    String rename(String text, String packageName) {
      if (packageName.equals(defaultPackage())) {
        return text;
      }
      return Pattern.compile("io([./])proxima[./](sdk|ledger)\\b")
          .matcher(text)
          .replaceAll(
              found ->
                  (found.group(2).equals("sdk") ? packageName : packageName + ".ledger")
                      .replace(".", found.group(1)));
    }
  },

  TYPESCRIPT(
      "proxima-sdk",
      "(@[a-z0-9][a-z0-9._-]*/)?[a-z0-9][a-z0-9._-]*",
      "an npm name such as @acme/proxima"),

  PYTHON(
      "proxima_sdk",
      "(?!(and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for"
          + "|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with"
          + "|yield)$)[a-z]([a-z0-9_]*[a-z0-9])?",
      "a name that Python can import, such as acme_proxima"),

  GO(
      "proxima.local/proxima",
      "[a-z0-9][a-z0-9.-]*(/[A-Za-z0-9][A-Za-z0-9._-]*)*(?<!\\.)",
      "a module path such as example.com/acme/proxima");

  private final String defaultPackage;
  private final Pattern packagePattern;
  private final String packageForm;

  Language(String defaultPackage, String packagePattern, String packageForm) {
    this.defaultPackage = defaultPackage;
    this.packagePattern = Pattern.compile(packagePattern);
    this.packageForm = packageForm;
  }

  /** The language of this name, in either case. */
  public static Language named(String name) {
    return Arrays.stream(values())
        .filter(language -> language.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no SDK for '%s': choose one of %s"
                        .formatted(name, Arrays.toString(values()))));
  }

  public String defaultPackage() {
    return defaultPackage;
  }

  void checkPackage(String name) {
    if (name.length() > 200 || !packagePattern.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "'%s' cannot name a %s package: give %s".formatted(name, this, packageForm));
    }
  }

  /** Puts the chosen package name into a file's path or text. */
  String rename(String text, String packageName) {
    return text.replace(defaultPackage, packageName);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
