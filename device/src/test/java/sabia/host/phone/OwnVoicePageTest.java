package sabia.host.phone;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import sabia.Shell;
import sabia.audiofile.MonoSound;

/** Guided recording and singing a melody in, through Chromium and libasound. */
@Timeout(900)
class OwnVoicePageTest {
  private static final String LIA = "recordings/Lia";

  @TempDir Path folder;
  private Daemon daemon;
  private ApiClient api;
  private StandInSinger singer;

  @BeforeEach
  void startDaemon() throws Exception {
    Shell.needsAlsa();
    StandInSinger.plugInAMicrophone(folder.resolve("home"));
    daemon = new Daemon(folder.resolve("home"), "--audio=NoSuchCard");
    api = daemon.client();
    singer = new StandInSinger(daemon);
  }

  @AfterEach
  void stopDaemon() throws Exception {
    if (daemon != null) {
      daemon.close();
      assertThat(daemon.log()).doesNotContain("bug", "Exception");
    }
  }

  @Test
  void aPhoneWithNoMicrophoneMakesAVoiceThatSings() throws Exception {
    try (Browser phone = new Browser("pt-BR")) {
      giveNameAndRange(phone);
      singIntoTheInstrument(phone);

      daemon.close();
      daemon.start();
      phone.open(daemon, "record");
      phone.reads("Lia Souza · 1 de 150 linhas");
      phone.inspect("record-resume");
      phone.tap("Lia");
      phone.reads("Linha 2,");

      sendPages(phone);
      build(phone);
      assertThat(phone.errors()).isEmpty();
    }
  }

  private void giveNameAndRange(Browser phone) throws Exception {
    phone.open(daemon, "voices");
    phone.tap("Grave a sua própria voz");
    phone.type("[name=singer]", "Lia Souza");
    phone.tap("Seguir");
    phone.reads("se quem canta concordar");
    phone.tapOn("[name=consent]");
    phone.inspect("record-consent");
    phone.tap("Seguir");
    phone.sees("[name=source] option", "O instrumento", "App gravador");
    singer.intoTheInstrument(singer.sings("range/55", "range/69"));
    phone.tap("Gravar");
    phone.reads("Você cantou de");
    assertThat(phone.texts(".good").get(0)).matches(".* (Fá♯|Sol)3 a Lá♯?4\\.");
    phone.inspect("record-range");
    phone.tap("Começar");
    phone.reads("Linha 1,");
    phone.inspect("record-line");
  }

  private void singIntoTheInstrument(Browser phone) throws Exception {
    singer.intoTheInstrument(singer.sings(12, 0.0005, guide(1)));
    phone.tap("Ouvir e cantar");
    phone.reads("Estourou");
    phone.inspect("record-clipped");

    // It goes on to the second line by itself, and hears the first again.
    MonoSound good = singer.sings(guide(1));
    singer.intoTheInstrument(good);
    phone.tap("Cantar de novo");
    phone.reads("Linha 2,");
    phone.reads("outras palavras");
    float[] kept = MonoSound.read("take", api.get(LIA + "/prompts/1").bytes()).samples();
    assertThat(kept.length).isGreaterThan(4 * StandInSinger.RATE);
    assertThat(kept)
        .isEqualTo(Arrays.copyOf(MonoSound.read("sung", good.toWav()).samples(), kept.length));
  }

  private void sendPages(Browser phone) throws Exception {
    phone.choose("[name=source]", "App gravador");
    pick(phone, singer.sings(0, 0.0005, guide(2)).toWav());
    phone.on(By.cssSelector(".state .problem"), problem -> {});
    pick(phone, page(2, 3, 4, 5, 7, 8, 9, 10));
    phone.reads("Linhas guardadas: 8.");
    phone.sees(".lines small", "Não foi achada na gravação.");
    phone.inspect("record-page");
    pick(phone, page(6));
    phone.reads("Página 2 de 15");
    pick(phone, page(IntStream.rangeClosed(11, 20).toArray()));
    phone.reads("20 de 150 linhas");
  }

