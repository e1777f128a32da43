package io.proxima.guards.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.easyfl.Library;
import io.proxima.ledger.easyfl.SourceException;
import io.proxima.ledger.value.Bytes;
import java.util.List;
import java.util.stream.Stream;

/** EasyFL source, as a script and as a library's formulas. */
record SourceTarget(Ledger ledger) implements Target {
  @Override
  public List<byte[]> seeds() {
    return Stream.concat(
            Stream.of(ledger.librarySource().split("(?m)^(?=func )")),
            Stream.of(
                "func twice: concat($0, $0) // a comment\nfunc four: twice(twice($0))",
                "if(equal(u16/1, z64/1), !!!some_text, concat(0xcafe, nil, #concat, 255, x/80))"))
        .flatMap(text -> Stream.of(text, text.substring(text.indexOf(':') + 1)))
        .map(text -> text.getBytes(UTF_8))
        .toList();
  }

  @Override
  public void accept(byte[] input) {
    String source = new String(input, UTF_8);
    Bytes bytecode;
    try {
      if (source.startsWith("func")) {
        Library.builder().formulas(source).build();
        return;
      }
      bytecode = ledger.library().compile(source);
    } catch (SourceException refused) {
      assertThat(refused.line()).isPositive();
      return;
    }
    BytecodeTarget.checkWellFormed(ledger, bytecode);
  }
}
