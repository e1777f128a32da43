// The check before signing. Inputs need none: the ledger makes them add up to the outputs, so
// whatever is not asked for and is not the fee must come back as change.
import { formatProx } from "./amount.js";
import { parseHex } from "./bytes.js";
import { UnsafeTransactionError } from "./errors.js";
import { addressConstraints, decodeTransaction, tagAlongTarget } from "./transaction.js";
import type { RawOutput, RawTransaction } from "./transaction.js";

/** What the user agreed to. */
export interface Intent {
  senderPublicKey: string;
  senderHash: string;
  outputs: RawOutput[];
  maxFee: bigint;
  target?: string;
}

/** A transaction that does what was asked. `asked`, `fee` and `change` are among its outputs. */
export interface Checked {
  transaction: RawTransaction;
  asked: RawOutput[];
  fee: RawOutput;
  change?: RawOutput;
  target: string;
}

export function check(unsigned: string, intent: Intent): Checked {
  const transaction = decode(unsigned);
  checkForm(transaction, intent);
  const rest = new Set(transaction.outputs);
  const take = (matches: (output: RawOutput) => boolean): RawOutput | undefined => {
    const output = [...rest].find(matches);
    return output && rest.delete(output) ? output : undefined;
  };

  const asked = intent.outputs.map(
    ({ amount, constraints }, index) =>
      take((output) => output.amount === amount && output.constraints === constraints) ??
      refuse(`output ${index} of those asked for is missing or altered`),
  );
  const fee = take((output) => tagAlongTarget(output, intent.senderHash) !== undefined);
  const target = fee && tagAlongTarget(fee, intent.senderHash);
  const change = take((output) => output.constraints === addressConstraints(intent.senderHash));
  for (const { amount } of rest) {
    refuse(`it has an output of ${formatProx(amount)} PROX that was not asked for`);
  }
  if (!fee || !target) {
    refuse("it pays no sequencer");
  }
  if (fee.amount > intent.maxFee) {
    refuse(
      `its fee of ${formatProx(fee.amount)} PROX is above the cap, ${formatProx(intent.maxFee)}`,
    );
  }
  if (intent.target !== undefined && target !== intent.target) {
    refuse(`its fee goes to sequencer ${target}, not ${intent.target}`);
  }
  return { transaction, asked, fee, change, target };
}

function decode(unsigned: string): RawTransaction {
  try {
    return decodeTransaction(parseHex(unsigned, "the transaction"));
  } catch (error) {
    return refuse(`it cannot be decoded: ${(error as Error).message}`);
  }
}

function checkForm(transaction: RawTransaction, intent: Intent): void {
  if (transaction.senderPublicKey !== intent.senderPublicKey) {
    refuse("it names another sender");
  }
  if (parseInt(transaction.timestamp, 16) % 2 === 1 || transaction.endorsements.length > 0) {
    refuse("it is a sequencer's transaction");
  }
  if (transaction.inputs.length === 0) {
    refuse("it has no inputs");
  }
  if (transaction.inputs.some((input) => input.unlockData !== "")) {
    refuse("an input has unlock data, which could end a chain or open a covenant");
  }
}

function refuse(reason: string): never {
  throw new UnsafeTransactionError(reason);
}
