package sabia.host.phone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudioApiTest extends SharedDaemon {
  private static final byte[] JUNK = "not what it says".getBytes(UTF_8);

  @Test
  void aFailedImportSaysWhyAndLeavesNothing() throws Exception {
    api.upload("voices?name=..%2Fup", "a.zip", JUNK).expect(400);
    api.upload("voices?name=Alto", "a.zip", JUNK).expect(400);
    api.call("POST", "voices?name=Bad", JUNK).expect(400);
    api.upload("voices?name=Bad", "../a.zip", JUNK).expect(202);

    eventually(() -> assertThat(api.get("import").json()).containsEntry("state", "failed"));
    assertThat(api.get("import").field("failure")).contains("a.zip").doesNotContain("scratch");
    assertThat(daemon.home().toFile().list()).noneMatch(name -> name.contains("scratch"));
    assertThat(api.get("voices").text()).doesNotContain("Bad");
    api.call("DELETE", "voices/alto").expect(404);
  }

  @Test
  void whatIsNotThereOrIsNotSoundIsRefused() throws Exception {
    String id = api.paste("Words", "só letra");
    assertThat(api.get("songs/" + id + "/music").text())
        .isEqualTo("{\"notes\":[],\"recording\":false}");
    api.call("POST", "songs/" + id + "/render").expect(422);
    api.call("GET", "songs/" + id + "/render").expect(404);
    assertThat(api.upload("songs/" + id + "/backing", "b.wav", JUNK).expect(400).field("error"))
        .contains("b.wav is not a WAV")
        .doesNotContain("/");
    api.call("GET", "takes/7/wav").expect(404);
    api.call("DELETE", "takes/x").expect(404);
    api.with(ApiClient.REMOTE).call("GET", "takes").expect(401);
  }

  @Test
  void aBackingUploadedForTheOpenSongIsTakenUpAndTakenAway() throws Exception {
    String id = api.paste("Open", "aberta");
    api.send("PUT", "position", Map.of("songId", id)).expect(204);
    eventually(() -> assertThat(api.status()).containsEntry("songId", id));
    api.upload("songs/" + id + "/backing", "b.wav", SampleUploads.wav(110, 1)).expect(204);
    eventually(() -> assertThat(api.status()).containsEntry("backing", "ready"));
    api.call("DELETE", "songs/" + id + "/backing").expect(204);
    eventually(() -> assertThat(api.status()).containsEntry("backing", "none"));
  }

  @Test
  void aBackupCarriesVoicesTablesAndBackingsAndOverwritesNone(@TempDir Path folder)
      throws Exception {
    byte[] backing = SampleUploads.wav(110, 400);
    String id = api.paste("Backed", "com base");
    api.upload("songs/" + id + "/backing", "b.wav", backing).expect(204);
    Path tables = Files.createDirectories(daemon.home().resolve("aliases"));
    Files.writeString(tables.resolve("mine.txt"), "format 1\nlanguage eu\nrr=r\n");
    importVoice(api, "Lia", 220);
    api.send("PATCH", "settings", Map.of("channels.9.voice", "Lia")).expect(200);
    SampleUploads.style(daemon.home(), "Elis");
    api.send("PATCH", "settings", Map.of("playing.style", "Elis")).expect(200);
    api.call("DELETE", "songs/1").expect(204);
    api.send("PATCH", "songs/2", Map.of("title", "Renamed")).expect(200);
    byte[] backup = api.get("backup").bytes();

    Path left = Files.createDirectories(folder.resolve("other/.scratch-999999999-1"));
    Files.write(left.resolve("upload"), JUNK);
    try (Daemon other = new Daemon(folder.resolve("other"), "--audio=NoSuchCard")) {
      assertThat(left).doesNotExist();
      ApiClient there = other.client();
      assertThat(restore(there, backup)).contains("\"files\":4,\"faults\":[]");
      assertThat(there.get("songs").text()).isEqualTo(api.get("songs").text());
      assertThat(there.get("settings").json())
          .containsEntry("channels.9.voice", "Lia")
          .containsEntry("playing.style", "Elis");
      assertThat(SampleUploads.peak(there.get("voices/Lia/sample").bytes(), 0)).isGreaterThan(0.02);
      assertThat(other.home().resolve("aliases/mine.txt")).content().contains("rr=r");
      Object newId =
          there.get("songs").list().stream()
              .filter(song -> song.containsValue("Backed"))
              .findFirst()
              .orElseThrow()
              .get("id");
      assertThat(other.home().resolve("songs/" + newId + "/backing")).hasBinaryContent(backing);
      assertThat(restore(there, backup)).contains("\"files\":0,\"faults\":[]");

      there.call("DELETE", "voices/Lia").expect(204);
      importVoice(there, "lia", 165);
      Path bank = other.home().resolve("voices/lia.sabiavoice");
      byte[] own = Files.readAllBytes(bank);
      assertThat(restore(there, backup))
          .contains("Lia.sabiavoice was left out: Yours is different");
      assertThat(bank).hasBinaryContent(own);
      assertThat(other.home().resolve("voices").toFile().list()).hasSize(1);
    }
  }

  private static String restore(ApiClient client, byte[] backup) throws Exception {
    return client.upload("backup", "b.zip", backup).expect(200).text();
  }

  private static void importVoice(ApiClient client, String name, double hertz) throws Exception {
    client.upload("voices?name=" + name, "bank.zip", SampleUploads.bank(hertz)).expect(202);
    eventually(() -> assertThat(client.get("import").field("state")).isNotEqualTo("running"));
    assertThat(client.get("import").json()).containsEntry("state", "done");
  }
}
