package io.proxima.ledger.easyfl;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds recursion among definitions. It keeps its own stack, since call chains can be long. */
final class Cycles {
  private static final int MAX_PATH_TEXT = 200;

  private Cycles() {}

  /** Takes each definition's name token, with those of the definitions that it calls. */
  static void refuse(Map<Token, List<Token>> calls) {
    Set<Token> finished = new HashSet<>();
    Set<Token> onPath = new LinkedHashSet<>();
    Deque<Token> path = new ArrayDeque<>();
    Deque<Iterator<Token>> unvisited = new ArrayDeque<>();
    unvisited.push(calls.keySet().iterator());
    while (unvisited.element().hasNext() || !path.isEmpty()) {
      if (!unvisited.element().hasNext()) {
        unvisited.pop();
        onPath.remove(path.element());
        finished.add(path.pop());
        continue;
      }
      Token callee = unvisited.element().next();
      if (onPath.contains(callee)) {
        throw recursion(callee, onPath);
      }
      if (!finished.contains(callee)) {
        onPath.add(callee);
        path.push(callee);
        unvisited.push(calls.getOrDefault(callee, List.of()).iterator());
      }
    }
  }

  private static SourceException recursion(Token start, Set<Token> path) {
    String cycle =
        path.stream().dropWhile(t -> !t.equals(start)).map(Token::text).collect(joining(" -> "));
    return start.error(
        "a function may not call itself: %s -> %s"
            .formatted(Decompiler.shorten(cycle, MAX_PATH_TEXT), start.text()));
  }
}
