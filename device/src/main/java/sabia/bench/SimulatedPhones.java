package sabia.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.threads.ChildProcess;

/**
 * Twenty phones on loopback. Nineteen follow the live channel, poll the status each second, and
 * every ten seconds upload a song and delete their last. One stalls, in mid-upload and unreading.
 */
public final class SimulatedPhones implements ChildProcess.Job {
  static final int PHONES = 20;

  private static final int POLLS_PER_UPLOAD = 10;
  private static final Pattern SYLLABLE = Pattern.compile("\"syllable\": ?(\\d+)");
  private static final Pattern ID = Pattern.compile("\"id\": ?\"(\\d+)\"");
  private static final String FAILURE = "failure ";
  static final String FORM = "multipart/form-data; boundary=cut-here";

  /**
   * @param failures how many there were of each cause
   * @param shownNanos by its count, when the last phone learnt of each syllable
   */
  record Result(long uploads, long polls, Map<String, Long> failures, Map<Long, Long> shownNanos) {}

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Map<Long, Long> shownNanos = new ConcurrentHashMap<>();
  private final AtomicLong uploads = new AtomicLong();
  private final AtomicLong polls = new AtomicLong();
  private final Queue<String> failures = new ConcurrentLinkedQueue<>();
  private final String lyric = LibraryFiller.lyric();
  private int port;

  /** At the lowest priority, since real phones take none of this machine's processor. */
  static Result gather(int port, long endNanos) {
    List<Long> numbers = new ArrayList<>();
    Map<String, Long> failures = new TreeMap<>();
    ChildProcess.run(
        SimulatedPhones.class,
        List.of("" + port, "" + endNanos),
        line -> {
          if (line.startsWith(FAILURE)) {
            failures.merge(line.substring(FAILURE.length()), 1L, Long::sum);
          } else {
            numbers.add(Long.valueOf(line));
          }
        });
    Map<Long, Long> shown = new HashMap<>();
    for (int i = 2; i < numbers.size(); i += 2) {
      shown.put(numbers.get(i), numbers.get(i + 1));
    }
    return new Result(numbers.get(0), numbers.get(1), failures, shown);
  }

  @Override
  public void run(List<String> arguments, Consumer<String> progress) throws IOException {
    port = Integer.parseInt(arguments.get(0));
    long endNanos = Long.parseLong(arguments.get(1));
    WebSocket deaf =
        connect(
            new WebSocket.Listener() {
              @Override
              public void onOpen(WebSocket socket) {}
            });
    try (Socket stalled = new Socket(InetAddress.getLoopbackAddress(), port)) {
      String half =
          "POST /api/songs HTTP/1.1\r\nHost: 127.0.0.1:%d\r\nContent-Type: %s\r\nContent-Length: 9999\r\n\r\n%s"
              .formatted(port, FORM, form("Stalled").substring(0, 200));
      stalled.getOutputStream().write(half.getBytes(UTF_8));
      List<CompletableFuture<Integer>> phones = new ArrayList<>();
      for (int phone = 1; phone < PHONES; phone++) {
        int number = phone;
        phones.add(BenchRun.inBackground(() -> bePhone(number, endNanos)));
      }
      while (System.nanoTime() - endNanos < 0) {
        // Keeps the server writing to it; being dropped all the same is no fault.
        deaf.sendText("{}", true).exceptionally(dropped -> deaf).join();
        NanoHistograms.sleepUntil(System.nanoTime() + NanoHistograms.SECOND);
      }
      phones.forEach(CompletableFuture::join);
    }
    failures.forEach(cause -> progress.accept(FAILURE + cause));
    List.of(uploads, polls).forEach(count -> progress.accept(count.toString()));
    shownNanos.forEach(
        (syllable, nanos) -> {
          progress.accept(syllable.toString());
          progress.accept(nanos.toString());
        });
  }

  private int bePhone(int number, long endNanos) throws InterruptedException {
    NanoHistograms.sleepUntil(System.nanoTime() + number * NanoHistograms.SECOND / PHONES);
    WebSocket live = connect(new LiveListener());
    String lastId = "";
    for (int poll = number; System.nanoTime() - endNanos < 0; poll++) {
      long nextNanos = System.nanoTime() + NanoHistograms.SECOND;
      // The server drops a phone that a busy machine has starved, and the page would dial again.
      if (live.sendText("{}", true).handle((sent, failure) -> failure != null).join()) {
        failures.add("the live channel was dropped");
        live = connect(new LiveListener());
      }
      ask(request("status"), polls);
      if (poll % POLLS_PER_UPLOAD == 0) {
        if (!lastId.isEmpty()) {
          ask(request("songs/" + lastId).DELETE(), new AtomicLong());
        }
        var body = HttpRequest.BodyPublishers.ofString(form("Song " + number + "-" + poll));
        Matcher id =
            ID.matcher(ask(request("songs").header("Content-Type", FORM).POST(body), uploads));
        lastId = id.find() ? id.group(1) : "";
      }
      NanoHistograms.sleepUntil(nextNanos);
    }
    return number;
  }

  private WebSocket connect(WebSocket.Listener listener) {
    URI live = URI.create("ws://127.0.0.1:" + port + "/api/live");
    return http.newWebSocketBuilder().buildAsync(live, listener).join();
  }

  private HttpRequest.Builder request(String route) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/" + route));
  }

  private String ask(HttpRequest.Builder request, AtomicLong successes)
      throws InterruptedException {
    try {
      HttpResponse<String> response =
          http.send(request.build(), HttpResponse.BodyHandlers.ofString());
      if (response.statusCode() < 300) {
        successes.incrementAndGet();
      } else {
        failures.add(response.request().method() + " was answered " + response.statusCode());
      }
      return response.body();
    } catch (IOException cutOff) {
      failures.add("a request was cut off");
      return "";
    }
  }

  private String form(String title) {
    return "--cut-here\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s.txt\"\r\n\r\n%s\r\n--cut-here--\r\n"
        .formatted(title, lyric);
  }

  private final class LiveListener implements WebSocket.Listener {
    private final StringBuilder text = new StringBuilder();
    private long known = -1;

    @Override
    public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
      long nowNanos = System.nanoTime();
      text.append(part);
      if (last) {
        Matcher syllable = SYLLABLE.matcher(text);
        long count = syllable.find() ? Long.parseLong(syllable.group(1)) : known;
        // A syllable that was skipped is shown by the one after it.
        for (long each = known + 1; known >= 0 && each <= count; each++) {
          shownNanos.merge(each, nowNanos, Math::max);
        }
        known = count;
        text.setLength(0);
      }
      socket.request(1);
      return CompletableFuture.completedFuture(null);
    }
  }
}
