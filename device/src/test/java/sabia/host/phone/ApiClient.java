package sabia.host.phone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Calls the API over loopback, with some headers as names and values in turn. */
record ApiClient(int port, String... headers) {
  /** What makes the instrument take a client for a phone on the network, as behind a proxy. */
  static final String[] REMOTE = {"X-Forwarded-For", "phone"};

  static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  record Answer(int status, HttpHeaders headers, byte[] bytes) {
    Answer expect(int wanted) {
      assertThat(status).as(text()).isEqualTo(wanted);
      return this;
    }

    String text() {
      return new String(bytes, UTF_8);
    }

    Map<String, Object> json() throws IOException {
      return JSON.std.mapFrom(bytes);
    }

    String field(String name) throws IOException {
      return String.valueOf(json().get(name));
    }

    List<Map<String, Object>> list() throws IOException {
      return objects(JSON.std.anyFrom(bytes));
    }
  }

  @SuppressWarnings("unchecked")
  static List<Map<String, Object>> objects(Object list) {
    return (List<Map<String, Object>>) list;
  }

  ApiClient with(String... more) {
    return new ApiClient(
        port, Stream.concat(Stream.of(headers), Stream.of(more)).toArray(String[]::new));
  }

  Map<String, Object> status() throws Exception {
    return get("status").json();
  }

  Answer get(String path) throws Exception {
    return call("GET", path, new byte[0]).expect(200);
  }

  Answer send(String method, String path, Map<String, ?> body) throws Exception {
    return call(method, path, JSON.std.asBytes(body));
  }

  /** Returns the new song's id. */
  String paste(String title, String text) throws Exception {
    return send("POST", "songs", Map.of("title", title, "text", text)).expect(201).field("id");
  }

  Answer upload(String path, String name, byte[]... files) throws Exception {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (byte[] file : files) {
      String head =
          "--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n";
      body.write(head.formatted(name).getBytes(UTF_8));
      body.write(file);
      body.write("\r\n".getBytes(UTF_8));
    }
    body.write("--cut--\r\n".getBytes(UTF_8));
    return with("Content-Type", "multipart/form-data; boundary=cut")
        .call("POST", path, body.toByteArray());
  }

  Answer call(String method, String path, byte... body) throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/").resolve(path))
            .timeout(Duration.ofMinutes(5))
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    for (int i = 0; i < headers.length; i += 2) {
      request.header(headers[i], headers[i + 1]);
    }
    var response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    return new Answer(response.statusCode(), response.headers(), response.body());
  }
}
