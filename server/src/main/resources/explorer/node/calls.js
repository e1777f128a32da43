import { keep, recall } from "../storage.js";

const TIMEOUT_MILLIS = 20_000;

/** A refusal by the node, with the API's `code`, or `unreachable` if it gave no answer. */
export class NodeError extends Error {
  /**
   * @param {string} code
   * @param {string} detail
   */
  constructor(code, detail, retryable = false) {
    super(detail);
    this.code = code;
    this.retryable = retryable;
  }
}

export const apiKey = () => recall("sessionStorage", "apiKey") ?? "";

/** @param {string} typed */
export const useApiKey = (typed) => keep("sessionStorage", "apiKey", typed);

/**
 * Calls an operation over JSON-RPC, where "not found" is an answer and not a failed request.
 * @template {Method} M
 * @param {M} method
 * @param {ParametersOf<M>} [params]
 * @returns {Promise<ResultOf<M>>}
 */
export async function call(method, params) {
  const answer = await fetch("/rpc", {
    method: "POST",
    headers: { "Content-Type": "application/json", ...(apiKey() && { "X-API-Key": apiKey() }) },
    body: JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }),
    signal: AbortSignal.timeout(TIMEOUT_MILLIS),
  })
    .then((response) => response.json())
    .catch(() => ({}));
  if (answer.result) return answer.result;
  /** @type {Partial<Api["Problem"]>} */
  const {
    code = "unreachable",
    detail = "The node does not answer.",
    retryable = true,
    field,
  } = answer.error?.data ?? answer;
  // A visitor never typed the name of the field at fault.
  throw new NodeError(code, detail.replace(`${field}: `, ""), retryable);
}

/**
 * For a part of a page that may rightly be missing.
 * @template T
 * @param {Promise<T>} answer
 * @returns {Promise<T | undefined>}
 */
export function ifFound(answer) {
  return answer.catch((error) => {
    if (["not_found", "branch_not_found"].includes(error.code)) return undefined;
    throw error;
  });
}

/**
 * Remembers the newest answers that can no longer change.
 * @template K, T
 * @param {(key: K) => Promise<T>} ask
 * @returns {(key: K) => Promise<T>}
 */
export function remembering(ask, capacity = 64) {
  const known = new Map();
  return async (key) => {
    const answer = known.get(key) ?? (await ask(key));
    known.set(key, answer);
    if (known.size > capacity) known.delete(known.keys().next().value);
    return answer;
  };
}
