// The ledger's encoding of transactions, and of the outputs that a wallet makes.
import { checkAmount } from "./amount.js";
import { hash, Reader, sized, uint, utf8 } from "./bytes.js";

export interface RawOutput {
  amount: bigint;
  /** Everything after the amount: the number of constraints, and each with its length. */
  constraints: string;
}

export interface RawTransaction {
  /** Slot, tick and sequencer flag. As text, it sorts by time. */
  timestamp: string;
  senderPublicKey: string;
  inputs: { outputId: string; unlockData: string }[];
  endorsements: string[];
  outputs: RawOutput[];
}

const VERSION = 1;
const MAX_MEMO_BYTES = 256;
const ADDRESS_LOCK = "4600";
const TAG_ALONG_LOCK = "4a03";
const DELEGATION_LOCK = "6204";
const CHAIN = "4a08";
const MEMO = "460b";

export function decodeTransaction(unsigned: string): RawTransaction {
  const reader = new Reader(unsigned);
  const version = reader.uint(1);
  if (version !== VERSION) {
    throw new RangeError(`its version is ${version}, and this SDK reads ${VERSION}`);
  }
  const transaction = {
    timestamp: reader.bytes(5),
    senderPublicKey: reader.bytes(32),
    inputs: reader.list(2, () => ({ outputId: reader.bytes(33), unlockData: reader.sized() })),
    endorsements: reader.list(1, () => reader.bytes(32)),
    outputs: reader.list(2, () => decodeOutput(reader.sized())),
  };
  reader.expectEnd();
  return transaction;
}

export function decodeOutput(output: string): RawOutput {
  const amount = new Reader(output).bytes(8);
  return { amount: checkAmount(BigInt(`0x${amount}`)), constraints: output.slice(amount.length) };
}

export function encodeTransaction(transaction: RawTransaction): string {
  const { timestamp, senderPublicKey, inputs, endorsements, outputs } = transaction;
  return [
    uint(VERSION, 1) + timestamp + senderPublicKey + uint(inputs.length, 2),
    ...inputs.map((input) => input.outputId + sized(input.unlockData)),
    uint(endorsements.length, 1),
    ...endorsements,
    uint(outputs.length, 2),
    ...outputs.map((output) => sized(uint(output.amount, 8) + output.constraints)),
  ].join("");
}

export function signingPayload(ledgerId: string, unsigned: string): Promise<string> {
  return hash("proxima/tx", ledgerId, unsigned);
}

export async function transactionId(signed: string): Promise<string> {
  return (signed.slice(2, 12) + (await hash("proxima/id", signed))).slice(0, 64);
}

export function chainId(transactionId: string, outputIndex: number): Promise<string> {
  return hash("proxima/chain", transactionId, uint(outputIndex, 1));
}

export function timestamp(slot: number, tick: number): string {
  return uint(slot, 4) + uint(2 * tick, 1);
}

/** An output is charged for its amount, its constraints and its ID. */
export function storageDeposit(output: RawOutput, perByte: bigint): bigint {
  return perByte * BigInt(8 + output.constraints.length / 2 + 33);
}

export function addressConstraints(keyHash: string, memo?: string): string {
  const note = utf8(memo ?? "");
  if (note.length > 2 * MAX_MEMO_BYTES) {
    throw new RangeError(`a memo has at most ${MAX_MEMO_BYTES} bytes, not ${note.length / 2}`);
  }
  return constraints(call(ADDRESS_LOCK, keyHash), ...(note ? [call(MEMO, note)] : []));
}

export function tagAlongConstraints(target: string, sender: string): string {
  return constraints(call(TAG_ALONG_LOCK, target, sender));
}

/** The target, if the output is a bare tag-along that falls back to this sender. */
export function tagAlongTarget(output: RawOutput, sender: string): string | undefined {
  const target = output.constraints.slice(12, 76);
  const matches =
    target.length === 64 && output.constraints === tagAlongConstraints(target, sender);
  return matches ? target : undefined;
}

export function delegationConstraints(
  owner: string,
  target: string,
  epochs: number,
  share: number,
): string {
  const notFrozen = [uint(0, 1), uint(0, 1), uint(0, 4), uint(0, 8)];
  const lock = call(DELEGATION_LOCK, owner, target, uint(epochs, 1), uint(share, 2), ...notFrozen);
  return constraints(lock, call(CHAIN, "", uint(0, 8)));
}

function constraints(...all: string[]): string {
  return uint(all.length, 1) + all.map(sized).join("");
}

function call(prefix: string, ...args: string[]): string {
  const data = (hex: string): string =>
    hex.length / 2 < 127 ? uint(0x80 + hex.length / 2, 1) + hex : `ff${sized(hex)}`;
  return prefix + args.map(data).join("");
}
