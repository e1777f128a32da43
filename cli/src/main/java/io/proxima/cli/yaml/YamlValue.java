package io.proxima.cli.yaml;

import io.proxima.cli.failure.CommandException;
import io.proxima.cli.file.TextFile;
import io.proxima.ledger.value.Amount;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A value in a YAML file. Its reader says what type it has: YAML's own guesses are not used. */
public final class YamlValue {
  private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

  private static final Pattern NO_BREAK_SPACE = Pattern.compile("(?m)^[ -]*(\\w+:)?\u00a0");

  private final Path file;
  private final String name;
  private final Node node;

  private YamlValue(Path file, String name, Node node) {
    this.file = file;
    this.name = name;
    this.node = node;
  }

  public static YamlValue read(Path file) {
    String text = TextFile.read(file);
    Matcher pasted = NO_BREAK_SPACE.matcher(text);
    if (pasted.find()) {
      long line = text.substring(0, pasted.end()).lines().count();
      throw CommandException.badInput(
          "%s, line %d: a no-break space stands where YAML needs a plain one"
              .formatted(file, line));
    }
    LoadSettings settings =
        LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).setBufferSize(1 << 16).build();
    try {
      return new Compose(settings)
          .composeString(text)
          .map(root -> new YamlValue(file, "", root))
          .orElseThrow(() -> CommandException.badInput(file + " is empty"));
    } catch (MarkedYamlEngineException e) {
      // The parser's whole message quotes the line, which may hold a secret.
      String problem =
          e.getProblem().contains("TAB") ? "indent with spaces, not tabs" : e.getProblem();
      throw CommandException.badInput(
          "%s, line %d: not valid YAML: %s".formatted(file, line(e.getProblemMark()), problem));
    } catch (YamlEngineException e) {
      throw CommandException.badInput(file + " is not valid YAML: " + e.getMessage());
    }
  }

  /** The entries of a mapping that may have these keys and no others. */
  public YamlMapping mapping(String... keys) {
    return mapping(List.of(keys));
  }

  public YamlMapping mapping(List<String> keys) {
    Map<String, YamlValue> entries = new HashMap<>();
    for (NodeTuple entry : tuples()) {
      YamlValue keyValue = new YamlValue(file, name, entry.getKeyNode());
      String key = keyValue.text();
      if (!keys.contains(key)) {
        throw keyValue.error("unknown key '" + key + "'; the keys are " + String.join(", ", keys));
      }
      if (entries.put(key, child(key, entry.getValueNode())) != null) {
        throw keyValue.error("'" + key + "' is given twice");
      }
    }
    return new YamlMapping(this, entries);
  }

  /** Refuses a later format before its new keys could be mistaken for typos. */
  public YamlValue requireVersion(int supported) {
    for (NodeTuple entry : tuples()) {
      if (entry.getKeyNode() instanceof ScalarNode key && key.getValue().equals("version")) {
        YamlValue version = child("version", entry.getValueNode());
        if (version.integer() != supported) {
          throw version.error(
              "this release reads version " + supported + ", not " + version.text());
        }
      }
    }
    return this;
  }

  public List<YamlValue> list() {
    if (isNull()) {
      return List.of();
    }
    if (!(node instanceof SequenceNode sequence)) {
      throw error("expected a list, such as [a, b]");
    }
    return sequence.getValue().stream().map(item -> new YamlValue(file, name, item)).toList();
  }

  /** The text exactly as it stands, white space included. */
  public String verbatim() {
    if (!(node instanceof ScalarNode scalar)) {
      throw error("expected a single value");
    }
    // Taking the default here would hide a template that was not filled in.
    if (isNull()) {
      throw error("the value is missing");
    }
    return scalar.getValue();
  }

  public String text() {
    return verbatim().strip();
  }

  /** Parses the text; an IllegalArgumentException from the parser gets this value's place. */
  public <T> T as(Function<String, T> parser) {
    return check(() -> parser.apply(text()));
  }

  /** Does something with this value; an IllegalArgumentException from it gets the value's place. */
  public <T> T check(Supplier<T> use) {
    try {
      return use.get();
    } catch (IllegalArgumentException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  public int integer() {
    return (int) number(0, Integer.MAX_VALUE);
  }

  public long number(long least, long most) {
    String digits = text().replace("_", "");
    if (digits.matches("\\d{1,18}")) {
      long number = Long.parseLong(digits);
      if (number >= least && number <= most) {
        return number;
      }
    }
    throw error("'%s' is not a whole number from %d to %d".formatted(text(), least, most));
  }

  public int permille() {
    return (int) number(0, 1000);
  }

  public Amount prox() {
    return as(text -> Amount.parseProx(text.replace("_", "")));
  }

  public boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw error("'" + text() + "' is neither true nor false");
    };
  }

  /** A relative path starts at the file's directory. */
  public Path path() {
    return as(
        text ->
            text.startsWith("~/")
                ? Path.of(System.getProperty("user.home"), text.substring(2))
                : file.resolveSibling(text));
  }

  /** The complaint leaves out the value, in case it is a secret put in place of its file. */
  public Path existingFile() {
    Path path = path();
    if (!Files.isReadable(path) || Files.isDirectory(path)) {
      throw error(
          "this names no readable file (a relative path starts at %s)"
              .formatted(file.toAbsolutePath().normalize().getParent()));
    }
    return path;
  }

  public CommandException error(String problem) {
    String setting = name.isEmpty() ? "" : name + ": ";
    return CommandException.badInput(
        "%s, line %d: %s%s".formatted(file, line(node.getStartMark()), setting, problem));
  }

  private boolean isNull() {
    return node instanceof ScalarNode scalar
        && scalar.isPlain()
        && NULLS.contains(scalar.getValue());
  }

  private List<NodeTuple> tuples() {
    if (isNull()) {
      return List.of();
    }
    if (!(node instanceof MappingNode mapping)) {
      throw error("expected lines of 'key: value'");
    }
    return mapping.getValue();
  }

  private YamlValue child(String key, Node value) {
    return new YamlValue(file, name.isEmpty() ? key : name + "." + key, value);
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }
}
