// Package proxima is a typed client and wallet for a Proxima node.
//
// A [Client] has every operation of the node. A [Wallet] pays from one key: the node builds each
// transaction, and the wallet checks it before signing. IDs are lower-case hex, as in the API.
package proxima

// Ptr points to a value, for an optional field.
func Ptr[T any](value T) *T {
	return &value
}
