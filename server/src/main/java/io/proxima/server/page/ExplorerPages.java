package io.proxima.server.page;

import io.proxima.ledger.crypto.Sha256;
import io.proxima.server.http.Answers;
import io.proxima.server.http.Mount;
import io.proxima.server.spec.ApiSpec;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Serves the explorer: one document at the path of every page, and the files that it loads. */
public final class ExplorerPages implements Request.Handler {
  /** Nothing inline, nothing from elsewhere, and no way to turn a string into markup. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
          + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'; trusted-types 'none'";

  private static final String DOCUMENT = "/explorer/index.html";
  private static final Pattern PAGE =
      Pattern.compile(
          "/|/(tangle|search)/?"
              + "|/(addresses|branches|chains|delegations|outputs|sequencers|transactions)"
              + "(/[^/]*)?/?");
  private static final Pattern FILE = Pattern.compile("/explorer(?:/[a-z-]+){1,2}\\.(js|css|svg)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  private ExplorerPages() {}

  /** Takes whatever no longer path does. */
  public static Mount mount() {
    return new Mount("/", Mount.Access.OPEN, new ExplorerPages());
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    String path = request.getHttpURI().getPath();
    Matcher file = FILE.matcher(path);
    if (file.matches() && ExplorerPages.class.getResource(path) != null) {
      send(path, file.group(1), request, response, callback);
    } else if (PAGE.matcher(path).matches()) {
      send(DOCUMENT, "html", request, response, callback);
    } else if (request.getHeaders().contains(HttpHeader.ACCEPT, "text/html")) {
      // A person gets a page that says so; a program gets the API's problem document.
      response.setStatus(HttpStatus.NOT_FOUND_404);
      write(ApiSpec.resource(DOCUMENT), "html", response, callback);
    } else {
      return false;
    }
    return true;
  }

  /** Browsers ask again each time, so that they never mix the modules of two releases. */
  private static void send(
      String resource, String type, Request request, Response response, Callback callback) {
    Answers.requireMethod("GET", request, response);
    byte[] body = ApiSpec.resource(resource);
    String tag = "\"" + Sha256.of(body) + "\"";
    response.getHeaders().put(HttpHeader.ETAG, tag).put(HttpHeader.CACHE_CONTROL, "no-cache");
    if (tag.equals(request.getHeaders().get(HttpHeader.IF_NONE_MATCH))) {
      response.setStatus(HttpStatus.NOT_MODIFIED_304);
      callback.succeeded();
    } else {
      write(body, type, response, callback);
    }
  }

  private static void write(byte[] body, String type, Response response, Callback callback) {
    response
        .getHeaders()
        .put("Content-Security-Policy", POLICY)
        .put("Referrer-Policy", "no-referrer");
    Answers.send(response, Answers.contentType(TYPES.get(type) + ";charset=utf-8"), body, callback);
  }
}
