"""Ed25519 keys."""

from typing import Protocol, Self

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from cryptography.hazmat.primitives.serialization import load_pem_private_key

from .binary import parse_hex


class Signer(Protocol):
    """Makes Ed25519 signatures. Implement it for a key kept in hardware or another process."""

    @property
    def public_key(self) -> str:
        """In hex."""

    def sign(self, payload: bytes) -> bytes: ...


class Key:
    """An Ed25519 key in memory. Printing it shows only the public key."""

    def __init__(self, secret: Ed25519PrivateKey) -> None:
        self._secret = secret
        self.public_key = secret.public_key().public_bytes_raw().hex()

    @classmethod
    def generate(cls) -> Self:
        return cls(Ed25519PrivateKey.generate())

    @classmethod
    def from_seed(cls, seed: bytes | str) -> Self:
        """From 32 secret bytes, or their hex."""
        text = seed if isinstance(seed, str) else seed.hex()
        return cls(Ed25519PrivateKey.from_private_bytes(parse_hex(text, "a seed", 32)))

    @classmethod
    def from_pem(cls, pem: bytes | str, passphrase: str | None = None) -> Self:
        """From the content of a PKCS#8 file, such as `proxima key new` writes."""
        data = pem.encode() if isinstance(pem, str) else pem
        is_encrypted = b"BEGIN ENCRYPTED" in data
        if is_encrypted and not passphrase:
            raise ValueError("the key is encrypted: give its passphrase")
        password = passphrase.encode() if passphrase and is_encrypted else None
        secret = load_pem_private_key(data, password)
        if not isinstance(secret, Ed25519PrivateKey):
            raise ValueError("the key is not an Ed25519 key")
        return cls(secret)

    def export_seed(self) -> str:
        """The secret, in hex, for `from_seed`."""
        return self._secret.private_bytes_raw().hex()

    def sign(self, payload: bytes) -> bytes:
        return self._secret.sign(payload)

    def __repr__(self) -> str:
        return f"Key(public_key={self.public_key!r})"
