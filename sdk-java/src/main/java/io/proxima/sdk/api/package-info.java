/** The API's operations as values and methods, and their JSON form. */
package io.proxima.sdk.api;
