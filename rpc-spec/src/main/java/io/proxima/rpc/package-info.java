/**
 * The API as Java sees it. The `api` and `model` packages below are generated from openapi.yaml.
 */
package io.proxima.rpc;
