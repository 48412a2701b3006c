package sabia.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The player's own phone. It imports a voice, and every ten seconds edits the song being sung. */
final class SimulatedEditor {
  private static final long EDIT_NANOS = 10 * NanoHistograms.SECOND;
  private static final Pattern REVISION = Pattern.compile("\"revision\": ?(\"[^\"]*\")");

  /** The import is done once the voice is among the instrument's. */
  record Result(int edits, boolean imported) {}

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final int port;

  private SimulatedEditor(int port) {
    this.port = port;
  }

  static Result work(int port, Path bank, String text, long endNanos)
      throws IOException, InterruptedException {
    SimulatedEditor editor = new SimulatedEditor(port);
    String head =
        "--cut-here\r\nContent-Disposition: form-data; name=\"file\"; filename=\"bank.zip\"\r\n\r\n";
    List<byte[]> form =
        List.of(
            head.getBytes(UTF_8), Files.readAllBytes(bank), "\r\n--cut-here--\r\n".getBytes(UTF_8));
    editor.ask(
        editor
            .request("voices?name=imported&language=ja")
            .header("Content-Type", SimulatedPhones.FORM)
            .POST(BodyPublishers.ofByteArrays(form)));
    int edits = 0;
    for (long due = System.nanoTime(); due - endNanos < 0; due += EDIT_NANOS) {
      NanoHistograms.sleepUntil(due);
      edits += editor.edit(text + "lá ".repeat(1 + edits % 8)) ? 1 : 0;
    }
    NanoHistograms.sleepUntil(endNanos);
    return new Result(edits, editor.ask(editor.request("voices")).body().contains("\"imported\""));
  }

  private boolean edit(String text) throws IOException, InterruptedException {
    Matcher revision = REVISION.matcher(ask(request("songs/" + BenchRun.SONG)).body());
    if (!revision.find()) {
      return false;
    }
    String body =
        "{\"revision\": %s, \"text\": \"%s\"}"
            .formatted(revision.group(1), text.replace("\n", "\\n"));
    return ask(request("songs/" + BenchRun.SONG)
                .header("Content-Type", "application/json")
                .method("PATCH", BodyPublishers.ofString(body)))
            .statusCode()
        < 300;
  }

  private HttpRequest.Builder request(String route) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/" + route));
  }

  private HttpResponse<String> ask(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }
}
