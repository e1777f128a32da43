package io.proxima.guards.fuzz;

import java.io.IOException;
import java.util.List;

/** One parser under test. Whatever it throws is a finding. */
public interface Target {
  /** Good inputs, for the fuzzer to start from. */
  List<byte[]> seeds() throws IOException;

  void accept(byte[] input) throws IOException;
}
