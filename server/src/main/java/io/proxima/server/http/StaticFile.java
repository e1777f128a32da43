package io.proxima.server.http;

import io.proxima.server.spec.ApiSpec;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Serves one file from the class path, and keeps none of it in memory. */
public final class StaticFile implements Request.Handler {
  private static final String POLICY =
      "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline';"
          + " frame-ancestors 'none'";

  private final String path;
  private final String resource;
  private final HttpField contentType;

  private StaticFile(String path, String resource, String contentType) {
    this.path = path;
    this.resource = resource;
    this.contentType = Answers.contentType(contentType);
  }

  public static Mount at(String path, String resource, String contentType) {
    return new Mount(path, Mount.Access.OPEN, new StaticFile(path, resource, contentType));
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    if (request.getHttpURI().getPath().length() > path.length() + "/".length()) {
      return false;
    }
    Answers.requireMethod("GET", request, response);
    response.getHeaders().put("Content-Security-Policy", POLICY);
    Answers.send(response, contentType, ApiSpec.resource(resource), callback);
    return true;
  }
}
