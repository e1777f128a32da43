/** Build steps that turn openapi.yaml into the JSON documents that a node serves. */
package io.proxima.rpc.document;
