package io.proxima.server.http;

import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import io.proxima.server.spec.Json;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Writes whole HTTP answers. */
public final class Answers {
  static final HttpField PROBLEM = contentType("application/problem+json");
  static final HttpField JSON = contentType("application/json");

  private Answers() {}

  public static HttpField contentType(String type) {
    return new PreEncodedHttpField(HttpHeader.CONTENT_TYPE, type);
  }

  public static void send(
      Response response, HttpField contentType, byte[] body, Callback callback) {
    response.getHeaders().put(contentType);
    response.write(true, ByteBuffer.wrap(body), callback);
  }

  public static void json(Response response, byte[] body, Callback callback) {
    send(response, JSON, body, callback);
  }

  public static void refuse(Response response, ApiException refusal, Callback callback) {
    response.setStatus(refusal.code().status());
    if (refusal.code().isRetryable()) {
      response.getHeaders().put(HttpHeader.RETRY_AFTER, "1");
    }
    if (refusal.code() == ErrorCode.UNAUTHORIZED) {
      response.getHeaders().put(HttpHeader.WWW_AUTHENTICATE, "Bearer");
    }
    send(response, PROBLEM, Json.write(refusal.problem()), callback);
  }

  /** Answers once a result has come. The connection may be idle for as long as that takes. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public static <T> void when(
      CompletableFuture<T> result,
      Request request,
      Consumer<T> answer,
      Consumer<Throwable> refuse) {
    if (!result.isDone()) {
      request.addIdleTimeoutListener(timeout -> false);
    }
    result.whenComplete(
        (value, failure) -> {
          if (failure == null) {
            answer.accept(value);
          } else {
            refuse.accept(failure);
          }
        });
  }

  /** Refuses any other method. HEAD counts as GET. */
  public static void requireMethod(String method, Request request, Response response) {
    if (!methodOf(request).equals(method)) {
      throw wrongMethod(method, response);
    }
  }

  static String methodOf(Request request) {
    return request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
  }

  static ApiException wrongMethod(String allowed, Response response) {
    response.getHeaders().put(HttpHeader.ALLOW, allowed);
    return new ApiException(ErrorCode.METHOD_NOT_ALLOWED, "this path takes only " + allowed);
  }
}
