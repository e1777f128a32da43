package proxima

import (
	"context"
	"encoding/hex"
	"errors"
	"math"
	"slices"
	"time"
)

const (
	defaultFinalityTimeout = 5 * time.Minute
	maxPollSeconds         = 20
)

// Finality names a final transaction and the branch that added it.
type Finality struct {
	TransactionID string
	BranchID      string
}

// WaitOption changes a default of a wait for finality.
type WaitOption func(*GetTransactionStatusParams)

// WithTheta sets the share of the supply that makes a branch final. By default 2/3.
func WithTheta(theta float64) WaitOption {
	return func(params *GetTransactionStatusParams) { params.Theta = &theta }
}

// WaitForFinality waits until the transaction is final: for five minutes, unless the context has a
// deadline. It fails with a [TransactionFailedError] or an [OutcomeUnknownError].
func (api *API) WaitForFinality(ctx context.Context, id string, options ...WaitOption) (*Finality, error) {
	return api.WaitForAny(ctx, []string{id}, options...)
}

// WaitForAny is [API.WaitForFinality] for one of several, such as those of an [OutcomeUnknownError].
func (api *API) WaitForAny(ctx context.Context, ids []string, options ...WaitOption) (*Finality, error) {
	if len(ids) == 0 {
		return nil, errors.New("there is no transaction to wait for")
	}
	waiting := rivals{api: api, failed: map[string]string{}}
	for _, id := range ids {
		parsed, err := parseHex(id, "a transaction ID", 32)
		if err != nil {
			return nil, err
		}
		waiting.ids = append(waiting.ids, hex.EncodeToString(parsed))
	}
	return waiting.wait(ctx, options)
}

// rivals are transactions of which at most one can become final, oldest first.
type rivals struct {
	api    *API
	ids    []string
	failed map[string]string
	// If this is set, onStalled is called from then on while all are pending. It may add to ids.
	stalledAt time.Time
	onStalled func(context.Context) error
	// If set, it is called for one that the node does not know, as after its restart.
	onUnknown func(ctx context.Context, id string)
}

func (r *rivals) wait(ctx context.Context, options []WaitOption) (*Finality, error) {
	if _, limited := ctx.Deadline(); !limited {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, defaultFinalityTimeout)
		defer cancel()
	}
	params := GetTransactionStatusParams{WaitFor: "final"}
	for _, option := range options {
		option(&params)
	}
	for {
		finality, err := r.look(ctx, params)
		switch {
		case finality != nil:
			return finality, nil
		case !slices.ContainsFunc(r.ids, func(id string) bool { return r.failed[id] == "" }):
			return nil, &TransactionFailedError{r.ids[0], r.failed[r.ids[0]]}
		case err != nil && !isRetryable(err) && problemOf(err).Code != "not_found":
			return nil, &OutcomeUnknownError{slices.Clone(r.ids), err}
		}
		if ended := backOff(ctx, 0); ended != nil {
			return nil, &OutcomeUnknownError{slices.Clone(r.ids), errors.Join(ended, err)}
		}
	}
}

// look takes one look at each that is still open. Only the newest is waited for.
func (r *rivals) look(ctx context.Context, params GetTransactionStatusParams) (*Finality, error) {
	params.TimeoutSeconds = Ptr(r.pollSeconds())
	var unknown error
	included := false
	for _, id := range slices.Backward(r.ids) {
		if r.failed[id] != "" {
			continue
		}
		params.TransactionID = id
		answer, err := r.api.once().GetTransactionStatus(ctx, params)
		if problemOf(err).Code == "not_found" {
			if unknown = err; r.onUnknown != nil {
				r.onUnknown(ctx, id)
			}
			continue
		} else if err != nil {
			return nil, err
		}
		switch answer.Status {
		case "final":
			return &Finality{id, answer.BranchID}, nil
		case "conflicted", "expired":
			r.failed[id] = answer.Status
		case "included":
			included = true
		}
		params.TimeoutSeconds = Ptr[int32](0)
	}
	if !included && len(r.failed) == 0 && !r.stalledAt.IsZero() && time.Now().After(r.stalledAt) {
		return nil, r.onStalled(ctx)
	}
	return nil, unknown
}

func (r *rivals) pollSeconds() int32 {
	if r.stalledAt.IsZero() {
		return maxPollSeconds
	}
	return int32(min(max(math.Ceil(time.Until(r.stalledAt).Seconds()), 1), maxPollSeconds))
}
