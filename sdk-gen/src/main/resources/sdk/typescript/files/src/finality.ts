import { ApiError, isRetryable, OutcomeUnknownError, TransactionFailedError } from "./errors.js";
import type { Api } from "./generated/api.js";
import { backOff } from "./transport.js";

export interface WaitOptions {
  /** The share of the supply that makes a branch final. By default 2/3. */
  theta?: number;
  /** By default five minutes. */
  timeoutMillis?: number;
  signal?: AbortSignal;
}

export interface Finality {
  transactionId: string;
  /** The branch that added it. */
  branchId: string;
}

/** Transactions of which at most one can become final, oldest first. */
export interface Rivals {
  readonly ids: string[];
  /** When `onStalled` is next due, in milliseconds since the epoch. */
  readonly stalledAt?: number;
  /** Called while all are pending. It may add to `ids`. */
  onStalled?(): Promise<void>;
  /** Called for one that the node does not know, as after its restart. */
  onUnknown?(id: string): Promise<void>;
}

const MAX_POLL_SECONDS = 20;

export async function awaitFinality(
  api: Api,
  rivals: Rivals,
  options: WaitOptions,
): Promise<Finality> {
  const { theta, signal, timeoutMillis = 300_000 } = options;
  const deadline = Date.now() + timeoutMillis;
  const failed = new Map<string, TransactionFailedError>();
  let trouble: unknown;

  /** One look at each that is still open. Only the newest is waited for. */
  const look = async (): Promise<Finality | undefined> => {
    const wait = (Math.min(deadline, rivals.stalledAt ?? Infinity) - Date.now()) / 1000;
    let timeoutSeconds = Math.min(Math.max(Math.ceil(wait), 1), MAX_POLL_SECONDS);
    let isIncluded = false;
    for (const transactionId of rivals.ids.filter((id) => !failed.has(id)).reverse()) {
      try {
        const params = { transactionId, theta, waitFor: "final", timeoutSeconds } as const;
        const { status, branchId = "" } = await api.getTransactionStatus(params, {
          signal,
          retries: 0,
        });
        if (status === "final") {
          return { transactionId, branchId };
        }
        if (status === "conflicted" || status === "expired") {
          failed.set(transactionId, new TransactionFailedError(transactionId, status));
        }
        isIncluded ||= status === "included";
        timeoutSeconds = 0;
      } catch (error) {
        if (!(error instanceof ApiError && error.code === "not_found")) {
          throw error;
        }
        trouble = error;
        await rivals.onUnknown?.(transactionId);
      }
    }
    if (!isIncluded && failed.size === 0 && Date.now() >= (rivals.stalledAt ?? Infinity)) {
      await rivals.onStalled?.();
    }
    return undefined;
  };

  for (let isFirst = true; ; isFirst = false) {
    try {
      if (!isFirst) {
        await backOff(0, signal);
      }
      trouble = undefined;
      const finality = await look();
      if (finality) {
        return finality;
      }
    } catch (error) {
      if (!isRetryable(error)) {
        throw new OutcomeUnknownError([...rivals.ids], error);
      }
      trouble = error;
    }
    const [failure] = failed.values();
    if (failure && rivals.ids.every((id) => failed.has(id))) {
      throw failure;
    }
    if (Date.now() >= deadline) {
      throw new OutcomeUnknownError(
        [...rivals.ids],
        trouble ?? `not yet after ${timeoutMillis} ms`,
      );
    }
  }
}