  private void build(Browser phone) throws Exception {
    phone.tap("Montar a voz");
    phone.tap("Cancelar");
    eventually(() -> assertThat(api.get("import").field("state")).isEqualTo("cancelled"));
    assertThat(daemon.home().resolve("voices/Lia.sabiavoice")).doesNotExist();

    phone.tap("Montar a voz");
    phone.reads("%");
    phone.inspect("record-building");
    daemon.sing(60);
    awaitTheBuild();
    phone.reads("Lia já pode cantar.");
    String fetched = "return performance.getEntriesByType('resource').map(e => e.name).join()";
    eventually(
        () -> assertThat((String) phone.driver.executeScript(fetched)).contains("voices/Lia/song"));
    phone.tap("Escolher");
    eventually(() -> assertThat(api.status()).containsEntry("voice", "Lia"));
    phone.inspect("record-done");
    assertThat(SampleUploads.peak(api.get("voices/Lia/song").bytes(), 10)).isGreaterThan(0.05);
    Map<String, Object> voice =
        api.get("voices").list().stream()
            .filter(v -> "Lia".equals(v.get("name")))
            .findFirst()
            .orElseThrow();
    assertThat(voice).containsEntry("credit", "Lia Souza").containsEntry("language", "pt-BR");
    assertThat((String) voice.get("licence")).contains("Concordo");

    byte[] first = api.get("voices/Lia/sample").bytes();
    api.upload(LIA + "/pages/3", "memo.wav", page(21, 22)).expect(200);
    api.call("POST", LIA + "/voice").expect(202);
    awaitTheBuild();
    assertThat(api.get("voices/Lia/sample").bytes()).isNotEqualTo(first);
  }

  /** It yields to all else, so on a busy machine it may take minutes. */
  private void awaitTheBuild() throws Exception {
    while (api.get("import").field("state").equals("running")) {
      Thread.sleep(500);
    }
    assertThat(api.get("import").json()).containsEntry("state", "done");
  }

  @Test
  void aBrowserThatMayRecordUsesItsOwnMicrophoneAndEachFaultIsNamed() throws Exception {
    api.send("POST", "recordings", plan("Lia", 57)).expect(201);
    api.send("POST", "recordings", plan("Low", 54)).expect(201);
    Path sung = Files.write(folder.resolve("sung.wav"), singer.sings(guide(1)).toWav());
    try (Browser laptop =
        new Browser(
            "en",
            "--unsafely-treat-insecure-origin-as-secure=http://sabia.local:" + daemon.port(),
            "--use-fake-ui-for-media-stream",
            "--use-fake-device-for-media-stream",
            "--use-file-for-fake-audio-capture=" + sung + "%noloop")) {
      laptop.open(daemon, "record/Lia");
      laptop.tap("Listen, then sing");
      laptop.reads("Sing now");
      laptop.inspect("record-singing");
      // A busy machine drops some of the browser's sound, so any verdict will do.
      eventually(() -> assertThat(api.call("GET", LIA + "/prompts/1").status()).isEqualTo(200));
      assertThat(SampleUploads.peak(api.get(LIA + "/prompts/1").bytes(), 1)).isBetween(0.1, 0.5);
      assertThat(laptop.errors()).isEmpty();
    }
    assertThat(faults(singer.sings(guide(3)))).isEmpty();
    assertThat(faults(singer.sings(0, 0.0005, guide(3)))).containsExactly("silent");
    assertThat(faults(singer.sings(1, 0.01, guide(3)))).contains("noisy");
    assertThat(faults(singer.sings("recordings/Low/prompts/3/guide"))).containsExactly("flat");
    assertThat(api.get(LIA + "/prompts/3").bytes()).isNotEqualTo(Files.readAllBytes(take(3)));
    byte[] doubtful = api.get(LIA + "/prompts/3").bytes();
    api.call("POST", LIA + "/prompts/3/keep").expect(204);
    assertThat(take(3)).hasBinaryContent(doubtful);
    assertThat(api.upload(LIA + "/prompts/3", "a.wav", new byte[99]).expect(400).text())
        .contains("a.wav is not");
    api.upload(LIA + "/prompts/151", "a.wav", new byte[99]).expect(404);
    assertThat(api.send("POST", "microphone", Map.of("device", "null")).expect(400).text())
        .contains("no such microphone");
  }

