import { randomUUID } from "node:crypto";
import { Client } from "proxima-sdk";

export const devnet = new Client(process.env.DEVNET_URL);

/** A client of the faulty node, which has a memory of its own for each. */
export function faulty(fault, index = 0, options = {}) {
  return new Client(`${process.env.FAULTY_URL}/${fault}/${index}-${randomUUID()}`, options);
}
