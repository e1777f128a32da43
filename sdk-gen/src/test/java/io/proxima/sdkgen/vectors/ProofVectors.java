package io.proxima.sdkgen.vectors;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.proof.InvalidProofException;
import io.proxima.ledger.proof.Proof;
import io.proxima.ledger.proof.StateRoot;
import io.proxima.ledger.proof.TreeNodes;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import io.proxima.ledger.value.TransactionId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Proofs with the ledger's verdict on each: {@code present}, {@code absent} or {@code invalid}. */
final class ProofVectors {
  /** Keys in three slots, which fork at the odd depth 5 and, for the last two, again at 6. */
  private static final int[] SLOTS = {0x10100, 0x10a20, 0x10af0};

  private final ArrayNode vectors;
  private final boolean ofOutputs;
  private final byte[] top;
  private final byte[] fork;
  private final List<byte[]> leaves;
  private final StateRoot root;

  ProofVectors(ArrayNode vectors, boolean ofOutputs) {
    this.vectors = vectors;
    this.ofOutputs = ofOutputs;
    leaves = IntStream.of(SLOTS).mapToObj(this::leaf).toList();
    fork = fork(SLOTS[1], 6, 1 << 2 | 1 << 15, leaves.get(1), leaves.get(2));
    top = fork(SLOTS[0], 5, 1 << 1 | 1 << 10, leaves.get(0), fork);
    Hash tree = TreeNodes.hash(top);
    Hash other = Fixture.hash("other tree");
    root =
        new StateRoot(
            ofOutputs ? tree : other,
            Fixture.hash("chains"),
            ofOutputs ? other : tree,
            Fixture.hash("predecessor"));
  }

  void write() {
    Hash trusted = root.hash();
    byte[] deep = key(SLOTS[2], 2);
    add("first in a leaf", trusted, key(SLOTS[0], 1), top, leaves.get(0));
    add("last in a deeper leaf", trusted, deep, top, fork, leaves.get(2));
    add("not in its leaf", trusted, key(SLOTS[1], 3), top, fork, leaves.get(1));
    add("no such child", trusted, key(0x10a30, 1), top, fork);
    add("another prefix", trusted, key(0x20100, 1), top);
    add("another last nibble of the prefix", trusted, key(0x11100, 1), top);
    add("another state root", Fixture.hash("root"), deep, top, fork, leaves.get(2));
    add("a sibling's leaf", trusted, deep, top, fork, leaves.get(1));
    add("a node left out", trusted, deep, top, leaves.get(2));
    add("cut short", trusted, deep, top, fork);
    add("no nodes", trusted, deep);
    byte[] altered = leaves.get(2).clone();
    altered[altered.length - 3] ^= 1;
    add("an altered leaf", trusted, deep, top, fork, altered);
  }

  private void add(String name, Hash trusted, byte[] key, byte[]... path) {
    Proof proof = new Proof(root, List.of(path).stream().map(Bytes::of).toList());
    ObjectNode vector = vectors.addObject().put("name", name);
    vector.put("id", Bytes.of(key).toHex()).put("trustedStateRoot", trusted.toString());
    ArrayNode nodes =
        vector
            .putObject("proof")
            .put("branchId", Fixture.hash("branch").toString())
            .put("stateRoot", trusted.toString())
            .put("outputsRoot", root.outputs().toString())
            .put("chainsRoot", root.chains().toString())
            .put("transactionsRoot", root.transactions().toString())
            .put("predecessorRoot", root.predecessor().toString())
            .putArray("nodes");
    proof.nodes().forEach(node -> nodes.add(node.toHex()));
    try {
      if (ofOutputs) {
        proof
            .output(trusted, OutputId.of(key))
            .ifPresent(
                output ->
                    vector
                        .put("output", Bytes.wrap(output.toArray()).toHex())
                        .put("amount", output.amount().toString()));
      }
      boolean present =
          ofOutputs ? vector.has("output") : proof.includes(trusted, TransactionId.of(key));
      vector.put("verdict", present ? "present" : "absent");
    } catch (InvalidProofException e) {
      vector.put("verdict", "invalid");
    }
  }

  private byte[] key(int slot, int number) {
    return ofOutputs
        ? Fixture.outputId(slot, number).toArray()
        : Fixture.transactionId(slot, number).toArray();
  }

  private byte[] leaf(int slot) {
    List<Map.Entry<byte[], byte[]>> entries = new ArrayList<>();
    for (int number = 1; number <= 2; number++) {
      Amount amount = Amount.of(9007199254740991L + number);
      byte[] value = ofOutputs ? Outputs.address(Fixture.BOB, amount).toArray() : new byte[0];
      entries.add(Map.entry(key(slot, number), value));
    }
    return TreeNodes.leaf(entries);
  }

  private byte[] fork(int slot, int depth, int mask, byte[] left, byte[] right) {
    List<Hash> children = List.of(TreeNodes.hash(left), TreeNodes.hash(right));
    long[] counts = {2, TreeNodes.isLeaf(right) ? 2 : 4};
    return TreeNodes.fork(key(slot, 1), depth, mask, children, counts);
  }
}
