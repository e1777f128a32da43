import { ApiError, isRetryable, TransportError } from "./errors.js";
import type { Problem } from "./generated/models.js";
import { isRecord, stringify } from "./json.js";

export interface CallOptions {
  signal?: AbortSignal;
  /** For each try, on top of any wait that the call asks of the node. By default 30,000. */
  timeoutMillis?: number;
  /** How often to repeat a failed call that is safe to repeat. By default 3. */
  retries?: number;
}

export interface ClientOptions extends Omit<CallOptions, "signal"> {
  apiKey?: string;
  /** Sent with administrative operations only. */
  adminToken?: string;
  fetch?: typeof fetch;
}

export interface HttpCall {
  method: string;
  path: string;
  body?: unknown;
  repeatable: boolean;
  admin: boolean;
  /** How long the node may hold its answer back. */
  waitSeconds: number;
}

/** HTTP with time-outs and retries. */
export class Transport {
  readonly #url: string;
  readonly #options: ClientOptions;

  constructor(url: string, options: ClientOptions) {
    if (!/^https?:\/\/[^/]/i.test(url.trim())) {
      throw new RangeError(`a node's URL starts with http:// or https://, unlike '${url}'`);
    }
    this.#url = url.trim().replace(/\/+$/, "");
    this.#options = options;
  }

  /** `read` turns the parsed answer into the result, or throws the error that it holds. */
  async send<Result>(
    call: HttpCall,
    options: CallOptions,
    read: (answer: unknown) => Result,
  ): Promise<Result> {
    const retries = call.repeatable ? (options.retries ?? this.#options.retries ?? 3) : 0;
    for (let failures = 0; ; failures++) {
      try {
        return read(await this.#exchange(call, options));
      } catch (error) {
        if (failures >= retries || !isRetryable(error)) {
          throw error;
        }
        await backOff(failures, options.signal);
      }
    }
  }

  async #exchange(call: HttpCall, { signal, timeoutMillis }: CallOptions): Promise<unknown> {
    const limit =
      (timeoutMillis ?? this.#options.timeoutMillis ?? 30_000) + 1000 * call.waitSeconds;
    const stop = new AbortController();
    const abort = (): void => {
      stop.abort(new Error(`no answer within ${limit} ms`));
    };
    signal?.throwIfAborted();
    signal?.addEventListener("abort", abort);
    const timer = setTimeout(abort, limit);
    try {
      const response = await (this.#options.fetch ?? fetch)(this.#url + call.path, {
        method: call.method,
        headers: this.#headers(call),
        body: call.body === undefined ? undefined : stringify(call.body),
        // A redirect would take the keys in the headers to another host.
        redirect: "error",
        signal: stop.signal,
      });
      return parse(response, await response.text());
    } catch (cause) {
      signal?.throwIfAborted();
      throw cause instanceof ApiError
        ? cause
        : new TransportError(`${this.#url}: ${describe(cause)}`, { cause });
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    }
  }

  #headers(call: HttpCall): Record<string, string> {
    const { apiKey, adminToken } = this.#options;
    return {
      ...(call.body !== undefined && { "content-type": "application/json" }),
      ...(apiKey && { "x-api-key": apiKey }),
      ...(adminToken && call.admin && { authorization: `Bearer ${adminToken}` }),
    };
  }
}

export function isProblem(value: unknown): value is Problem {
  return isRecord(value) && typeof value.code === "string" && typeof value.detail === "string";
}

/** Waits longer after each failure, up to 8 s, with jitter so that clients do not come in step. */
export async function backOff(failures: number, signal?: AbortSignal): Promise<void> {
  signal?.throwIfAborted();
  await new Promise<void>((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", wake);
      resolve();
    };
    const timer = setTimeout(wake, 250 * 2 ** Math.min(failures, 4) * (1 + Math.random()));
    signal?.addEventListener("abort", wake);
  });
  signal?.throwIfAborted();
}

function parse(response: Response, text: string): unknown {
  let answer: unknown;
  try {
    answer = JSON.parse(text);
  } catch {
    answer = undefined;
  }
  if (response.ok && answer !== undefined) {
    return answer;
  }
  throw isProblem(answer)
    ? new ApiError(answer)
    : new Error(`HTTP ${response.status} with an answer that is not a node's`);
}

function describe(error: unknown): string {
  if (!(error instanceof Error)) {
    return String(error);
  }
  return error.cause instanceof Error && error.cause.message ? error.cause.message : error.message;
}
