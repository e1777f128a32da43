import { isRetryable } from "./errors.js";
import type { Api } from "./generated/api.js";
import type { FeedEvent, FeedPage, GetFeedParams } from "./generated/models.js";
import { backOff, type CallOptions } from "./transport.js";

export type FeedParams = Omit<GetFeedParams, "timeoutSeconds">;

const POLL_SECONDS = 25;

export async function* followFeed(
  api: Api,
  params: FeedParams,
  options: CallOptions,
): AsyncGenerator<FeedEvent> {
  // The first call does not wait: it fixes the starting point, and a wrong URL fails here.
  let page = await api.getFeed(
    { ...params, after: params.cursor ? undefined : params.after },
    options,
  );
  for (;;) {
    yield* page.items;
    const next = { ...params, after: undefined, cursor: page.nextCursor };
    page = await poll(api, { ...next, timeoutSeconds: POLL_SECONDS }, options);
  }
}

async function poll(api: Api, params: GetFeedParams, options: CallOptions): Promise<FeedPage> {
  for (let failures = 0; ; failures++) {
    try {
      return await api.getFeed(params, { ...options, retries: 0 });
    } catch (error) {
      if (!isRetryable(error)) {
        throw error;
      }
      await backOff(failures, options.signal);
    }
  }
}
