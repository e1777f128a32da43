package io.proxima.guards.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What programs can rely on: for each class, command or section, what it offers and demands. */
public final class Surface {
  private static final String INDENT = "  ";
  private static final String DEMAND = "demands ";

  private final Map<String, Set<String>> parts = new TreeMap<>();

  static Surface parse(String text) {
    Surface surface = new Surface();
    String owner = "";
    for (String line : text.lines().toList()) {
      if (line.startsWith(INDENT)) {
        surface.offer(owner, line.strip());
      } else {
        owner = line;
        surface.add(owner);
      }
    }
    return surface;
  }

  public Set<String> add(String owner) {
    return parts.computeIfAbsent(owner, absent -> new TreeSet<>());
  }

  public void offer(String owner, String what) {
    add(owner).add(what);
  }

  /** Something that a user must supply, such as a required option or an abstract method. */
  public void demand(String owner, String what) {
    offer(owner, DEMAND + what);
  }

  /** Each way in which a program written against an earlier surface could fail on this one. */
  List<String> breaksSince(Surface earlier) {
    List<String> breaks = new ArrayList<>();
    earlier.parts.forEach(
        (owner, before) -> {
          Set<String> now = parts.get(owner);
          if (now == null) {
            breaks.add(owner + " is gone");
            return;
          }
          before.stream()
              .filter(line -> !line.startsWith(DEMAND) && !now.contains(line))
              .forEach(line -> breaks.add(owner + " lost: " + line));
          now.stream()
              .filter(line -> line.startsWith(DEMAND) && !before.contains(line))
              .forEach(line -> breaks.add(owner + " now " + line));
        });
    return breaks;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    parts.forEach(
        (owner, lines) -> {
          text.append(owner).append('\n');
          lines.forEach(line -> text.append(INDENT).append(line).append('\n'));
        });
    return text.toString();
  }
}
