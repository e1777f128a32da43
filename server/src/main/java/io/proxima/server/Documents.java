package io.proxima.server;

import io.proxima.server.http.Mount;
import io.proxima.server.http.StaticFile;
import java.util.List;

/** The specifications, and the interactive pages that show them without a network. */
final class Documents {
  /** Keep this version equal to the one in the pom. */
  private static final String SWAGGER_UI = "/META-INF/resources/webjars/swagger-ui/5.35.1/";

  private static final String SCRIPT = "text/javascript;charset=utf-8";

  private Documents() {}

  static List<Mount> mounts() {
    return List.of(
        StaticFile.at("/openapi.json", "/openapi.json", "application/json"),
        StaticFile.at("/openrpc.json", "/openrpc.json", "application/json"),
        StaticFile.at("/docs", "/docs/index.html", "text/html;charset=utf-8"),
        StaticFile.at("/docs/start.js", "/docs/start.js", SCRIPT),
        StaticFile.at("/docs/swagger-ui.js", SWAGGER_UI + "swagger-ui-bundle.js", SCRIPT),
        StaticFile.at("/docs/swagger-ui.css", SWAGGER_UI + "swagger-ui.css", "text/css"));
  }
}
