// Merkle proofs. A proof is worth as much as the state root: take that from a source you trust.
import { hash, parseHex, Reader } from "./bytes.js";
import { InvalidProofError } from "./errors.js";
import type { Proof } from "./generated/models.js";
import { decodeOutput } from "./transaction.js";

export interface ProvenOutput {
  amount: bigint;
  /** Its encoding, as in `Output.bytes`. */
  bytes: string;
}

const LEAF = 0;

/** The output if it is unspent in that state, and `undefined` if it is not. */
export async function verifyOutputProof(
  proof: Proof,
  trustedStateRoot: string,
  outputId: string,
): Promise<ProvenOutput | undefined> {
  const key = parseHex(outputId, "an output ID", 33);
  const bytes = await find(proof, trustedStateRoot, "outputsRoot", key);
  return bytes === undefined ? undefined : { amount: decodeOutput(bytes).amount, bytes };
}

/** Whether the branch with that state root added the transaction. */
export async function verifyTransactionProof(
  proof: Proof,
  trustedStateRoot: string,
  transactionId: string,
): Promise<boolean> {
  const key = parseHex(transactionId, "a transaction ID", 32);
  return (await find(proof, trustedStateRoot, "transactionsRoot", key)) !== undefined;
}

async function find(
  proof: Proof,
  trustedStateRoot: string,
  tree: "outputsRoot" | "transactionsRoot",
  key: string,
): Promise<string | undefined> {
  const trusted = parseHex(trustedStateRoot, "a state root", 32);
  const root = (hex: string): string => parseHex(hex, "a root", 32);
  try {
    const roots = [
      proof.outputsRoot,
      proof.chainsRoot,
      proof.transactionsRoot,
      proof.predecessorRoot,
    ];
    if ((await hash("proxima/state", ...roots.map(root))) !== trusted) {
      throw new RangeError("it is for another state root");
    }
    return await descend(root(proof[tree]), proof.nodes, key);
  } catch (cause) {
    throw new InvalidProofError(`the proof is invalid: ${(cause as Error).message}`, { cause });
  }
}

async function descend(root: string, nodes: string[], key: string): Promise<string | undefined> {
  let expected: string | undefined = root;
  for (const node of nodes.map((hex) => parseHex(hex, "a node"))) {
    if ((await hash("proxima/node", node)) !== expected) {
      throw new RangeError("a node does not have the hash that its parent gives");
    }
    const reader = new Reader(node);
    if (reader.uint(1) === LEAF) {
      return new Map(reader.list(1, () => [reader.bytes(key.length / 2), reader.sized()])).get(key);
    }
    expected = childFor(reader, key);
    if (expected === undefined) {
      return undefined;
    }
  }
  throw new RangeError("it ends before the key's path does");
}

/** The hash of the fork's child that could hold the key. A hex digit is one step of the path. */
function childFor(fork: Reader, key: string): string | undefined {
  const depth = fork.uint(1);
  const prefix = fork.bytes(Math.ceil(depth / 2)).slice(0, depth);
  const mask = fork.uint(2);
  const children = Array.from({ length: 16 }, (_, digit) =>
    (mask >> digit) & 1 ? fork.bytes(36).slice(0, 64) : undefined,
  );
  return key.startsWith(prefix) ? children[parseInt(key.charAt(depth), 16)] : undefined;
}
