import { parseHex, toBytes, toHex } from "./bytes.js";
import { check, type Checked, type Intent } from "./check.js";
import { ApiError, isRetryable, OutcomeUnknownError } from "./errors.js";
import { awaitFinality, type Finality, type Rivals, type WaitOptions } from "./finality.js";
import type { Api } from "./generated/api.js";
import type { Ledger } from "./generated/models.js";
import type { Signer } from "./key.js";
import { chooseTarget, feeLimit, redirect } from "./reissue.js";
import * as encoding from "./transaction.js";
import { backOff } from "./transport.js";

export interface Receipt extends Finality {
  fee: bigint;
  /** For a delegation, its ID. */
  chainId?: string;
}

/** A transaction that a node has accepted. */
export interface SentTransaction {
  /** Of the first issue. The receipt names the one that became final. */
  readonly transactionId: string;
  readonly fee: bigint;
  /**
   * Waits until it is final, and issues it again through another sequencer if it stays pending.
   * Throws `TransactionFailedError` or `OutcomeUnknownError`.
   */
  waitForFinality(options?: WaitOptions): Promise<Receipt>;
}

export interface Sending {
  api: Api;
  ledger: Ledger;
  signer: Signer;
  intent: Intent;
  startsChain: boolean;
  reissueAfterSlots: number;
  onSigned?: (transactionId: string, transaction: string) => void | Promise<void>;
}

interface Issue extends Checked {
  id: string;
  signed: string;
}

const SUBMIT_TRIES = 4;

/** Checks, signs and submits. */
export async function send(sending: Sending, unsigned: string): Promise<SentTransaction> {
  const first = await sign(sending, check(unsigned, sending.intent));
  await submit(sending.api, first);
  const issues = new Issues(sending, first);
  return {
    transactionId: first.id,
    fee: first.fee.amount,
    waitForFinality: async (options = {}) =>
      issues.receipt(await awaitFinality(sending.api, issues, options)),
  };
}

async function sign({ ledger, signer, onSigned }: Sending, checked: Checked): Promise<Issue> {
  const unsigned = encoding.encodeTransaction(checked.transaction);
  const payload = await encoding.signingPayload(ledger.ledgerId, unsigned);
  const signed = unsigned + parseHex(toHex(await signer.sign(toBytes(payload))), "a signature", 64);
  const id = await encoding.transactionId(signed);
  await onSigned?.(id, signed);
  return { ...checked, id, signed };
}

/** Throws an `ApiError` only if the node refused every try, so that none can have got through. */
async function submit(api: Api, issue: Issue): Promise<void> {
  let mayHaveArrived = false;
  for (let tries = 1; ; tries++) {
    try {
      await api.submitTransaction({ transaction: issue.signed }, { retries: 0 });
      return;
    } catch (error) {
      mayHaveArrived ||= !(error instanceof ApiError && error.status < 500);
      if (tries === SUBMIT_TRIES || !isRetryable(error)) {
        throw mayHaveArrived ? new OutcomeUnknownError([issue.id], error) : error;
      }
      await backOff(tries - 1);
    }
  }
}

/** Every issue of one transaction. */
class Issues implements Rivals {
  stalledAt = 0;
  readonly #all: Issue[];
  readonly #tried: string[];
  #patienceMillis: number;

  constructor(
    private readonly sending: Sending,
    private readonly first: Issue,
  ) {
    const { ledger, reissueAfterSlots } = sending;
    this.#all = [first];
    this.#tried = [first.target];
    this.#patienceMillis = reissueAfterSlots * ledger.ticksPerSlot * ledger.tickMillis;
    this.stalledAt = Date.now() + this.#patienceMillis;
  }

  get ids(): string[] {
    return this.#all.map((issue) => issue.id);
  }

  async onStalled(): Promise<void> {
    const { api, ledger, intent } = this.sending;
    // If the whole network is slow, more copies only add to its load.
    this.#patienceMillis *= 2;
    this.stalledAt = Date.now() + this.#patienceMillis;
    const limit = feeLimit(this.first, intent.maxFee, ledger.storageDepositPerByte);
    const target = await chooseTarget(api, limit, this.#tried);
    if (!target) {
      return;
    }
    this.#tried.push(target.sequencerId);
    const unsigned = await redirect(api, this.first, intent.senderHash, target);
    const issue = await sign(this.sending, check(unsigned, { ...intent, target: undefined }));
    this.#all.push(issue);
    await submit(api, issue).catch((error: unknown) => {
      if (error instanceof ApiError) {
        this.#all.splice(this.#all.indexOf(issue), 1);
      }
    });
  }

  async onUnknown(id: string): Promise<void> {
    const transaction = this.#find(id).signed;
    // A refusal now says nothing of the copies that other nodes hold, so the wait goes on.
    await this.sending.api
      .submitTransaction({ transaction }, { retries: 0 })
      .catch(() => undefined);
  }

  async receipt(finality: Finality): Promise<Receipt> {
    const { id, fee, asked, transaction } = this.#find(finality.transactionId);
    const index = transaction.outputs.findIndex((output) => output === asked[0]);
    const chain = this.sending.startsChain && { chainId: await encoding.chainId(id, index) };
    return { ...finality, fee: fee.amount, ...chain };
  }

  #find(id: string): Issue {
    return this.#all.find((issue) => issue.id === id) ?? this.first;
  }
}
