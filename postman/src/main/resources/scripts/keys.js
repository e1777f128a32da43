// Keys, addresses and signatures as the ledger defines them.
const SYMBOLS = "qpzry9x8gf2tvdw0s3jn54khce6mua7l";
const CHECKSUM_TAPS = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3];
const BECH32M = 0x2bc830a3;

/** @param {string} text */
const hexOf = (text) => hashes.enc.Utf8.parse(text).toString();

const randomSeed = () => sha256(hexOf(pm.variables.replaceIn("{{$guid}}{{$guid}}")));

/**
 * @param {bigint} number
 * @param {number} length
 */
const fiveBitDigits = (number, length) =>
  [...number.toString(32).padStart(length, "0")].map((digit) => parseInt(digit, 32));

/**
 * The hash of a public key, in bech32m.
 * @param {string} publicKey
 */
function addressOf(publicKey) {
  const prefix = stored("addressPrefix");
  const data = fiveBitDigits(BigInt(`0x${sha256(publicKey)}0`), 52);
  const letters = [...prefix].map((letter) => letter.charCodeAt(0));
  const checked = [letters.map((code) => code >> 5), 0, letters.map((code) => code & 31), data];
  let residue = 1;
  for (const digit of checked.flat().concat(Array(6).fill(0))) {
    const taps = CHECKSUM_TAPS.filter((_, bit) => residue & (1 << (25 + bit)));
    residue = taps.reduce((sum, tap) => sum ^ tap, ((residue & 0x1ffffff) << 5) ^ digit);
  }
  const digits = data.concat(fiveBitDigits(BigInt(residue ^ BECH32M), 6));
  return `${prefix}1${digits.map((digit) => SYMBOLS[digit]).join("")}`;
}

/**
 * Signs with the collection's key. It computes the payload itself, as every wallet should.
 * @param {"proxima/tx" | "proxima/release"} purpose
 * @param {string} bytes an unsigned transaction, or the ID of a frozen output
 */
const signFor = (purpose, bytes) =>
  sign(stored("seed"), sha256(hexOf(purpose) + stored("ledgerId") + bytes));

/** @param {string} unsigned */
const signed = (unsigned) => unsigned + signFor("proxima/tx", unsigned);

/** Replaces the collection's key by a new one, and gives its public key. */
const newKey = () => publicKeyOf(store("seed", randomSeed()));

const newRecipient = () => addressOf(publicKeyOf(randomSeed()));
