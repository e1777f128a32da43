package proxima

import (
	"errors"
	"fmt"
	"strings"
)

var (
	// ErrTransport means that no usable answer came, so the node may or may not have acted.
	ErrTransport = errors.New("no answer from the node")
	// ErrUnsafeTransaction means that the node built something other than what was asked for.
	// Nothing was signed.
	ErrUnsafeTransaction = errors.New("refusing to sign")
	// ErrInvalidProof means that a proof does not lead to the trusted state root.
	ErrInvalidProof = errors.New("the proof is invalid")
)

// APIError is an error that the node answered with. Programs should look at its Code.
type APIError struct {
	Problem
}

func (e *APIError) Error() string {
	return e.Code + ": " + e.Detail
}

// TransactionFailedError means that a transaction will never be final, so it is safe to pay again.
type TransactionFailedError struct {
	TransactionID string
	Status        string
}

func (e *TransactionFailedError) Error() string {
	return fmt.Sprintf("transaction %s is %s and will never be final", e.TransactionID, e.Status)
}

// OutcomeUnknownError means that one of TransactionIDs may still become final: do not pay again,
// but wait for them. It does not unwrap to its Cause, which could be taken for a refusal.
type OutcomeUnknownError struct {
	TransactionIDs []string
	Cause          error
}

func (e *OutcomeUnknownError) Error() string {
	return fmt.Sprintf("%s may still become final: %v", strings.Join(e.TransactionIDs, " or "), e.Cause)
}

// problemOf gives the zero Problem for an error that is not the node's.
func problemOf(err error) Problem {
	var answered *APIError
	if errors.As(err, &answered) {
		return answered.Problem
	}
	return Problem{}
}

func isRetryable(err error) bool {
	return errors.Is(err, ErrTransport) || problemOf(err).Retryable
}
