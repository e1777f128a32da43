/** Reading YAML strictly, so that every complaint names its file, line and setting. */
package io.proxima.cli.yaml;
