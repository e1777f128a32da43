package io.proxima.ledger.easyfl;

import java.util.ArrayList;
import java.util.List;

/** Reads the grammar of EasyFL: definitions, and in a script one expression after them. */
final class SourceParser {
  private final Lexer lexer;
  private Token next;

  /** Of the definition that is being read. */
  private int parameterCount;

  SourceParser(String file, String source) {
    lexer = new Lexer(file, source);
    next = lexer.next();
  }

  List<Definition> definitions() {
    List<Definition> definitions = new ArrayList<>();
    while (atDefinition()) {
      Token keyword = take();
      if (!keyword.startsLine()) {
        throw keyword.error("a definition must start its line");
      }
      Token name = take();
      if (!Literals.isName(name.text())) {
        throw name.unexpected("the function's name");
      }
      if (!skip(":")) {
        throw next.unexpected("':' after the name (parameters are $0, $1, ... and not declared)");
      }
      parameterCount = 0;
      Term body = expression(0);
      definitions.add(new Definition(name, keyword.is("func_vararg"), parameterCount, body));
    }
    return definitions;
  }

  Term finalExpression() {
    if (next.isEnd()) {
      throw next.error("a script must end with an expression, and this one has none");
    }
    Term term = expression(0);
    if (atDefinition()) {
      throw next.error("definitions must come before the script's expression");
    }
    expectEnd("the end of the script");
    return term;
  }

  void expectEnd(String wanted) {
    if (!next.isEnd()) {
      throw next.unexpected(wanted);
    }
  }

  private Term expression(int nesting) {
    Token token = take();
    if (!Literals.isName(token.text())) {
      Term literal = Literals.read(token);
      countParameters(literal);
      return literal;
    }
    if (nesting == Bytecode.MAX_NESTING) {
      throw token.error("calls are nested more than " + Bytecode.MAX_NESTING + " deep");
    }
    List<Term> arguments = new ArrayList<>();
    boolean open = skip("(");
    while (open && !skip(")")) {
      if (next.isEnd() || atDefinition()) {
        throw token.error("the '(' after " + token.quoted() + " is never closed");
      }
      if (arguments.size() == Bytecode.MAX_ARITY) {
        throw next.error("a call has at most " + Bytecode.MAX_ARITY + " arguments");
      }
      arguments.add(expression(nesting + 1));
      if (!skip(",") && !next.is(")") && !next.isEnd() && !atDefinition()) {
        throw next.unexpected("',' or ')'");
      }
    }
    return new Term.Application(token, token.text(), arguments);
  }

  private void countParameters(Term literal) {
    if (literal instanceof Term.Parameter parameter) {
      parameterCount = Math.max(parameterCount, parameter.index() + 1);
    } else if (literal instanceof Term.Raw raw) {
      parameterCount = Math.max(parameterCount, Bytecode.parameterCount(raw.bytecode().toArray()));
    }
  }

  private boolean atDefinition() {
    return next.is("func") || next.is("func_vararg");
  }

  private boolean skip(String punctuation) {
    boolean found = next.is(punctuation);
    if (found) {
      take();
    }
    return found;
  }

  private Token take() {
    Token taken = next;
    next = lexer.next();
    return taken;
  }
}
