import type { Problem } from "./generated/models.js";

/** Any failure of the SDK other than a bad argument, which is a `RangeError` or `TypeError`. */
export class ProximaError extends Error {
  override name = "ProximaError";
}

/** The node answered with an error. Programs should look at `code`. */
export class ApiError extends ProximaError {
  override name = "ApiError";
  readonly code: Problem["code"];
  readonly status: number;
  readonly retryable: boolean;

  constructor(readonly problem: Problem) {
    super(`${problem.code}: ${problem.detail}`);
    this.code = problem.code;
    this.status = problem.status;
    this.retryable = problem.retryable;
  }
}

/** No usable answer came, so the node may or may not have acted on the request. */
export class TransportError extends ProximaError {
  override name = "TransportError";
}

/** The node built something other than what was asked for. Nothing was signed. */
export class UnsafeTransactionError extends ProximaError {
  override name = "UnsafeTransactionError";

  constructor(reason: string) {
    super(`refusing to sign: ${reason}`);
  }
}

/** The transaction will never be final, so it is safe to pay again. */
export class TransactionFailedError extends ProximaError {
  override name = "TransactionFailedError";

  constructor(
    readonly transactionId: string,
    readonly status: string,
  ) {
    super(`transaction ${transactionId} is ${status} and will never be final`);
  }
}

/** One of `transactionIds` may still become final: do not pay again, but wait for them. */
export class OutcomeUnknownError extends ProximaError {
  override name = "OutcomeUnknownError";

  constructor(
    readonly transactionIds: string[],
    cause: unknown,
  ) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    super(`${transactionIds.join(" or ")} may still become final: ${reason}`, { cause });
  }
}

/** A proof does not lead to the trusted state root. */
export class InvalidProofError extends ProximaError {
  override name = "InvalidProofError";
}

export function isRetryable(error: unknown): boolean {
  return error instanceof TransportError || (error instanceof ApiError && error.retryable);
}
