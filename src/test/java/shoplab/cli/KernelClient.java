package shoplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A kernel of a running Jupyter server, spoken to as a front end does. */
final class KernelClient implements WebSocket.Listener, AutoCloseable {
  private final ObjectMapper json = new ObjectMapper();
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
  private final StringBuilder partial = new StringBuilder();
  private final String server;
  private final String token;
  private final String kernel;
  private final WebSocket socket;
  private String request = "";

  KernelClient(String server, String token) throws IOException, InterruptedException {
    this.server = server;
    this.token = token;
    kernel = "/api/kernels/" + json.readTree(call("POST", "/api/kernels")).path("id").asText();
    URI channels = URI.create(server.replace("http:", "ws:") + kernel + "/channels?token=" + token);
    socket = http.newWebSocketBuilder().buildAsync(channels, this).join();
  }

  private String call(String method, String path) throws IOException, InterruptedException {
    HttpRequest message =
        HttpRequest.newBuilder(URI.create(server + path + "?token=" + token))
            .method(method, HttpRequest.BodyPublishers.noBody())
            .build();
    HttpResponse<String> response = http.send(message, HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isBetween(200, 299);
    return response.body();
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    partial.append(part);
    if (last) {
      received.add(partial.toString());
      partial.setLength(0);
    }
    return WebSocket.Listener.super.onText(from, part, last);
  }

  KernelClient send(String type, Map<String, Object> content) throws IOException {
    request = UUID.randomUUID().toString();
    Map<String, String> header =
        Map.of(
            "msg_id",
            request,
            "msg_type",
            type,
            "session",
            "test",
            "username",
            "test",
            "version",
            "5.3");
    Map<String, Object> message =
        Map.of(
            "channel",
            "shell",
            "header",
            header,
            "parent_header",
            Map.of(),
            "metadata",
            Map.of(),
            "content",
            content);
    socket.sendText(json.writeValueAsString(message), true).join();
    return this;
  }

  KernelClient execute(String code) throws IOException {
    return send("execute_request", Map.of("code", code, "silent", false));
  }

  /** The content of the next message of a type that answers the last request. */
  JsonNode await(String type) throws IOException, InterruptedException {
    while (true) {
      String text = received.poll(2, TimeUnit.MINUTES);
      assertThat(text).as("a message of the type %s", type).isNotNull();
      JsonNode message = json.readTree(text);
      String kind = message.at("/header/msg_type").asText();
      if (message.at("/parent_header/msg_id").asText().equals(request)) {
        if (kind.equals(type)) {
          return message.path("content");
        }
        assertThat(kind).as(text).isNotEqualTo("error");
      }
    }
  }

  String value(String code) throws IOException, InterruptedException {
    return execute(code).await("execute_result").path("data").path("text/plain").asText();
  }

  void interrupt() throws IOException, InterruptedException {
    call("POST", kernel + "/interrupt");
  }

  @Override
  public void close() throws IOException, InterruptedException {
    socket.abort();
    call("DELETE", kernel);
  }
}
