package tests

import (
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"reflect"
	"testing"

	"proxima.local/proxima"
)

var devnet = proxima.NewClient(os.Getenv("DEVNET_URL"))

// faulty gives a client of the faulty node, which has a memory of its own for each.
func faulty(fault string, index int, options ...proxima.ClientOption) *proxima.Client {
	url := fmt.Sprintf("%s/%s/%d-%s", os.Getenv("FAULTY_URL"), fault, index, rand.Text())
	return proxima.NewClient(url, options...)
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func failure[T any](_ T, err error) error {
	return err
}

func equal[T any](t *testing.T, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("got %+v, want %+v", got, want)
	}
}

func is(t *testing.T, err, want error) {
	t.Helper()
	if !errors.Is(err, want) {
		t.Fatalf("got %v, want %v", err, want)
	}
}

func as[E error](t *testing.T, err error) (typed E) {
	t.Helper()
	if !errors.As(err, &typed) {
		t.Fatalf("got %v, want a %T", err, typed)
	}
	return typed
}
