// Addresses in bech32m (BIP-350), with no version symbol.
import { hash, parseHex, uint } from "./bytes.js";

const ALPHABET = "qpzry9x8gf2tvdw0s3jn54khce6mua7l";
const GENERATOR = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3];
const BECH32M = 0x2bc830a3;
const DATA_SYMBOLS = 52;
const CHECKSUM_SYMBOLS = 6;
const PADDING_BITS = 4n;

/** The address of an Ed25519 public key, on the ledger with that `addressPrefix`. */
export async function addressOf(publicKey: string, prefix: string): Promise<string> {
  return formatAddress(await hash("", parseHex(publicKey, "a public key", 32)), prefix);
}

/** The address for the SHA-256 of a public key. */
export function formatAddress(keyHash: string, prefix: string): string {
  const value = BigInt(`0x${parseHex(keyHash, "a key's hash", 32)}`);
  const data = toSymbols(value << PADDING_BITS, DATA_SYMBOLS);
  const sum = residue(prefix, [...data, ...toSymbols(0n, CHECKSUM_SYMBOLS)]) ^ BECH32M;
  const symbols = [...data, ...toSymbols(BigInt(sum), CHECKSUM_SYMBOLS)];
  return `${prefix}1${symbols.map((symbol) => ALPHABET.charAt(symbol)).join("")}`;
}

/** The key's hash in an address, which may have upper case and spaces. */
export function parseAddress(address: string, prefix: string): string {
  const text = address.replace(/\s/g, "").toLowerCase();
  const separator = text.lastIndexOf("1");
  const found = text.slice(0, Math.max(separator, 0));
  const symbols = Array.from(text.slice(separator + 1), (letter) => ALPHABET.indexOf(letter));
  if (symbols.length === DATA_SYMBOLS + CHECKSUM_SYMBOLS && !symbols.includes(-1)) {
    const bits = symbols.slice(0, DATA_SYMBOLS).reduce((all, one) => (all << 5n) | BigInt(one), 0n);
    const keyHash = uint(bits >> PADDING_BITS, 32);
    // Writing it again checks both the checksum and the padding.
    if (formatAddress(keyHash, found) === text) {
      if (found !== prefix) {
        throw new RangeError(`${text} belongs to another network than this one, '${prefix}'`);
      }
      return keyHash;
    }
  }
  throw new RangeError(
    text.startsWith(`${prefix}1`)
      ? `the address ${text} has a typo`
      : `'${text}' is not an address: those of this ledger start with '${prefix}1'`,
  );
}

function toSymbols(value: bigint, count: number): number[] {
  return Array.from({ length: count }, (_, i) =>
    Number((value >> BigInt(5 * (count - 1 - i))) & 31n),
  );
}

function residue(prefix: string, symbols: number[]): number {
  const codes = Array.from(prefix, (letter) => letter.charCodeAt(0));
  let sum = 1;
  for (const symbol of [...codes.map((c) => c >> 5), 0, ...codes.map((c) => c & 31), ...symbols]) {
    const carried = sum >> 25;
    sum = ((sum & 0x1ffffff) << 5) ^ symbol;
    for (const [bit, term] of GENERATOR.entries()) {
      sum ^= (carried >> bit) & 1 ? term : 0;
    }
  }
  return sum;
}
