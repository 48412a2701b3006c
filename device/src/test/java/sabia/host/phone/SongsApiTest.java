package sabia.host.phone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.MonoSignal;

class SongsApiTest extends SharedDaemon {
  private static final String LYRIC = "\"Copo d'água\" - o guarda-chuva\n\npra você, tô lá\n";

  @Test
  void oneLyricGivesOneSongHoweverItWasSavedOrPasted() throws Exception {
    String sounds = sounds(api.paste("Plain", LYRIC));
    assertThat(sounds.split(" ", -1)).hasSize(14);
    String typeset = LYRIC.replace("\"Copo d'água\" - o ", "“Copo d’água” – o\u00a0");
    for (String text :
        List.of(
            typeset,
            "\ufeff" + LYRIC,
            Normalizer.normalize(LYRIC, Normalizer.Form.NFD),
            LYRIC.replace("\n", "\r\n"),
            LYRIC.replace("\n", "\r"),
            LYRIC.toUpperCase(Locale.ROOT))) {
      assertThat(sounds(api.paste("Pasted", text))).as(text).isEqualTo(sounds);
      assertThat(sounds(upload(text, "UTF-8"))).as(text).isEqualTo(sounds);
    }
    for (String charset : List.of("UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
      String id = upload(typeset, charset);
      assertThat(sounds(id)).as(charset).isEqualTo(sounds);
      assertThat(api.get("songs/" + id).field("text")).isEqualTo(typeset);
    }
  }

  @ParameterizedTest
  @CsvSource({"Shift_JIS, さくらの歌", "GBK, 茉莉花的歌"})
  void anAsianCodePageGivesTheSameSongAsUnicode(String charset, String title) throws Exception {
    String text = "---\ntitle: " + title + "\n---\n“Minha　terra” tem palmeiras\n";
    assertThat(sheet(upload(text, charset)))
        .containsEntry("title", title)
        .isEqualTo(sheet(upload(text, "UTF-8")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C  G7  Am      | 0 |
          [Refrão]       | 0 |
          amor (2x)      | 2 | nothing is repeated
          tenho 21 anos  | 8 | vinte e um
          amor 😀        | 2 | cannot be sung
          d'água         | 2 |
          guarda-chuva   | 4 |
          pra tô         | 2 |
          ôôô            | 3 |
          lá lá lá       | 3 |
          Yôyô ella      | 4 |
          """)
  void whatPeoplePasteIsSungOrReportedAtItsLine(String line, int syllables, String problem)
      throws Exception {
    String text = "lá\n" + line + "\n";
    Map<String, Object> pasted = sheet(api.paste("song", text));
    assertThat(sheet(upload(text, "UTF-8"))).isEqualTo(pasted);
    assertThat(syllables(pasted)).hasSize(1 + syllables);
    List<Map<String, Object>> problems = ApiClient.objects(pasted.get("problems"));
    assertThat(problems).hasSize(problem == null ? 0 : 1);
    problems.forEach(one -> assertThat(one).containsEntry("line", 2).asString().contains(problem));
  }

  @Test
  void aNewSongCanBeSungAtOnceEvenIfItIsInNoSetList() throws Exception {
    saveSetLists(List.of(Map.of("name", "Show", "songIds", List.of("3", "1"))));
    String id = api.paste("Nova", "[la] [li] [lu]");
    api.send("PUT", "position", Map.of("songId", id, "step", 1)).expect(204);
    eventually(() -> assertThat(api.status()).containsEntry("songId", id).containsEntry("step", 1));
    daemon.sing(60);
    assertThat(api.status()).containsEntry("song", "Nova").containsEntry("step", 2);
    daemon.midi("B0 00 00 C0 00");
    eventually(() -> assertThat(api.status()).containsEntry("songId", "3"));
    api.send("PUT", "set-lists", Map.of("revision", 0, "setLists", List.of())).expect(409);
    saveSetLists(List.of());
  }

  @Test
  void theSameNameTwiceAndTwoEditorsLoseNoText() throws Exception {
    String first = api.paste("Twin", "[la] [la]");
    String second = api.paste("Twin", "[la] [la]");
    api.send("PUT", "position", Map.of("songId", second)).expect(204);
    eventually(() -> assertThat(api.status()).containsEntry("songId", second));
    String revision = api.get("songs/" + second).field("revision");
    api.send("PATCH", "songs/" + second, Map.of("revision", revision, "text", "[li]")).expect(200);
    api.send("PATCH", "songs/" + second, Map.of("revision", revision, "text", "[lu]")).expect(409);
    api.send("PATCH", "songs/" + second, Map.of("text", "[lu]")).expect(400);
    assertThat(List.of(sounds(first), sounds(second))).containsExactly("la la", "li");
    eventually(() -> assertThat(api.get("lyric").text()).contains("\"li\""));
  }

  @Test
  void aDeletedSongIsGoneUntilItIsUndeleted() throws Exception {
    String id = api.paste("Old name", "[la]");
    api.send("PATCH", "songs/" + id, Map.of("title", "New name")).expect(200);
    api.call("DELETE", "songs/" + id).expect(204);
    api.call("DELETE", "songs/" + id).expect(404);
    assertThat(api.get("songs").text()).doesNotContain("New name");
    assertThat(api.call("POST", "songs/" + id + "/undelete").field("title")).isEqualTo("New name");
  }

  @Test
  void ofSeveralFilesTheBadOnesAreNamedAndNoNameIsAPath() throws Exception {
    byte[] lyric = "[la]".getBytes(UTF_8);
    var outcomes = api.upload("songs", "../../<b>ç.txt", lyric, new byte[0]).expect(201).list();
    assertThat(outcomes.get(0)).containsEntry("title", "<b>ç");
    assertThat(outcomes.get(1).get("error")).asString().startsWith("<b>ç.txt");
    assertThat(daemon.home().getParent().toFile().list()).containsExactly("home");
    var original = api.get("songs/" + outcomes.get(0).get("id") + "/original");
    assertThat(original.bytes()).isEqualTo(lyric);
    assertThat(original.headers().firstValue("Content-Disposition"))
        .contains("attachment; filename*=UTF-8''%3Cb%3E%C3%A7.txt");
  }

  @Test
  void aLargeFileIsReadElsewhereToTheSameSongOrTheSameError() throws Exception {
    String padding = "\n".repeat(ReadingJob.SMALL_BYTES);
    assertThat(sheet(upload(LYRIC + padding, "UTF-8"))).isEqualTo(sheet(upload(LYRIC, "UTF-8")));
    byte[] wrong = ("[kst]" + padding).getBytes(UTF_8);
    assertThat(api.upload("songs", "ação.txt", wrong).expect(400).field("error"))
        .startsWith("ação.txt, line 1");
  }

  @Test
  void aSongThatIsNotAPlainLyricCanBeRenamedButNotRewritten() throws Exception {
    String path = "songs/" + upload("Quando\nk-w-am\nd-u\n", "UTF-8");
    var song = api.send("PATCH", path, Map.of("title", "Renamed")).expect(200);
    assertThat(song.json()).containsEntry("text", null);
    api.send("PATCH", path, Map.of("revision", song.field("revision"), "text", "lá")).expect(422);
  }

  @Test
  void aPreviewSingsTheLineOfAnUnsavedTextWithoutMovingTheInstrument() throws Exception {
    Object sung = api.status().get("syllable");
    String text = "---\ntempo: 60\nmelody: C4 A3\n---\n[la]\n[la]";
    MonoSignal line =
        wav(api.send("POST", "preview", Map.of("text", text, "lineIndex", 1)).expect(200));
    assertThat(line.seconds()).isBetween(1.0, 2.0);
    assertThat(line.between(0.25, 0.35).hertz()).isBetween(213.0, 227.0);
    for (Map<String, Object> voice : api.get("voices").list()) {
      assertThat(voice).containsKeys("language", "lowestKey", "highestKey", "credit");
      assertThat(wav(api.get("voices/" + voice.get("name") + "/sample")).rms()).isGreaterThan(0.01);
    }
    assertThat(api.status()).containsEntry("syllable", sung);
  }

  @Test
  void aBackupBringsBackSongsAndSettings() throws Exception {
    String id = api.paste("Backed up", "[la] [lɔ]");
    api.send("PATCH", "settings", Map.of("playing.transpose", -5)).expect(200);
    byte[] backup = api.get("backup").bytes();
    api.call("DELETE", "songs/" + id).expect(204);
    api.send("PATCH", "settings", Map.of("playing.transpose", 0)).expect(200);

    api.upload("backup", "backup.zip", LYRIC.getBytes(UTF_8)).expect(400);
    assertThat(api.upload("backup", "backup.zip", backup).expect(200).json())
        .containsEntry("added", 1)
        .containsEntry("faults", List.of());
    assertThat(api.get("songs").text()).containsOnlyOnce("Backed up");
    assertThat(api.get("settings").json()).containsEntry("playing.transpose", -5);
  }

  private void saveSetLists(List<?> lists) throws Exception {
    Object revision = api.get("set-lists").json().get("revision");
    api.send("PUT", "set-lists", Map.of("revision", revision, "setLists", lists)).expect(200);
  }

  private MonoSignal wav(ApiClient.Answer answer) throws Exception {
    Path file = Files.write(daemon.home().resolve("heard.wav"), answer.bytes());
    return MonoSignal.read(file);
  }

  private String upload(String text, String charset) throws Exception {
    byte[] bytes = text.getBytes(Charset.forName(charset));
    return api.upload("songs", "song.txt", bytes).expect(201).field("id");
  }

  private Map<String, Object> sheet(String id) throws Exception {
    return ApiClient.objects(List.of(api.get("songs/" + id).json().get("sheet"))).get(0);
  }

  private String sounds(String id) throws Exception {
    return syllables(sheet(id)).stream()
        .map(syllable -> syllable.get("sounds").toString())
        .collect(Collectors.joining(" "));
  }

  private static List<Map<String, Object>> syllables(Map<String, Object> sheet) {
    List<Map<String, Object>> all = new ArrayList<>();
    ApiClient.objects(sheet.get("lines"))
        .forEach(l -> all.addAll(ApiClient.objects(l.get("syllables"))));
    return all;
  }
}
