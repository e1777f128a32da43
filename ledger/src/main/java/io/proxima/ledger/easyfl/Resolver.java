package io.proxima.ledger.easyfl;

import io.proxima.ledger.value.MalformedException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Checks the names, arities and cycles of a source, whether or not its definitions are used. */
final class Resolver {
  private final FunctionTable functions;
  private final Map<String, Definition> helpers;

  /** Helpers are the definitions of a script, which have no code. */
  Resolver(FunctionTable functions, Map<String, Definition> helpers) {
    this.functions = functions;
    this.helpers = helpers;
  }

  static Map<String, Definition> byName(List<Definition> definitions, FunctionTable reserved) {
    Map<String, Definition> byName = new LinkedHashMap<>();
    for (Definition definition : definitions) {
      if (reserved.named(definition.name()) != null) {
        throw definition.token().error(definition.name() + " is already a function of the library");
      }
      if (byName.put(definition.name(), definition) != null) {
        throw definition.token().error(definition.name() + " is defined twice");
      }
    }
    return byName;
  }

  void checkDefinitions(Map<String, Definition> definitions) {
    Map<Token, List<Token>> calls = new LinkedHashMap<>();
    for (Definition definition : definitions.values()) {
      List<Token> callees = new ArrayList<>();
      for (String name : check(definition.body())) {
        Definition callee = definitions.get(name);
        if (callee != null) {
          callees.add(callee.token());
        }
      }
      calls.put(definition.token(), callees);
    }
    Cycles.refuse(calls);
  }

  /** Returns the names of the functions that the term calls. */
  Set<String> check(Term term) {
    Set<String> callees = new LinkedHashSet<>();
    check(term, callees);
    return callees;
  }

  private void check(Term term, Set<String> callees) {
    if (term instanceof Term.Application call) {
      Signature signature = signature(call.token(), call.name());
      if (!signature.accepts(call.arguments().size())) {
        throw call.token().error(signature.arityMismatch(call.arguments().size()));
      }
      callees.add(call.name());
      call.arguments().forEach(argument -> check(argument, callees));
    } else if (term instanceof Term.Prefix prefix) {
      if (signature(prefix.token(), prefix.name()).code() < 0) {
        throw prefix.token().error(prefix.name() + " is inlined, so it has no call prefix");
      }
    } else if (term instanceof Term.Raw raw) {
      try {
        addCallees(BytecodeParser.parse(functions, raw.bytecode().toArray()), callees);
      } catch (MalformedException e) {
        throw raw.token().error(String.valueOf(e.getMessage()));
      }
    }
  }

  private static void addCallees(Node node, Set<String> callees) {
    if (node instanceof Node.Invocation call) {
      callees.add(call.function.signature.name());
      for (Node argument : call.arguments) {
        addCallees(argument, callees);
      }
    }
  }

  private Signature signature(Token token, String name) {
    Definition helper = helpers.get(name);
    Signature signature = helper == null ? functions.named(name) : helper.signature(-1);
    if (signature == null) {
      throw token.error("unknown function " + token.quoted() + suggestion(name));
    }
    return signature;
  }

  private String suggestion(String name) {
    return Stream.concat(
            helpers.keySet().stream(), functions.signatures().stream().map(Signature::name))
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .map(known -> "; did you mean '" + known + "'?")
        .orElse("");
  }
}
