package io.proxima.sdk;

import io.proxima.sdk.api.Call;
import io.proxima.sdk.api.Json;
import io.proxima.sdk.error.ApiException;
import io.proxima.sdk.error.ProximaException;
import io.proxima.sdk.error.TransportException;
import io.proxima.sdk.model.Problem;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodySubscriber;
import java.net.http.HttpResponse.BodySubscribers;
import java.net.http.HttpTimeoutException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Carries calls over HTTP, with time-outs, and tries again where nothing can happen twice. */
final class Transport {
  private static final int RATE_LIMITED = 429;
  private static final int SERVER_ERROR = 500;

  /** What {@code waitFor} waits without a {@code timeoutSeconds}. */
  private static final int DEFAULT_WAIT_SECONDS = 30;

  private final ClientSettings settings;
  private final HttpClient http;

  Transport(ClientSettings settings) {
    this.settings = settings;
    this.http =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(settings.timeout())
            .build();
  }

  HttpClient http() {
    return http;
  }

  <T> T rest(Call<T> call) {
    String path = call.route().path();
    List<String> query = new ArrayList<>();
    for (Map.Entry<String, Object> parameter : call.parameters().entrySet()) {
      String name = parameter.getKey();
      Object value = parameter.getValue();
      if (path.contains("{" + name + "}")) {
        path = path.replace("{" + name + "}", encode(value));
      } else {
        List<?> values = value instanceof List<?> list ? list : List.of(value);
        values.forEach(one -> query.add(name + "=" + encode(one)));
      }
    }
    String target = query.isEmpty() ? path : path + "?" + String.join("&", query);
    String answer = send(call.route().method(), target, call.body().orElse(null), List.of(call));
    return Json.read(answer, call.resultType());
  }

  /** Sends one request that stands for these calls, and gives the body of its answer. */
  String send(String method, String target, @Nullable Object body, List<? extends Call<?>> calls) {
    HttpRequest request = request(method, target, body, calls);
    boolean repeatable = calls.stream().allMatch(call -> call.route().repeatable());
    Backoff backoff = new Backoff();
    boolean submits =
        calls.stream().anyMatch(call -> call.route().operationId().equals("submitTransaction"));
    boolean mayHaveArrived = false;
    boolean wentUnanswered = false;
    for (int retries = settings.retries(); ; retries--) {
      try {
        return exchange(request);
      } catch (ProximaException e) {
        mayHaveArrived |= !wasTurnedAway(e);
        if (retries == 0 || !e.isRetryable() || (mayHaveArrived && !repeatable)) {
          // A refusal of this try says nothing of an earlier one whose answer was lost.
          throw submits && wentUnanswered
              ? new TransportException("an earlier try may have arrived: " + e.getMessage(), e)
              : e;
        }
        wentUnanswered |=
            !wasTurnedAway(e)
                && !(e instanceof ApiException refusal
                    && refusal.problem().status() < SERVER_ERROR);
        backoff.pause();
      }
    }
  }

  private static boolean wasTurnedAway(ProximaException failure) {
    return failure.getCause() instanceof ConnectException
        || (failure instanceof ApiException refusal && refusal.problem().status() == RATE_LIMITED);
  }

  private HttpRequest request(
      String method, String target, @Nullable Object body, List<? extends Call<?>> calls) {
    int waitSeconds = calls.stream().mapToInt(Transport::waitSeconds).max().orElse(0);
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(settings.url() + target))
            .timeout(settings.timeout().plusSeconds(waitSeconds));
    if (body == null) {
      request.method(method, BodyPublishers.noBody());
    } else {
      request.method(method, BodyPublishers.ofString(Json.write(body)));
      request.header("Content-Type", "application/json");
    }
    settings.apiKey().ifPresent(key -> request.header("X-API-Key", key));
    if (calls.stream().anyMatch(call -> call.route().admin())) {
      settings.adminToken().ifPresent(token -> request.header("Authorization", "Bearer " + token));
    }
    return request.build();
  }

  private static int waitSeconds(Call<?> call) {
    if (call.parameters().get("timeoutSeconds") instanceof Integer seconds) {
      return Math.max(0, seconds);
    }
    return call.parameters().containsKey("waitFor") ? DEFAULT_WAIT_SECONDS : 0;
  }

  private String exchange(HttpRequest request) {
    HttpResponse<String> response;
    try {
      response = http.send(request, head -> timedBody());
    } catch (IOException e) {
      throw new TransportException("no answer from " + settings.url() + ": " + reason(e), e);
    } catch (InterruptedException e) {
      throw ProximaException.interrupted(e);
    }
    if (response.statusCode() / 100 == 2) {
      return response.body();
    }
    Problem problem;
    try {
      problem = Json.read(response.body(), Problem.class);
    } catch (TransportException e) {
      throw new TransportException(
          "%s answered HTTP %d, and not as a Proxima node does"
              .formatted(settings.url(), response.statusCode()),
          e);
    }
    throw new ApiException(problem);
  }

  /** A request's own time-out ends when the headers arrive. */
  @SuppressWarnings("FutureReturnValueIgnored")
  private BodySubscriber<String> timedBody() {
    BodySubscriber<String> body = BodySubscribers.ofString(StandardCharsets.UTF_8);
    body.getBody()
        .toCompletableFuture()
        .orTimeout(settings.timeout().toMillis(), TimeUnit.MILLISECONDS);
    return body;
  }

  private static String reason(IOException failure) {
    if (failure instanceof HttpTimeoutException || failure.getCause() instanceof TimeoutException) {
      return "timed out";
    }
    return failure instanceof ConnectException
        ? "cannot connect"
        : String.valueOf(failure.getMessage());
  }

  private static String encode(Object value) {
    return URLEncoder.encode(value.toString(), StandardCharsets.UTF_8).replace("+", "%20");
  }
}
