package io.proxima.server.http;

import io.proxima.server.call.Caller;
import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Every request passes here: through the guards, to its mount. */
public final class Gateway extends Handler.Abstract {
  private static final String CALLER = Caller.class.getName();
  private static final HttpField NO_SNIFFING =
      new PreEncodedHttpField("X-Content-Type-Options", "nosniff");

  private final BrowserGuard guard;
  private final Credentials credentials;
  private final List<Mount> mounts;

  Gateway(BrowserGuard guard, Credentials credentials, List<Mount> mounts) {
    this.guard = guard;
    this.credentials = credentials;
    this.mounts =
        mounts.stream().sorted(Comparator.comparingInt(mount -> -mount.path().length())).toList();
  }

  /** Who sent a request to a mount that is not open. */
  public static Caller callerOf(Request request) {
    return (Caller) request.getAttribute(CALLER);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    response.getHeaders().add(NO_SNIFFING);
    try {
      guard.checkHost(request);
      boolean foreignOrigin = guard.checkOrigin(request, response);
      if (foreignOrigin && request.getMethod().equals("OPTIONS")) {
        BrowserGuard.allowPreflight(response.getHeaders());
        response.setStatus(HttpStatus.NO_CONTENT_204);
        callback.succeeded();
        return true;
      }
      String path = request.getHttpURI().getPath();
      Mount mount = mountOf(path);
      admit(request, mount.access(), foreignOrigin);
      if (!mount.handler().handle(request, response, callback)) {
        throw nothingAt(path);
      }
    } catch (ApiException refusal) {
      Answers.refuse(response, refusal, callback);
    }
    return true;
  }

  private Mount mountOf(String path) {
    for (Mount mount : mounts) {
      if (mount.matches(path)) {
        return mount;
      }
    }
    throw nothingAt(path);
  }

  private void admit(Request request, Mount.Access access, boolean foreignOrigin) {
    if (access != Mount.Access.OPEN) {
      Caller caller = credentials.identify(request, foreignOrigin);
      request.setAttribute(CALLER, caller);
      if (access == Mount.Access.METERED) {
        caller.charge();
      }
    }
  }

  private static ApiException nothingAt(String path) {
    return new ApiException(
        ErrorCode.UNKNOWN_OPERATION,
        "there is nothing at " + ApiException.quote(path) + "; /docs lists the operations");
  }
}
