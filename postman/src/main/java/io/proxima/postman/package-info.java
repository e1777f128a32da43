/** Makes the Postman files from the specification and the recipes among the resources. */
package io.proxima.postman;