  @Test
  void aDamagedVoiceCanBeRemoved() throws Exception {
    Path bank = Files.createDirectories(daemon.home().resolve("voices")).resolve("Rota.sabiavoice");
    Files.write(bank, new byte[99]);
    try (Browser phone = new Browser("en")) {
      phone.open(daemon, "voices");
      phone.reads("This voice is damaged");
      phone.tap("Remove Rota");
      phone.tap("Remove");
      eventually(() -> assertThat(bank).doesNotExist());
      phone.sees(".card .problem");
      phone.inspect("voices-own");
    }
  }

  @Test
  void aLyricGetsItsMelodyFromBeingSungOrPlayed() throws Exception {
    String words = "boa noite meu amor";
    String tune = "---\ntempo: 90\nmelody: C4 D4 E4 G4 E4 D4 C4:2\n---\n";
    byte[] sung = api.send("POST", "preview", Map.of("text", tune + words)).expect(200).bytes();
    String id = api.paste("Noite", words);
    try (Browser phone = new Browser("pt-BR")) {
      phone.open(daemon, "melody/" + id);
      phone.choose("[name=source]", "App gravador");
      phone.inspect("melody-ask");
      pick(phone, sung);
      phone.reads("Já tem melodia");
      phone.inspect("melody-sung");
      assertThat(keys(id)).containsExactly(60, 62, 64, 67, 64, 62, 60);

      phone.tap("Começar a tocar");
      phone.reads("Toque agora");
      for (int key : List.of(57, 59, 60, 62, 64, 65, 67)) {
        daemon.midi("90 %02X 64".formatted(key));
        Thread.sleep(300);
        daemon.midi("80 %02X 00".formatted(key));
      }
      phone.tap("Terminei");
      eventually(() -> assertThat(keys(id)).containsExactly(57, 59, 60, 62, 64, 65, 67));
      assertThat(phone.errors()).isEmpty();
    }
  }

  private List<Object> keys(String id) throws Exception {
    Object notes = api.get("songs/" + id + "/music").json().get("notes");
    return ApiClient.objects(notes).stream().map(note -> note.get("key")).toList();
  }

  private List<String> faults(MonoSound sound) throws Exception {
    Object faults =
        api.upload(LIA + "/prompts/3", "a.wav", sound.toWav()).expect(200).json().get("faults");
    return ((List<?>) faults).stream().map(String::valueOf).toList();
  }

  private Path take(int number) {
    return daemon.home().resolve(LIA + "/00" + number + ".wav");
  }

  private static Map<String, Object> plan(String name, int key) {
    return Map.of(
        "name",
        name,
        "singer",
        "Lia",
        "consent",
        "I agree.",
        "date",
        "2026-12-21",
        "language",
        "pt-BR",
        "lowKey",
        key,
        "highKey",
        key + 5);
  }

  private byte[] page(int... numbers) throws Exception {
    return singer
        .sings(IntStream.of(numbers).mapToObj(OwnVoicePageTest::guide).toArray(String[]::new))
        .toWav();
  }

  private void pick(Browser phone, byte[] sound) throws Exception {
    Path file = Files.write(Files.createTempFile(folder, "memo", ".wav"), sound);
    phone.on(By.name("singing"), input -> input.sendKeys(file.toString()));
  }

  private static String guide(int number) {
    return LIA + "/prompts/" + number + "/guide";
  }
}
