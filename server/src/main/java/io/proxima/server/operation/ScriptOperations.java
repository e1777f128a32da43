package io.proxima.server.operation;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.easyfl.ScriptException;
import io.proxima.ledger.easyfl.Trace;
import io.proxima.ledger.value.Bytes;
import io.proxima.rpc.api.ScriptsApi;
import io.proxima.rpc.model.CompileScriptRequestJson;
import io.proxima.rpc.model.DecompileScriptRequestJson;
import io.proxima.rpc.model.EvaluateScriptRequestJson;
import io.proxima.rpc.model.EvaluationJson;
import io.proxima.rpc.model.ScriptJson;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.render.Notation;

/** EasyFL with this ledger's library. */
public final class ScriptOperations implements ScriptsApi {
  private final Ledger ledger;
  private final Notation notation;

  public ScriptOperations(Ledger ledger) {
    this.ledger = ledger;
    this.notation = new Notation(ledger);
  }

  @Override
  public ScriptJson compileScript(CompileScriptRequestJson request) {
    return script("source", notation.compile("source", request.source()));
  }

  @Override
  public ScriptJson decompileScript(DecompileScriptRequestJson request) {
    return script("bytecode", Bytes.fromHex(request.bytecode()));
  }

  @Override
  public EvaluationJson evaluateScript(EvaluateScriptRequestJson request) {
    Bytes bytecode = notation.compile("source", request.source());
    Bytes[] arguments =
        ApiException.readingEach("arguments", request.arguments(), Bytes::fromHex)
            .toArray(Bytes[]::new);
    Trace trace = new Trace();
    try {
      Bytes result = ledger.evaluate(bytecode, trace, arguments);
      return new EvaluationJson(result.toHex(), request.trace() ? trace.lines() : null);
    } catch (ScriptException | IllegalArgumentException e) {
      String where = trace.failedCondition().map(condition -> ", in " + condition).orElse("");
      throw new ApiException(ErrorCode.SCRIPT_FAILED, e.getMessage() + where);
    }
  }

  private ScriptJson script(String field, Bytes bytecode) {
    String source =
        ApiException.reading(
            field, ErrorCode.INVALID_SCRIPT, () -> ledger.library().decompile(bytecode));
    return new ScriptJson(bytecode.toHex(), source);
  }
}
