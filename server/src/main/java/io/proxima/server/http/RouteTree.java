package io.proxima.server.http;

import io.proxima.server.spec.Operation;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jetty.util.URIUtil;
import org.jspecify.annotations.Nullable;

/** The REST routes by path segment. A fixed segment wins over a parameter. */
final class RouteTree {
  private final Map<String, RouteTree> fixed = new HashMap<>();
  private final Map<String, Operation> byMethod = new TreeMap<>();
  private @Nullable RouteTree variable;
  private String parameter = "";

  void add(Operation.Route route, Operation operation) {
    RouteTree node = this;
    for (String segment : route.path().substring(1).split("/")) {
      node = node.child(segment);
    }
    node.byMethod.put(route.method(), operation);
  }

  /** The operations at a path by their method, or none. Collects the path's parameters. */
  Map<String, Operation> find(String path, Map<String, String> parameters) {
    RouteTree node = this;
    for (String segment : path.substring(1).split("/")) {
      RouteTree next = node.fixed.get(segment);
      if (next == null) {
        next = node.variable;
        if (next == null) {
          return Map.of();
        }
        parameters.put(next.parameter, URIUtil.decodePath(segment.replace(";", "%3B")));
      }
      node = next;
    }
    return node.byMethod;
  }

  private RouteTree child(String segment) {
    if (!segment.startsWith("{")) {
      return fixed.computeIfAbsent(segment, name -> new RouteTree());
    }
    if (variable == null) {
      variable = new RouteTree();
      variable.parameter = segment.substring(1, segment.length() - 1);
    }
    return variable;
  }
}
