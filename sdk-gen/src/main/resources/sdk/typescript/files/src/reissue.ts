// Sending a payment through another sequencer. The copy is made here and spends the same inputs,
// so the ledger lets at most one of the two happen, whatever a node says.
import { parseHex } from "./bytes.js";
import type { Checked } from "./check.js";
import type { Api } from "./generated/api.js";
import type { Sequencer } from "./generated/models.js";
import {
  encodeTransaction,
  storageDeposit,
  tagAlongConstraints,
  timestamp,
} from "./transaction.js";

/** A live sequencer whose fee the transaction can pay: the least tried, and then the cheapest. */
export async function chooseTarget(
  api: Api,
  limit: bigint,
  tried: string[],
): Promise<Sequencer | undefined> {
  const tries = ({ sequencerId }: Sequencer): number =>
    tried.filter((id) => id === sequencerId).length;
  const { items } = await api.listSequencers({ limit: 1000 });
  return items
    .filter((sequencer) => sequencer.live && sequencer.minimumFee <= limit)
    .sort((a, b) => tries(a) - tries(b) || Number(a.minimumFee - b.minimumFee))[0];
}

/** A higher fee must come out of the change, which has to keep its storage deposit. */
export function feeLimit({ fee, change }: Checked, maxFee: bigint, depositPerByte: bigint): bigint {
  const spare = change ? change.amount - storageDeposit(change, depositPerByte) : 0n;
  const limit = fee.amount + (spare > 0n ? spare : 0n);
  return limit < maxFee ? limit : maxFee;
}

/** The unsigned bytes of the same transaction, for that sequencer and at the present time. */
export async function redirect(
  api: Api,
  first: Checked,
  sender: string,
  target: Sequencer,
): Promise<string> {
  const { transaction, fee, change } = first;
  const { slot, tick } = await api.getLedgerTime();
  const now = timestamp(slot, tick);
  const raise = target.minimumFee > fee.amount ? target.minimumFee - fee.amount : 0n;
  const constraints = tagAlongConstraints(
    parseHex(target.sequencerId, "a sequencer ID", 32),
    sender,
  );
  return encodeTransaction({
    ...transaction,
    timestamp: now > transaction.timestamp ? now : transaction.timestamp,
    outputs: transaction.outputs.map((output) => {
      if (output === fee) {
        return { amount: fee.amount + raise, constraints };
      }
      return output === change ? { ...output, amount: output.amount - raise } : output;
    }),
  });
}
