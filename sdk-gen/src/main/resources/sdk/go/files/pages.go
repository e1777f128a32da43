package proxima

import (
	"context"
	"iter"
)

const feedPollSeconds = 25

type page[Item any] struct {
	Items      []Item `json:"items"`
	NextCursor string `json:"nextCursor"`
}

// walk yields the items of every page, and ends after an error. A page may be empty before the last.
func walk[Item any](start string, fetch func(cursor string) (*page[Item], error)) iter.Seq2[Item, error] {
	return func(yield func(Item, error) bool) {
		for cursor := start; ; {
			next, err := fetch(cursor)
			if err != nil {
				var none Item
				yield(none, err)
				return
			}
			for _, item := range next.Items {
				if !yield(item, nil) {
					return
				}
			}
			if cursor = next.NextCursor; cursor == "" {
				return
			}
		}
	}
}

// FollowFeed yields the events of [API.GetFeed] until the context ends. After a lost connection it
// resumes where it was.
func (api *API) FollowFeed(ctx context.Context, params GetFeedParams) iter.Seq2[FeedEvent, error] {
	if params.Cursor != "" {
		params.After = ""
	}
	return walk("", func(cursor string) (*page[FeedEvent], error) {
		next := params
		if cursor == "" {
			// The first call does not wait: it fixes the starting point, and a wrong URL fails here.
			next.TimeoutSeconds = nil
			return invoke[page[FeedEvent]](ctx, api, "getFeed", next)
		}
		next.Cursor, next.After, next.TimeoutSeconds = cursor, "", Ptr[int32](feedPollSeconds)
		for failures := 0; ; failures++ {
			events, err := invoke[page[FeedEvent]](ctx, api.once(), "getFeed", next)
			if !isRetryable(err) {
				return events, err
			}
			if err := backOff(ctx, failures); err != nil {
				return nil, err
			}
		}
	})
}
