package io.proxima.server.http;

import io.proxima.server.problem.ApiException;
import io.proxima.server.problem.ErrorCode;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Turns the errors that Jetty raises by itself into problem documents, without its messages. */
final class ProtocolErrors implements Request.Handler {
  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Answers.refuse(response, refusal(response.getStatus()), callback);
    return true;
  }

  private static ApiException refusal(int status) {
    return switch (status) {
      case HttpStatus.URI_TOO_LONG_414, HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE_431 ->
          new ApiException(
              ErrorCode.LIMIT_EXCEEDED,
              "the URL and headers may have at most " + WebServer.MAX_HEADER_BYTES + " bytes");
      case HttpStatus.NOT_FOUND_404 ->
          new ApiException(ErrorCode.UNKNOWN_OPERATION, "there is nothing at this path");
      case HttpStatus.SERVICE_UNAVAILABLE_503 ->
          new ApiException(ErrorCode.NOT_READY, "the node is starting or stopping");
      case HttpStatus.INTERNAL_SERVER_ERROR_500 ->
          new ApiException(ErrorCode.INTERNAL_ERROR, "the node failed; its log says why");
      default ->
          new ApiException(
              ErrorCode.INVALID_REQUEST, "the URL or a header is malformed, or its encoding is");
    };
  }
}
