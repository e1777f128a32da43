"""Merkle proofs. A proof is worth as much as the state root: take that from a source you trust."""

from dataclasses import dataclass

from .binary import Reader, parse_hex, sha256
from .errors import InvalidProofError
from .models import OutputProof, Proof
from .transaction import RawOutput

_LEAF = 0


@dataclass(frozen=True)
class ProvenOutput:
    amount: int
    bytes: str
    """Its encoding in hex, as in `Output.bytes`."""


def verify_output_proof(
    proof: OutputProof, trusted_state_root: str, output_id: str
) -> ProvenOutput | None:
    """The output if it is unspent in that state, and None if it is not."""
    key = parse_hex(output_id, "an output ID", 33)
    value = _find(proof, trusted_state_root, proof.outputs_root, key)
    return None if value is None else ProvenOutput(RawOutput.decode(value).amount, value.hex())


def verify_transaction_proof(proof: Proof, trusted_state_root: str, transaction_id: str) -> bool:
    """Whether the branch with that state root added the transaction."""
    key = parse_hex(transaction_id, "a transaction ID", 32)
    return _find(proof, trusted_state_root, proof.transactions_root, key) is not None


def _find(proof: Proof | OutputProof, state_root: str, tree: str, key: bytes) -> bytes | None:
    trusted = parse_hex(state_root, "a state root", 32)
    roots = proof.outputs_root, proof.chains_root, proof.transactions_root, proof.predecessor_root
    try:
        if sha256(b"proxima/state", *(parse_hex(root, "a root", 32) for root in roots)) != trusted:
            raise ValueError("it is for another state root")
        nodes = [parse_hex(node, "a node") for node in proof.nodes]
        return _descend(parse_hex(tree, "a root"), nodes, key)
    except ValueError as error:
        raise InvalidProofError(f"the proof is invalid: {error}") from error


def _descend(expected: bytes, nodes: list[bytes], key: bytes) -> bytes | None:
    for node in nodes:
        if sha256(b"proxima/node", node) != expected:
            raise ValueError("a node does not have the hash that its parent gives")
        reader = Reader(node)
        if reader.uint(1) == _LEAF:
            return {reader.take(len(key)): reader.sized() for _ in range(reader.uint(1))}.get(key)
        if (child := _child_for(reader, key.hex())) is None:
            return None
        expected = child
    raise ValueError("it ends before the key's path does")


def _child_for(fork: Reader, path: str) -> bytes | None:
    """The hash of the fork's child that could hold the key. A hex digit is one step of its path."""
    depth = fork.uint(1)
    prefix = fork.take((depth + 1) // 2).hex()[:depth]
    mask = fork.uint(2)
    children = {
        f"{prefix}{digit:x}": fork.take(36)[:32] for digit in range(16) if mask >> digit & 1
    }
    return children.get(path[: depth + 1])
