// Amounts are decimal strings on the wire and bigints here. Unknown fields pass through.
import { TransportError } from "./errors.js";
import { shapes } from "./generated/shapes.js";

export function stringify(value: unknown): string {
  return JSON.stringify(value, (_, field: unknown) =>
    typeof field === "bigint" ? String(field) : field,
  );
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Turns the amounts in a parsed answer of that model into bigints. */
export function revive(value: unknown, model: string): unknown {
  if (Array.isArray(value)) {
    return value.map((item) => revive(item, model));
  }
  if (model === "amount" && typeof value === "string" && /^-?\d+$/.test(value)) {
    return BigInt(value);
  }
  if (model === "amount" || !isRecord(value)) {
    throw new TransportError(`the node's answer has a malformed ${model}`);
  }
  for (const [field, type] of Object.entries(shapes[model] ?? {})) {
    if (value[field] !== undefined && value[field] !== null) {
      value[field] = revive(value[field], type);
    }
  }
  return value;
}
