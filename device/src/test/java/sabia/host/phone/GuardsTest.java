package sabia.host.phone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sabia.Eventually.eventually;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.WebSocketHandshakeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who gets in, and what a bad or broken client can do. */
class GuardsTest extends SharedDaemon {
  private static final String UPLOAD =
      "POST /api/songs HTTP/1.1\r\nHost: localhost\r\n"
          + "Content-Type: multipart/form-data; boundary=cut\r\nContent-Length: ";

  @ParameterizedTest
  @CsvSource({
    "localhost, 200",
    "SABIA.local.:8080, 200",
    "[::1]:8080, 200",
    "example.org, 403",
    "sabia.local.example.org, 403",
    "127.0.0.1.example.org, 403",
    "192.0.2.1, 403"
  })
  void onlyTheInstrumentsOwnNamesAreHosts(String host, int status) throws IOException {
    for (String path : List.of("/", "/api/status")) {
      try (Socket socket = begin("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\n\r\n")) {
        assertThat(statusOf(socket)).isEqualTo(status);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"http://example.org", "null", "http://127.0.0.1:1"})
  void aForeignOriginIsRefusedEvenOnLoopbackAndOnTheLiveChannel(String origin) throws Exception {
    ApiClient foreign = api.with("Origin", origin);
    assertThat(foreign.call("POST", "actions/panic").expect(403).json()).containsOnlyKeys("error");
    assertRefusesChannel(foreign, 403);
  }

  @Test
  void aStrangerGetsThePageAndNothingElse() throws Exception {
    ApiClient stranger = api.with(ApiClient.REMOTE).with("Cookie", "sabia=guess");
    assertThat(stranger.get("/").headers().firstValue("Content-Security-Policy").orElseThrow())
        .startsWith("default-src 'none'; script-src 'self';")
        .doesNotContain("unsafe");
    for (String path : List.of("status", "songs", "backup", "learn", "pairing/", "/API/songs")) {
      stranger.call("GET", path).expect(401);
    }
    stranger.call("POST", "actions/panic").expect(401);
    assertRefusesChannel(stranger, 401);
  }

  @Test
  void onlyTheRealKeyboardPairsAndARevokedPhoneIsCutOff() throws Exception {
    var asked = api.with(ApiClient.REMOTE).call("POST", "pairing").expect(200);
    String cookie = asked.headers().firstValue("Set-Cookie").orElseThrow();
    assertThat(cookie).contains("HttpOnly", "SameSite=Strict");
    ApiClient phone = api.with(ApiClient.REMOTE).with("Cookie", cookie.split(";", 2)[0]);
    List<?> keys = (List<?>) asked.json().get("keys");
    try (LiveChannelClient page = new LiveChannelClient(api)) {
      keys.forEach(key -> page.send("{\"key\": " + key + ", \"velocity\": 9}"));
      Thread.sleep(1500);
    }
    assertThat(phone.get("pairing").json()).containsEntry("paired", false);

    for (Object key : keys) {
      daemon.sing(48 + (Integer) key);
    }
    eventually(() -> assertThat(phone.get("pairing").json()).containsEntry("paired", true));
    try (LiveChannelClient page = new LiveChannelClient(phone)) {
      eventually(() -> assertThat(page.status).contains("\"xruns\""));
      api.call("DELETE", "phones/" + phone.get("phones").list().get(0).get("id")).expect(204);
      eventually(() -> assertThat(page.closed).isTrue());
    }
    phone.call("GET", "status").expect(401);
  }

  @Test
  void theInstrumentsOwnScreenCanLetAPhoneInAndAPairedPhoneCannot() throws Exception {
    api.call("POST", "phones").expect(409);
    var asked = api.with(ApiClient.REMOTE).call("POST", "pairing");
    String cookie = asked.headers().firstValue("Set-Cookie").orElseThrow().split(";", 2)[0];
    ApiClient phone = api.with(ApiClient.REMOTE).with("Cookie", cookie);
    phone.call("POST", "phones").expect(401);
    api.call("POST", "phones").expect(204);
    phone.call("POST", "phones").expect(403);
    phone.call("DELETE", "phones/" + phone.get("phones").list().get(0).get("id")).expect(204);
  }

  @Test
  void anOversizedUploadIsRefusedBeforeItIsSent() throws IOException {
    try (Socket socket = begin(UPLOAD + "2000000000\r\n\r\n")) {
      assertThat(statusOf(socket)).isEqualTo(413);
    }
  }

  @Test
  void anUploadOfUnknownLengthIsRefusedAtTheLimit() throws IOException {
    int length = (16 << 20) + 1;
    String part = "--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a\"\r\n\r\n";
    String head = UPLOAD.replace("Content-Length: ", "Transfer-Encoding: chunked\r\n\r\n");
    try (Socket socket = begin(head + Integer.toHexString(length) + "\r\n" + part)) {
      socket.getOutputStream().write(new byte[length - part.length()]);
      assertThat(statusOf(socket)).isEqualTo(413);
    }
  }

  @Test
  void stalledUploadsLeaveRoomForAPanic() throws Exception {
    List<Socket> stalled = new ArrayList<>();
    try {
      eventually(
          () -> {
            for (int i = 0; i < 50; i++) {
              stalled.add(begin(UPLOAD + "1000\r\n\r\n--cut\r\n"));
            }
            api.send("POST", "check", Map.of("text", "[la]")).expect(429);
          });
      api.call("POST", "actions/panic").expect(204);
      daemon.sing(60);
    } finally {
      for (Socket socket : stalled) {
        socket.close();
      }
    }
    eventually(() -> api.send("POST", "check", Map.of("text", "[la]")).expect(200));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POST   | songs          |                                  | 400 | JSON
          POST   | songs          | [[[[[[[[[[[[[[[[                 | 400 | JSON
          POST   | songs          | {"text": 5}                      | 400 | "text"
          POST   | songs          | {"text": "[kst]"}                | 400 | line 1
          POST   | songs          | {"text": "a", "language": "-x y"} | 400 | language
          POST   | songs          | {"text": "a", "title": " "}      | 400 | title
          GET    | songs/..x      |                                  | 404 | no such song
          PUT    | position       | {"step": -1}                     | 400 | "step"
          PUT    | voice          | {"name": "tenor"}                | 404 | no such voice
          POST   | actions/reboot |                                  | 404 | no such action
          DELETE | status         |                                  | 405 | no such route
          GET    | nothing        |                                  | 404 | no such route
          GET    | /page/x.class  |                                  | 404 | no such file
          PATCH  | settings       | {"playing.volume": 7}            | 400 | from 0 to 2
          PATCH  | settings       | {"playing.volume": {}}           | 400 | a number
          PATCH  | settings       | {"midi.port": "keys"}            | 400 | not a setting
          PATCH  | settings       | {"audio.device": "file:out.wav"} | 400 | only name a card
          """)
  void nonsenseGetsASentence(String method, String path, String body, int status, String words)
      throws Exception {
    byte[] bytes = body == null ? new byte[0] : body.getBytes(UTF_8);
    assertThat(api.call(method, path, bytes).expect(status).field("error")).contains(words);
  }

  @Test
  void aPhoneThatFallsSilentWithAKeyDownLeavesNoNoteSounding() throws Exception {
    try (LiveChannelClient listener = new LiveChannelClient(api);
        LiveChannelClient player = new LiveChannelClient(api)) {
      listener.send("{\"listen\": true}");
      player.silent = true;
      player.send("{\"key\": 60, \"velocity\": 100}");
      eventually(() -> assertThat(listener.soundBytes).hasValueGreaterThan(4 * 48_000));
      eventually(() -> assertThat(player.closed).isTrue());
      eventually(
          () -> {
            long before = listener.soundBytes.get();
            Thread.sleep(1000);
            assertThat(listener.soundBytes).hasValue(before);
          });
      assertThat(listener.closed).isFalse();
    }
  }

  @Test
  void aSecondInstrumentOnTheSamePortSaysSoAndPlaysOn() throws Exception {
    var other = daemon.home().resolveSibling("other");
    try (Daemon second = new Daemon(other, daemon.port(), "--audio=NoSuchCard")) {
      assertThat(second.log()).contains("ready", "cannot use port " + daemon.port());
      assertThat(second.isAlive()).isTrue();
    }
  }

  private static void assertRefusesChannel(ApiClient client, int status) {
    assertThatThrownBy(() -> new LiveChannelClient(client))
        .cause()
        .isInstanceOfSatisfying(
            WebSocketHandshakeException.class,
            e -> assertThat(e.getResponse().statusCode()).isEqualTo(status));
  }

  private Socket begin(String request) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), daemon.port());
    socket.getOutputStream().write(request.getBytes(UTF_8));
    return socket;
  }

  private static int statusOf(Socket socket) throws IOException {
    return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
  }
}
