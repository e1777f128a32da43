"""Addresses in bech32m (BIP-350), with no version symbol."""

from .binary import parse_hex, sha256

_ALPHABET = "qpzry9x8gf2tvdw0s3jn54khce6mua7l"
_GENERATOR = (0x3B6A57B2, 0x26508E6D, 0x1EA119FA, 0x3D4233DD, 0x2A1462B3)
_BECH32M = 0x2BC830A3
_DATA_SYMBOLS = 52
_CHECKSUM_SYMBOLS = 6
_PADDING_BITS = 4


def address_of(public_key: str, prefix: str) -> str:
    """The address of an Ed25519 public key, on the ledger with that `address_prefix`."""
    return format_address(sha256(parse_hex(public_key, "a public key", 32)), prefix)


def format_address(key_hash: bytes, prefix: str) -> str:
    """The address for the SHA-256 of a public key."""
    if len(key_hash) != 32:
        raise ValueError(f"a key's hash has 32 bytes, not {len(key_hash)}")
    data = _symbols(int.from_bytes(key_hash) << _PADDING_BITS, _DATA_SYMBOLS)
    checksum = _residue(prefix, data + [0] * _CHECKSUM_SYMBOLS) ^ _BECH32M
    symbols = data + _symbols(checksum, _CHECKSUM_SYMBOLS)
    return f"{prefix}1{''.join(_ALPHABET[symbol] for symbol in symbols)}"


def parse_address(address: str, prefix: str) -> bytes:
    """The key's hash in an address, which may have upper case and spaces."""
    text = "".join(address.split()).lower()
    found, _, letters = text.rpartition("1")
    if len(letters) == _DATA_SYMBOLS + _CHECKSUM_SYMBOLS and set(letters) <= set(_ALPHABET):
        bits = "".join(f"{_ALPHABET.index(letter):05b}" for letter in letters[:_DATA_SYMBOLS])
        key_hash = int(bits[:-_PADDING_BITS], 2).to_bytes(32)
        # Writing it again checks both the checksum and the padding.
        if format_address(key_hash, found) == text:
            if found != prefix:
                raise ValueError(f"{text} belongs to another network than this one, '{prefix}'")
            return key_hash
    if text.startswith(f"{prefix}1"):
        raise ValueError(f"the address {text} has a typo")
    raise ValueError(f"'{text}' is not an address: those of this ledger start with '{prefix}1'")


def _symbols(value: int, count: int) -> list[int]:
    return [value >> 5 * place & 31 for place in reversed(range(count))]


def _residue(prefix: str, symbols: list[int]) -> int:
    codes = [ord(letter) for letter in prefix]
    residue = 1
    for symbol in [code >> 5 for code in codes] + [0] + [code & 31 for code in codes] + symbols:
        carried, residue = residue >> 25, (residue & 0x1FFFFFF) << 5 ^ symbol
        for bit, term in enumerate(_GENERATOR):
            residue ^= term if carried >> bit & 1 else 0
    return residue
