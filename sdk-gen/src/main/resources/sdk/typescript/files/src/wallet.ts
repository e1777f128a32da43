import { formatAddress, parseAddress } from "./address.js";
import { checkAmount, prox } from "./amount.js";
import { hash, parseHex } from "./bytes.js";
import { ProximaError, UnsafeTransactionError } from "./errors.js";
import type { Api } from "./generated/api.js";
import type { Balance, BuiltTransaction, Ledger, Payment } from "./generated/models.js";
import type { Signer } from "./key.js";
import { send, type SentTransaction } from "./sent.js";
import { addressConstraints, delegationConstraints, signingPayload } from "./transaction.js";
import type { RawOutput } from "./transaction.js";

export interface SendOptions {
  /** The highest fee to sign. By default 1 PROX. */
  maxFee?: bigint;
  /** The sequencer to try first. By default the node chooses. */
  tagAlongSequencerId?: string;
  /** How long it may be pending before it is issued again. By default 4; `Infinity` for never. */
  reissueAfterSlots?: number;
  /** Gets each issue before the node does. Store the IDs to learn the outcome after a crash. */
  onSigned?: (transactionId: string, transaction: string) => void | Promise<void>;
}

export interface WalletOptions extends SendOptions {
  /** The ledger to sign for. Without it, the node's word is taken. */
  ledgerId?: string;
}

export interface DelegationTerms {
  sequencerId: string;
  amount: bigint;
  /** By default the longest freeze that the ledger allows. */
  maxFreezeEpochs?: number;
  /** The least share of the inflation to accept, in thousandths. By default 900. */
  minSharePermille?: number;
}

type Build = (common: {
  senderPublicKey: string;
  tagAlongSequencerId?: string;
}) => Promise<BuiltTransaction>;

/** Pays from one key. The node builds each transaction, and the wallet checks it before signing. */
export class Wallet {
  readonly address: string;
  #turn: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly api: Api,
    private readonly signer: Signer,
    readonly ledger: Ledger,
    private readonly keyHash: string,
    private readonly defaults: SendOptions,
  ) {
    this.address = formatAddress(keyHash, ledger.addressPrefix);
  }

  static async open(api: Api, signer: Signer, options: WalletOptions = {}): Promise<Wallet> {
    const keyHash = await hash("", parseHex(signer.publicKey, "a public key", 32));
    const ledger = await api.getLedger();
    const ledgerId = parseHex(ledger.ledgerId, "the node's ledger ID", 32);
    if (
      options.ledgerId !== undefined &&
      parseHex(options.ledgerId, "a ledger ID", 32) !== ledgerId
    ) {
      throw new ProximaError(`the node follows ledger ${ledgerId}, not ${options.ledgerId}`);
    }
    return new Wallet(api, signer, { ...ledger, ledgerId }, keyHash, options);
  }

  balance(at?: string): Promise<Balance> {
    return this.api.getBalance({ address: this.address, at });
  }

  /** Makes one or several payments in one transaction. */
  async transfer(
    payment: Payment | Payment[],
    options: SendOptions = {},
  ): Promise<SentTransaction> {
    const prefix = this.ledger.addressPrefix;
    const payments = [payment]
      .flat()
      .map((one) => ({ ...one, memo: one.memo === "" ? undefined : one.memo }));
    const outputs = payments.map(({ to, amount, memo }) => ({
      amount: checkAmount(amount),
      constraints: addressConstraints(parseAddress(to, prefix), memo),
    }));
    return this.#send(outputs, false, options, (common) =>
      this.api.buildTransfer({ ...common, payments }),
    );
  }

  /** Lends tokens to a sequencer. The receipt has the delegation's `chainId`. */
  async delegate(terms: DelegationTerms, options: SendOptions = {}): Promise<SentTransaction> {
    const { amount, maxFreezeEpochs = this.ledger.maxFreezeEpochs, minSharePermille = 900 } = terms;
    const target = parseHex(terms.sequencerId, "a sequencer ID", 32);
    const constraints = delegationConstraints(
      this.keyHash,
      target,
      maxFreezeEpochs,
      minSharePermille,
    );
    return this.#send([{ amount: checkAmount(amount), constraints }], true, options, (common) =>
      this.api.buildDelegation({ ...terms, ...common, maxFreezeEpochs, minSharePermille }),
    );
  }

  #send(
    outputs: RawOutput[],
    startsChain: boolean,
    options: SendOptions,
    build: Build,
  ): Promise<SentTransaction> {
    const { api, ledger, signer, defaults } = this;
    const named = options.tagAlongSequencerId ?? defaults.tagAlongSequencerId;
    const intent = {
      senderPublicKey: parseHex(signer.publicKey, "a public key", 32),
      senderHash: this.keyHash,
      outputs,
      maxFee: checkAmount(options.maxFee ?? defaults.maxFee ?? prox(1)),
      target: named === undefined ? undefined : parseHex(named, "a sequencer ID", 32),
    };
    const reissueAfterSlots = options.reissueAfterSlots ?? defaults.reissueAfterSlots ?? 4;
    if (!(reissueAfterSlots >= 1)) {
      throw new RangeError("reissueAfterSlots is at least 1, or Infinity for never");
    }
    const onSigned = options.onSigned ?? defaults.onSigned;
    // The node skips only the outputs that it has seen spent, so one transaction goes at a time.
    const sent = this.#turn.then(async () => {
      const built = await build({
        senderPublicKey: intent.senderPublicKey,
        tagAlongSequencerId: intent.target,
      });
      if (
        built.signingPayload !== (await signingPayload(ledger.ledgerId, built.unsignedTransaction))
      ) {
        throw new UnsafeTransactionError(
          "the node's signing payload is for other bytes or another ledger",
        );
      }
      const sending = { api, ledger, signer, intent, startsChain, reissueAfterSlots, onSigned };
      return send(sending, built.unsignedTransaction);
    });
    this.#turn = sent.catch(() => undefined);
    return sent;
  }
}
