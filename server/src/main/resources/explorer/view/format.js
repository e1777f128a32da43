const UNITS_PER_PROX = 1_000_000n;
const TIME_UNITS = /** @type {const} */ ([
  ["d", 86_400],
  ["h", 3600],
  ["min", 60],
  ["s", 1],
]);
const grouped = new Intl.NumberFormat("en");
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumFractionDigits: 2 });

/** @param {number | bigint} value */
export const count = (value) => grouped.format(value);

/**
 * @param {number} value
 * @param {string} one
 */
export const plural = (value, one, many = `${one}s`) =>
  `${count(value)} ${value === 1 ? one : many}`;

/**
 * An amount in PROX, exactly: its sign and whole part, and its fraction.
 * @param {string | bigint} units
 */
export function proxParts(units) {
  const value = BigInt(units);
  const size = value < 0n ? -value : value;
  const fraction = String(size % UNITS_PER_PROX)
    .padStart(6, "0")
    .replace(/0*000$/, "");
  return [(value < 0n ? "−" : "") + count(size / UNITS_PER_PROX), fraction && `.${fraction}`];
}

/** @param {string | bigint} units */
export const roughProx = (units) => compact.format(Number(units) / Number(UNITS_PER_PROX));

/** @param {{amount: string}[]} holders */
export const total = (holders) => holders.reduce((sum, { amount }) => sum + BigInt(amount), 0n);

/**
 * @param {string | bigint | number} part
 * @param {string | bigint | number} whole
 */
export const ratio = (part, whole) => Number(part) / (Number(whole) || 1);

/**
 * Coverage approaches twice the supply, so that is its whole.
 * @param {{coverage: string, supply: string}} branch
 */
export const coverageShare = (branch) => ratio(branch.coverage, branch.supply) / 2;

/** @param {number} share */
export const percent = (share) =>
  share > 0 && share < 0.0005 ? "<0.1%" : `${(share * 100).toFixed(1)}%`;

/**
 * A transaction's ID begins with its time, so its end says more than its start.
 * @param {string} id
 */
export function shorten(id) {
  const start = /^[0-9a-f]+$/.test(id) ? 8 : id.lastIndexOf("1") + 5;
  return `${id.slice(0, start)}…${id.slice(-6)}`;
}

/** @param {string} id of a transaction or an output */
export const slotOf = (id) => parseInt(id.slice(0, 8), 16);

/** @param {number} millis */
export function duration(millis) {
  const seconds = Math.abs(millis) / 1000;
  const [unit, length] = TIME_UNITS.find(([, length]) => seconds >= 2 * length) ?? ["s", 1];
  return `${count(Math.round(seconds / length))} ${unit}`;
}

/** @param {string} name such as `topped_up` */
export const words = (name) => name[0].toUpperCase() + name.slice(1).replaceAll("_", " ");

/**
 * The text that bytes spell, if they are printable UTF-8.
 * @param {string} hex
 */
export function readable(hex) {
  const text = new TextDecoder().decode(
    Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16)),
  );
  return /[\p{Cc}\uFFFD]/u.test(text) ? undefined : text;
}
