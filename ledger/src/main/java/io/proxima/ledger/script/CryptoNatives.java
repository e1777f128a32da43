package io.proxima.ledger.script;

import io.proxima.ledger.constraint.Cosignature;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.crypto.Vrf;
import io.proxima.ledger.easyfl.Budget;
import io.proxima.ledger.easyfl.Call;
import io.proxima.ledger.easyfl.LibraryBuilder;
import io.proxima.ledger.easyfl.Values;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.ChainId;
import io.proxima.ledger.value.OutputId;
import java.util.HashSet;
import java.util.Set;

/** Natives that hash, and that check proofs and signatures. Each is charged for its time. */
final class CryptoNatives {
  private static final int HASH_STEPS = 20;
  private static final int STEPS_PER_HASHED_BLOCK = 10;
  private static final int BLOCK_BYTES = 64;
  private static final int VRF_STEPS = 3 * Budget.SIGNATURE_STEPS;

  private CryptoNatives() {}

  static void addTo(LibraryBuilder<ScriptContext> library) {
    library
        .variadic(110, "sha256", 0, CryptoNatives::sha256)
        .function(111, "chainIdFrom", 1, CryptoNatives::chainIdFrom)
        .function(112, "vrfOutput", 3, CryptoNatives::vrfOutput)
        .function(113, "countSigners", 2, CryptoNatives::countSigners);
  }

  private static byte[] sha256(Call<ScriptContext> call) {
    call.charge(HASH_STEPS);
    byte[][] parts = new byte[call.count()][];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = hashed(call, i);
    }
    return Sha256.of(parts).toArray();
  }

  private static byte[] chainIdFrom(Call<ScriptContext> call) {
    call.charge(HASH_STEPS);
    return ChainId.ofOrigin(OutputId.of(call.get(0))).toArray();
  }

  private static byte[] vrfOutput(Call<ScriptContext> call) {
    call.charge(VRF_STEPS);
    return Vrf.verify(PublicKey.of(call.get(0)), hashed(call, 1), Bytes.wrap(call.get(2)))
        .map(Bytes::toArray)
        .orElseGet(Values::empty);
  }

  /** A remainder too short for a cosignature is ignored: it may be there to end a chain. */
  private static byte[] countSigners(Call<ScriptContext> call) {
    ScriptContext context = call.context();
    Set<Address> waiting = new HashSet<>();
    for (ByteReader listed = new ByteReader(hashed(call, 0)); listed.remaining() > 0; ) {
      waiting.add(Address.of(listed.bytes(Address.LENGTH)));
    }
    int listedCount = waiting.size();
    waiting.remove(Address.of(context.view().sender));
    for (ByteReader data = new ByteReader(call.get(1)); data.remaining() >= Cosignature.LENGTH; ) {
      call.charge(Budget.SIGNATURE_STEPS);
      Cosignature cosignature = Cosignature.read(data);
      if (cosignature.signs(context.cosigningPayload(), context.signatureRule)) {
        waiting.remove(cosignature.key().address());
      }
    }
    return Values.u16(listedCount - waiting.size());
  }

  private static byte[] hashed(Call<ScriptContext> call, int argument) {
    byte[] value = call.get(argument);
    call.charge((long) STEPS_PER_HASHED_BLOCK * (value.length / BLOCK_BYTES));
    return value;
  }
}
