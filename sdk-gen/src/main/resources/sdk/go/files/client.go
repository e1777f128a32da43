package proxima

import (
	"context"
	"net/http"
	"strings"
	"time"
)

// API has every operation of a node.
type API struct {
	transport transport
	overRPC   bool
}

// Client is a node's API over REST. It is safe for concurrent use.
type Client struct {
	API
	// RPC has the same operations over JSON-RPC.
	RPC API
}

// ClientOption changes a default of [NewClient].
type ClientOption func(*transport)

// WithTimeout limits each try, on top of any wait that a call asks of the node. By default 30 s.
func WithTimeout(timeout time.Duration) ClientOption {
	return func(t *transport) { t.timeout = timeout }
}

// WithRetries sets how often to repeat a failed call that is safe to repeat. By default 3.
func WithRetries(retries int) ClientOption {
	return func(t *transport) { t.retries = retries }
}

// WithAPIKey sends a key with every call.
func WithAPIKey(key string) ClientOption {
	return func(t *transport) { t.apiKey = key }
}

// WithAdminToken sends a token with administrative operations only.
func WithAdminToken(token string) ClientOption {
	return func(t *transport) { t.adminToken = token }
}

// WithHTTPClient makes the calls through that client.
func WithHTTPClient(client *http.Client) ClientOption {
	return func(t *transport) { t.http = client }
}

// NewClient makes a client for the node at a URL such as http://127.0.0.1:8640.
func NewClient(url string, options ...ClientOption) *Client {
	// A redirect would take the keys in the headers to another host.
	stay := func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	settings := transport{
		url:     strings.TrimRight(strings.TrimSpace(url), "/"),
		http:    &http.Client{CheckRedirect: stay},
		timeout: 30 * time.Second,
		retries: 3,
	}
	for _, option := range options {
		option(&settings)
	}
	return &Client{API: API{transport: settings}, RPC: API{transport: settings, overRPC: true}}
}

// once is for callers with their own rule for trying again.
func (api *API) once() *API {
	single := *api
	single.transport.retries = 0
	return &single
}

func invoke[Result any](ctx context.Context, api *API, method string, params any) (*Result, error) {
	result := new(Result)
	call := api.callREST
	if api.overRPC {
		call = api.callRPC
	}
	if err := call(ctx, &BatchCall{Method: method, Params: params, Result: result}); err != nil {
		return nil, err
	}
	return result, nil
}

func (api *API) callREST(ctx context.Context, call *BatchCall) error {
	known, params, err := prepare(call.Method, call.Params)
	if err == nil && !known.hasBody {
		known.path, err = known.target(params)
	}
	if err != nil {
		return err
	}
	return api.transport.send(ctx, httpCall{known, params, params.wait()}, func(answer []byte) error {
		return decodeAnswer(answer, call.Result)
	})
}
