import { parseHex } from "./bytes.js";
import { ApiError, ProximaError, TransportError } from "./errors.js";
import { followFeed, type FeedParams } from "./feed.js";
import { awaitFinality, type Finality, type WaitOptions } from "./finality.js";
import { Api, type Operations } from "./generated/api.js";
import type { FeedEvent } from "./generated/models.js";
import { routes } from "./generated/shapes.js";
import { isRecord, revive } from "./json.js";
import { isProblem, Transport } from "./transport.js";
import type { CallOptions, ClientOptions, HttpCall } from "./transport.js";

type Name = keyof Operations;
type Result<N extends Name> = Operations[N]["result"];

/** A method's name and its parameters. */
export type BatchCall = { [N in Name]: readonly [N, Operations[N]["params"]] }[Name];
export type BatchResults<Calls extends readonly BatchCall[]> = {
  -readonly [I in keyof Calls]: Result<Calls[I][0]> | ApiError;
};

/** A node's API over REST. */
export class Client extends Api {
  /** The same operations over JSON-RPC. */
  readonly rpc: Api;
  readonly #transport: Transport;

  constructor(url = "http://127.0.0.1:8640", options: ClientOptions = {}) {
    super();
    this.#transport = new Transport(url, options);
    this.rpc = new JsonRpcApi(this.#transport);
  }

  /** Makes the calls in one JSON-RPC request. Each gives its result or its error, in order. */
  async batch<const Calls extends readonly BatchCall[]>(
    calls: Calls,
    options: CallOptions = {},
  ): Promise<BatchResults<Calls>> {
    const body = calls.map(([method, params], id) => ({ jsonrpc: "2.0", id, method, params }));
    const read = (answer: unknown): unknown[] => {
      if (!Array.isArray(answer)) {
        throw errorOf(answer);
      }
      const replies = new Map(answer.filter(isRecord).map((reply) => [reply.id, reply]));
      return calls.map(([method], id) => outcomeOf(replies.get(id), method));
    };
    const results = calls.length ? await this.#transport.send(rpcCall(body), options, read) : [];
    return results as BatchResults<Calls>;
  }

  /**
   * Waits until the transaction is final; or one of several, such as those of an
   * `OutcomeUnknownError`. Throws `TransactionFailedError` or `OutcomeUnknownError`.
   */
  async waitForFinality(ids: string | string[], options: WaitOptions = {}): Promise<Finality> {
    const all = [ids].flat().map((id) => parseHex(id, "a transaction ID", 32));
    if (all.length === 0) {
      throw new RangeError("there is no transaction to wait for");
    }
    return awaitFinality(this, { ids: all }, options);
  }

  /** The feed's events without end. After a lost connection it resumes where it was. */
  followFeed(params: FeedParams = {}, options: CallOptions = {}): AsyncGenerator<FeedEvent> {
    return followFeed(this, params, options);
  }

  protected async invoke<N extends Name>(
    name: N,
    params: object,
    options: CallOptions = {},
  ): Promise<Result<N>> {
    const route = routes[name];
    const call = {
      ...route,
      ...(route.hasBody ? { body: params } : { path: withParams(route.path, params) }),
      waitSeconds: waitSeconds(params),
    };
    return this.#transport.send(
      call,
      options,
      (answer) => revive(answer, route.result) as Result<N>,
    );
  }
}

class JsonRpcApi extends Api {
  constructor(private readonly transport: Transport) {
    super();
  }

  protected async invoke<N extends Name>(
    method: N,
    params: object,
    options: CallOptions = {},
  ): Promise<Result<N>> {
    const request = { jsonrpc: "2.0", id: 0, method, params };
    return this.transport.send({ ...rpcCall([request]), body: request }, options, (reply) => {
      const outcome = outcomeOf(reply, method);
      if (outcome instanceof ProximaError) {
        throw outcome;
      }
      return outcome as Result<N>;
    });
  }
}

function rpcCall(requests: { method: Name; params: object }[]): HttpCall {
  return {
    method: "POST",
    path: "/rpc",
    body: requests,
    repeatable: requests.every(({ method }) => routes[method].repeatable),
    admin: requests.some(({ method }) => routes[method].admin),
    waitSeconds: requests.reduce((sum, { params }) => sum + waitSeconds(params), 0),
  };
}

function outcomeOf(reply: unknown, method: Name): unknown {
  return isRecord(reply) && "result" in reply
    ? revive(reply.result, routes[method].result)
    : errorOf(reply);
}

function errorOf(reply: unknown): ApiError {
  if (isRecord(reply) && isRecord(reply.error) && isProblem(reply.error.data)) {
    return new ApiError(reply.error.data);
  }
  throw new TransportError("the node's JSON-RPC answer has neither a result nor an error");
}

function withParams(template: string, params: object): string {
  const query = new URLSearchParams();
  let path = template;
  for (const [name, value] of Object.entries(params) as [string, unknown][]) {
    for (const item of [value ?? []].flat().map(String)) {
      if (template.includes(`{${name}}`)) {
        path = path.replace(`{${name}}`, encodeURIComponent(item) || `{${name}}`);
      } else {
        query.append(name, item);
      }
    }
  }
  const missing = /\{(\w+)\}/.exec(path);
  if (missing) {
    throw new TypeError(`${missing[1]} is missing`);
  }
  return `${path}?${query.toString()}`.replace(/\?$/, "");
}

/** With `waitFor` alone, the node waits for 30 s. */
function waitSeconds(params: { timeoutSeconds?: number; waitFor?: string }): number {
  return params.timeoutSeconds ?? (params.waitFor ? 30 : 0);
}
