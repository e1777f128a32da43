package proxima

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/url"
	"strings"
	"time"
)

// route says how an operation is called, and whether it is safe to send twice.
type route struct {
	method, path               string
	hasBody, repeatable, admin bool
}

// fields are a call's parameters under their names in the API.
type fields map[string]any

func prepare(method string, params any) (route, fields, error) {
	known, ok := routes[method]
	if !ok {
		return route{}, nil, fmt.Errorf("there is no operation %q; names are like getBalance", method)
	}
	named := fields{}
	if params == nil {
		return known, named, nil
	}
	encoded, err := json.Marshal(params)
	if err != nil {
		return route{}, nil, err
	}
	decoder := json.NewDecoder(bytes.NewReader(encoded))
	decoder.UseNumber()
	err = decoder.Decode(&named)
	return known, named, err
}

// target gives the path and the query for these parameters.
func (r route) target(params fields) (string, error) {
	path, query := r.path, url.Values{}
	for name, value := range params {
		if placeholder := "{" + name + "}"; strings.Contains(r.path, placeholder) {
			if value == "" {
				return "", fmt.Errorf("%s is missing", name)
			}
			path = strings.Replace(path, placeholder, url.PathEscape(fmt.Sprint(value)), 1)
			continue
		}
		items, isList := value.([]any)
		if !isList {
			items = []any{value}
		}
		for _, item := range items {
			query.Add(name, fmt.Sprint(item))
		}
	}
	return strings.TrimSuffix(path+"?"+query.Encode(), "?"), nil
}

// wait is how long the call asks the node to wait. With waitFor alone, that is 30 s.
func (f fields) wait() time.Duration {
	if number, ok := f["timeoutSeconds"].(json.Number); ok {
		seconds, _ := number.Int64()
		return time.Duration(max(seconds, 0)) * time.Second
	}
	if f["waitFor"] != nil {
		return 30 * time.Second
	}
	return 0
}
