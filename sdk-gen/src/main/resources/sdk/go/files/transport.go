package proxima

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"time"
)

// transport is HTTP with time-outs and retries.
type transport struct {
	url        string
	http       *http.Client
	timeout    time.Duration
	retries    int
	apiKey     string
	adminToken string
}

type httpCall struct {
	route
	body any
	// How long the node may hold its answer back.
	wait time.Duration
}

// send gives the answer to read, which decodes it or returns the error that it holds.
func (t *transport) send(ctx context.Context, call httpCall, read func([]byte) error) error {
	for failures := 0; ; failures++ {
		answer, err := t.exchange(ctx, call)
		if err == nil {
			err = read(answer)
		}
		if failures >= t.retries || !call.repeatable || !isRetryable(err) {
			return err
		}
		if err := backOff(ctx, failures); err != nil {
			return err
		}
	}
}

func (t *transport) exchange(ctx context.Context, call httpCall) ([]byte, error) {
	limited, cancel := context.WithTimeout(ctx, t.timeout+call.wait)
	defer cancel()
	request, err := t.request(limited, call)
	if err != nil {
		return nil, err
	}
	var answer []byte
	response, err := t.http.Do(request)
	if err == nil {
		defer response.Body.Close()
		answer, err = io.ReadAll(response.Body)
	}
	switch {
	case err != nil && ctx.Err() != nil:
		return nil, ctx.Err()
	case err != nil:
		return nil, fmt.Errorf("%w: %w", ErrTransport, err)
	case response.StatusCode < 300:
		return answer, nil
	}
	var problem Problem
	if json.Unmarshal(answer, &problem) != nil || problem.Code == "" {
		return nil, fmt.Errorf("%w: HTTP %d from %s", ErrTransport, response.StatusCode, t.url)
	}
	return nil, &APIError{problem}
}

func (t *transport) request(ctx context.Context, call httpCall) (*http.Request, error) {
	var body bytes.Buffer
	if call.hasBody {
		if err := json.NewEncoder(&body).Encode(call.body); err != nil {
			return nil, err
		}
	}
	request, err := http.NewRequestWithContext(ctx, call.method, t.url+call.path, &body)
	if err != nil {
		return nil, err
	}
	if call.hasBody {
		request.Header.Set("Content-Type", "application/json")
	}
	if t.apiKey != "" {
		request.Header.Set("X-API-Key", t.apiKey)
	}
	if t.adminToken != "" && call.admin {
		request.Header.Set("Authorization", "Bearer "+t.adminToken)
	}
	return request, nil
}

func decodeAnswer(answer []byte, result any) error {
	if err := json.Unmarshal(answer, result); err != nil {
		return fmt.Errorf("%w: what came is malformed: %w", ErrTransport, err)
	}
	return nil
}

// backOff waits longer after each failure, up to 8 s, with jitter so that clients are not in step.
func backOff(ctx context.Context, failures int) error {
	pause := 250 * time.Millisecond << min(failures, 4)
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(pause + rand.N(pause)):
		return nil
	}
}
