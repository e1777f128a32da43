import { parseHex, subtle, toBytes, toHex } from "./bytes.js";

/** Makes Ed25519 signatures. Implement it for a key that is kept in hardware or another process. */
export interface Signer {
  /** In hex. */
  readonly publicKey: string;
  sign(payload: Uint8Array<ArrayBuffer>): Promise<Uint8Array>;
}

const PKCS8_HEADER = "302e020100300506032b657004220420";

/** An Ed25519 key in memory. Printing or serialising it shows only the public key. */
export class Key implements Signer {
  readonly #secret: CryptoKey;
  readonly #seed: string;

  private constructor(
    readonly publicKey: string,
    secret: CryptoKey,
    seed: string,
  ) {
    this.#secret = secret;
    this.#seed = seed;
  }

  static generate(): Promise<Key> {
    return Key.fromSeed(crypto.getRandomValues(new Uint8Array(32)));
  }

  /** From 32 secret bytes, or their hex. */
  static async fromSeed(seed: Uint8Array | string): Promise<Key> {
    const hex = parseHex(typeof seed === "string" ? seed : toHex(seed), "a seed", 32);
    const der = toBytes(PKCS8_HEADER + hex);
    const secret = await subtle().importKey("pkcs8", der, "Ed25519", true, ["sign"]);
    const { x = "" } = await subtle().exportKey("jwk", secret);
    return new Key(fromBase64(x.replaceAll("-", "+").replaceAll("_", "/")), secret, hex);
  }

  /** From the text of an unencrypted PKCS#8 file. */
  static async fromPem(pem: string): Promise<Key> {
    if (pem.includes("BEGIN ENCRYPTED")) {
      throw new RangeError("the key is encrypted: decrypt it first, with `openssl pkey`");
    }
    const der = fromBase64(/-----BEGIN PRIVATE KEY-----([A-Za-z0-9+/=\s]*)-/.exec(pem)?.[1] ?? "");
    // The first five bytes differ when the public key follows the seed.
    const start = der.indexOf(PKCS8_HEADER.slice(10));
    if (start < 0) {
      throw new RangeError("the text is not an Ed25519 private key in PKCS#8 PEM");
    }
    return Key.fromSeed(der.slice(start + PKCS8_HEADER.length - 10).slice(0, 64));
  }

  /** The secret, in hex, for `fromSeed`. */
  exportSeed(): string {
    return this.#seed;
  }

  async sign(payload: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
    return new Uint8Array(await subtle().sign("Ed25519", this.#secret, payload));
  }
}

function fromBase64(text: string): string {
  return toHex(Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0)));
}
