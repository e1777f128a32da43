package proxima

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"net/http"
)

// BatchCall is one call of [API.Batch].
type BatchCall struct {
	// The operation's JSON-RPC name, such as getBalance.
	Method string
	// Its parameters, such as a [GetBalanceParams], or nil.
	Params any
	// Points to the model to fill, such as a [Balance].
	Result any
	// Set if this call failed.
	Err error
}

type rpcReply struct {
	ID     int             `json:"id"`
	Result json.RawMessage `json:"result"`
	Error  struct {
		Data Problem `json:"data"`
	} `json:"error"`
}

// Batch makes the calls in one JSON-RPC request, and sets the Result or the Err of each. Its own
// error is for the request as a whole.
func (api *API) Batch(ctx context.Context, calls ...*BatchCall) error {
	request, bodies, err := rpcRequest(calls...)
	if err != nil || len(calls) == 0 {
		return err
	}
	request.body = bodies
	return api.transport.send(ctx, request, func(answer []byte) error {
		if !bytes.HasPrefix(bytes.TrimSpace(answer), []byte("[")) {
			return readReply(answer, nil)
		}
		var replies []rpcReply
		if err := decodeAnswer(answer, &replies); err != nil {
			return err
		}
		byID := map[int]rpcReply{}
		for _, reply := range replies {
			byID[reply.ID] = reply
		}
		for index, call := range calls {
			call.Err = byID[index+1].into(call.Result)
		}
		return nil
	})
}

func (api *API) callRPC(ctx context.Context, call *BatchCall) error {
	request, bodies, err := rpcRequest(call)
	if err != nil {
		return err
	}
	request.body = bodies[0]
	return api.transport.send(ctx, request, func(answer []byte) error {
		return readReply(answer, call.Result)
	})
}

func rpcRequest(calls ...*BatchCall) (request httpCall, bodies []fields, err error) {
	request.route = route{method: http.MethodPost, path: "/rpc", hasBody: true, repeatable: true}
	for index, call := range calls {
		known, params, err := prepare(call.Method, call.Params)
		if err != nil {
			return request, nil, err
		}
		request.repeatable = request.repeatable && known.repeatable
		request.admin = request.admin || known.admin
		request.wait += params.wait()
		bodies = append(bodies, fields{"jsonrpc": "2.0", "id": index + 1, "method": call.Method, "params": params})
	}
	return request, bodies, nil
}

func readReply(answer []byte, result any) error {
	var reply rpcReply
	if err := decodeAnswer(answer, &reply); err != nil {
		return err
	}
	return reply.into(result)
}

func (r rpcReply) into(result any) error {
	switch {
	case r.Result != nil:
		return decodeAnswer(r.Result, result)
	case r.Error.Data.Code != "":
		return &APIError{r.Error.Data}
	}
	return fmt.Errorf("%w: a JSON-RPC answer has neither a result nor an error", ErrTransport)
}
