// Ed25519 signing (RFC 8032), which Postman's sandbox lacks. Bytes are hex strings.
// It does not run in constant time, so it is for throw-away keys only.

/** @param {string} hex */
const sha256 = (hex) => hashes.SHA256(hashes.enc.Hex.parse(hex)).toString();

/** @param {string} hex */
const sha512 = (hex) => hashes.SHA512(hashes.enc.Hex.parse(hex)).toString();

/** @param {string} hex */
const bytesOf = (hex) => hex.match(/../g) ?? [];

/** @param {string} hex */
const fromLittleEndian = (hex) => BigInt(`0x${bytesOf(hex).reverse().join("")}`);

/** @param {bigint} number */
const toLittleEndian = (number) =>
  bytesOf(number.toString(16).padStart(64, "0")).reverse().join("");

const PRIME = (1n << 255n) - 19n;
const ORDER = (1n << 252n) + 27742317777372353535851937790883648493n;

/** @param {bigint} number */
const reduce = (number) => ((number % PRIME) + PRIME) % PRIME;

/** @param {bigint} number */
function inverse(number) {
  let result = 1n;
  for (const bit of (PRIME - 2n).toString(2)) {
    result = reduce(result * result * (bit === "1" ? number : 1n));
  }
  return result;
}

const CURVE_D = reduce(-121665n * inverse(121666n));
const BASE_X = 15112221349535400772501151409588531511454012693041857206046113283949847762202n;
const BASE_Y = reduce(4n * inverse(5n));

/**
 * Adds two points in extended coordinates.
 * @type {(first: bigint[], second: bigint[]) => bigint[]}
 */
const addPoints = ([x1, y1, z1, t1], [x2, y2, z2, t2]) => {
  const [c, d] = [reduce(CURVE_D * t1 * t2), z1 * z2];
  const [e, f, g, h] = [x1 * y2 + y1 * x2, d - c, d + c, y1 * y2 + x1 * x2];
  return [e * f, g * h, f * g, e * h].map(reduce);
};

/**
 * The encoding of a multiple of the base point.
 * @param {bigint} scalar
 */
function timesBase(scalar) {
  let point = [0n, 1n, 1n, 0n];
  for (const bit of scalar.toString(2)) {
    point = addPoints(point, point);
    if (bit === "1") point = addPoints(point, [BASE_X, BASE_Y, 1n, BASE_X * BASE_Y]);
  }
  const scale = inverse(point[2]);
  return toLittleEndian(reduce(point[1] * scale) | ((reduce(point[0] * scale) & 1n) << 255n));
}

/** @param {string} seed */
const secretScalar = (seed) =>
  (fromLittleEndian(sha512(seed).slice(0, 64)) & ((1n << 254n) - 8n)) | (1n << 254n);

/** @param {string} seed */
const publicKeyOf = (seed) => timesBase(secretScalar(seed));

/**
 * @param {string} seed
 * @param {string} message
 */
function sign(seed, message) {
  const nonce = fromLittleEndian(sha512(sha512(seed).slice(64) + message)) % ORDER;
  const commitment = timesBase(nonce);
  const challenge = fromLittleEndian(sha512(commitment + publicKeyOf(seed) + message));
  return commitment + toLittleEndian((nonce + challenge * secretScalar(seed)) % ORDER);
}
