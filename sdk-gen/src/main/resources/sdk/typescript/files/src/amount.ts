const DECIMALS = 6;
const MAX_AMOUNT = 2n ** 63n - 1n;

/** PROX as base units: `prox("12.5")` or `prox(12)`. A fraction must be text, which is exact. */
export function prox(amount: string | number | bigint): bigint {
  if (typeof amount === "number" && !Number.isSafeInteger(amount)) {
    throw new RangeError(`${amount} may have been rounded: give it as text`);
  }
  const text = String(amount).trim();
  if (!/^(\d+\.?\d*|\.\d+)$/.test(text)) {
    throw new RangeError(`'${text}' is not an amount of PROX, such as 12.5`);
  }
  const [whole = "", fraction = ""] = text.split(".");
  if (/[^0]/.test(fraction.slice(DECIMALS))) {
    throw new RangeError(`PROX has ${DECIMALS} decimals; ${text} has more`);
  }
  return checkAmount(BigInt(whole + fraction.padEnd(DECIMALS, "0").slice(0, DECIMALS)));
}

/** Base units as PROX, without trailing zeros. */
export function formatProx(units: bigint): string {
  const digits = String(units < 0n ? -units : units).padStart(DECIMALS + 1, "0");
  const decimal = `${digits.slice(0, -DECIMALS)}.${digits.slice(-DECIMALS)}`;
  return (units < 0n ? "-" : "") + decimal.replace(/\.?0*$/, "");
}

export function checkAmount(units: unknown): bigint {
  if (typeof units !== "bigint") {
    throw new TypeError(`an amount is a bigint of base units, such as prox("12.5")`);
  }
  if (units < 0n || units > MAX_AMOUNT) {
    throw new RangeError(`an amount is from 0 to ${MAX_AMOUNT} base units, not ${units}`);
  }
  return units;
}
