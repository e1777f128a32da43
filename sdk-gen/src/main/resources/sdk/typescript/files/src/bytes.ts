// Bytes are lower-case hex throughout the SDK, as in the API: easy to compare, join and print.

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => uint(byte, 1)).join("");
}

export function toBytes(hex: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}

export function utf8(text: string): string {
  return toHex(new TextEncoder().encode(text));
}

/** Takes either case, `0x` and surrounding spaces. `what` names the value in the error. */
export function parseHex(text: string, what: string, length?: number): string {
  const hex = text.trim().toLowerCase().replace(/^0x/, "");
  if (/[^0-9a-f]/.test(hex) || hex.length % 2 !== 0) {
    throw new RangeError(`${what} is not hexadecimal`);
  }
  if (length !== undefined && hex.length !== 2 * length) {
    throw new RangeError(`${what} has ${length} bytes, not ${hex.length / 2}`);
  }
  return hex;
}

/** A big-endian number of `width` bytes. */
export function uint(value: number | bigint, width: number): string {
  const number = BigInt(value);
  if (number !== BigInt.asUintN(8 * width, number)) {
    throw new RangeError(`${value} does not fit in ${width} bytes`);
  }
  return number.toString(16).padStart(2 * width, "0");
}

/** The bytes after their length in two bytes. */
export function sized(hex: string): string {
  return uint(hex.length / 2, 2) + hex;
}

/** SHA-256 of an ASCII tag followed by the parts. */
export async function hash(tag: string, ...parts: string[]): Promise<string> {
  const digest = await subtle().digest("SHA-256", toBytes(utf8(tag) + parts.join("")));
  return toHex(new Uint8Array(digest));
}

export function subtle(): SubtleCrypto {
  if (!("subtle" in crypto)) {
    throw new TypeError("Web Crypto is missing: serve this page over HTTPS or from localhost");
  }
  return crypto.subtle;
}

/** Reads the ledger's big-endian formats, and throws a `RangeError` where they do not fit. */
export class Reader {
  #position = 0;

  constructor(private readonly hex: string) {}

  bytes(count: number): string {
    const start = this.#position;
    this.#position += 2 * count;
    if (this.#position > this.hex.length) {
      throw new RangeError("the bytes end too early");
    }
    return this.hex.slice(start, this.#position);
  }

  uint(width: 1 | 2 | 4): number {
    return parseInt(this.bytes(width), 16);
  }

  sized(): string {
    return this.bytes(this.uint(2));
  }

  /** A count of `width` bytes, and then that many items. */
  list<Item>(width: 1 | 2, read: () => Item): Item[] {
    return Array.from({ length: this.uint(width) }, read);
  }

  expectEnd(): void {
    if (this.#position !== this.hex.length) {
      throw new RangeError("there are bytes after the end");
    }
  }
}
