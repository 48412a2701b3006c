package sabia.host.phone;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** A set from rehearsal to the stage, in Portuguese, whose words are the longer. */
class GigPageTest extends SharedBrowser {
  private static final String LIT = ".prompter [aria-current]";
  private static final String SHEET =
      """
      Tom: G

      [Verso]
      G           D7/F#
      Minha terra tem palmeiras
      Em         C
      onde canta o sabiá

      [Refrão]
      C       G
      Nosso céu tem mais estrelas
      """;

  /** Records a second of tone as a phone's voice memo is: in an MP4 container. */
  private static final String RECORD_MP4 =
      """
      const done = arguments[0], audio = new AudioContext(), out = audio.createMediaStreamDestination();
      const tone = new OscillatorNode(audio);
      tone.connect(out);
      tone.start();
      const recorder = new MediaRecorder(out.stream, {mimeType: 'audio/mp4'}), reader = new FileReader();
      recorder.ondataavailable = event => reader.readAsDataURL(event.data);
      reader.onload = () => done(reader.result.split('base64,')[1]);
      recorder.onstart = () => setTimeout(() => recorder.stop(), 1500);
      recorder.start();""";

  GigPageTest() {
    super("pt-BR");
  }

  @Test
  void aSetIsMadeBySearchingAndDraggingAndPlayedLockedWithAPedal() throws Exception {
    String id = api.paste("Canção do exílio", SHEET);
    api.send("PATCH", "songs/" + id, Map.of("transpose", 3)).expect(200);
    String titles = ".card:first-child li span";
    phone.open(daemon, "set-lists");
    phone.tap("Novo repertório");
    phone.tap("Adicionar Peixe vivo");
    phone.type("dialog [type=search]", "exilio can" + Keys.ENTER);
    phone.sees(titles, "Peixe vivo", "Canção do exílio");
    phone.inspect("set-list-search");
    phone.tap("Fechar");
    phone.drag("[aria-label='Mover Peixe vivo']", "[aria-label='Mover Canção do exílio']");
    eventually(() -> assertThat(api.get("set-lists").text()).contains("[\"" + id + "\",\""));
    phone.sees(titles, "Canção do exílio", "Peixe vivo");
    phone.inspect("set-lists");

    phone.tapOn(".card:first-child > button");
    phone.reads("1/2 · Repertório 1");
    phone.reads("A seguir: Peixe vivo");
    phone.sees(".aside", "Tom: Bb", "VERSO", "REFRÃO");
    phone.sees("[data-chord='F7/A']", "tem");
    phone.holds("!document.querySelector('video.awake').paused");
    phone.inspect("perform");
    phone.tap("Tamanho da letra e cifra");
    phone.tap("Tamanho: descer");
    phone.tap("Tamanho: descer");
    phone.sees("output", "70%");
    phone.tap("Fechar");
    phone.holds("document.querySelector('video.awake').srcObject.getAudioTracks().length === 1");
    phone.holds("!document.querySelector('video.awake').paused");
    phone.tap("Travar a tela");
    playLocked();
  }

  private void playLocked() throws Exception {
    phone.tapOn(".prompter p:last-of-type .syllable");
    phone.press(Keys.ARROW_RIGHT);
    phone.sees(LIT, "on");
    phone.driver.navigate().back();
    phone.sees(".locked h1", "Canção do exílio");
    phone.inspect("perform-locked");
    phone.press(Keys.PAGE_DOWN);
    phone.sees(LIT, "Nos");
    phone.press(Keys.ARROW_DOWN);
    phone.reads("Fim do repertório");
    phone.press(Keys.ARROW_LEFT);
    phone.sees("h1", "Canção do exílio");
    phone.tap("Travar a tela");
    phone.tap("Destravar");
    phone.resize(780, 390);
    phone.inspect("perform-landscape");
    phone.resize(390, 780);
    phone.tap("Sair do show");
    phone.reads("Autocanto");
  }

  @Test
  void theWordsHaveMostOfASmallScreenThoughThereAreFaults() throws Exception {
    open(api.paste("Pequena", SHEET));
    phone.resize(320, 568);
    try {
      phone.reads("A saída de som NoSuchCard não abriu");
      phone.holds("document.querySelector('.prompter').offsetHeight > 0.5 * innerHeight");
      phone.inspect("small-stage");
      phone.tap("Show");
      phone.holds("document.querySelector('.perform .prompter')?.offsetHeight > 0.6 * innerHeight");
      phone.inspect("small-perform");
    } finally {
      phone.resize(390, 780);
    }
  }

  @Test
  void aSongKeepsItsKeyTempoVoiceAndStyleWhileItsWordsAreBeingEdited() throws Exception {
    String id = api.paste("Própria", "---\ntempo: 90\nmelody: C4 D4\n---\nlá lá");
    phone.open(daemon, "song/" + id);
    phone.sees("[name=words]", "lá lá");
    assertThat(phone.texts("body").get(0)).doesNotContain("melody");
    phone.type("[name=words]", "dó ré");
    open(id);
    phone.tap("Tom e voz");
    phone.tap("Tom: descer");
    phone.tap("Tom: descer");
    phone.tap("Andamento: descer");
    phone.choose("[name=song-voice]", "baritone");
    phone.choose("[name=song-style]", "Bossa");
    eventually(
        () ->
            assertThat(api.get("songs/" + id).text())
                .contains(
                    "\"transpose\":-2,\"voice\":\"baritone\",\"style\":\"bossa\",\"tempo\":95"));
    eventually(() -> assertThat(api.status()).containsEntry("voice", "baritone"));
    phone.sees(".setup", "Tom −2 · 95%");
    phone.inspect("song-setup");

    phone.tap("Editar a letra");
    phone.sees("[name=words]", "dó ré");
    phone.sees("[name=transpose]", "−2");
    phone.on(By.name("transpose"), figure -> {});
    phone.inspect("editor-setup");
    phone.tap("Salvar");
    phone.reads("Tom −2 · 95%");
    assertThat(api.get("songs/" + id).field("text"))
        .isEqualTo("---\ntempo: 90\nmelody: C4 D4\n---\ndó ré");
    assertThat(api.send("PATCH", "songs/" + id, Map.of("tempo", 10)).expect(400).text())
        .contains("50 to 150");
    api.send("PATCH", "songs/" + id, Map.of("voice", "nobody")).expect(400);
  }

  @Test
  void rehearsalStartsFromALineAndLoopsASection() throws Exception {
    open(
        api.paste(
            "Ensaiada",
            "---\nmelody:" + " E4:30".repeat(6) + "\n---\ndó ré\n\n[Refrão]\nmi fá\nsol lá"));
    phone.tapOn(".prompter p:last-of-type .word:last-child .syllable");
    phone.sees(LIT, "lá");
    phone.tap("Autocanto");
    phone.sees(LIT, "sol");
    assertThat((int) api.status().get("clockSeconds")).isGreaterThan(68);

    phone.tap("Ensaio");
    phone.tap("Repetir Refrão");
    eventually(
        () -> assertThat(api.status()).containsEntry("loopFirst", 2).containsEntry("loopEnd", 6));
    phone.inspect("rehearse");
    phone.tap("Começar de Refrão");
    phone.sees(LIT, "mi");
    phone.sees(".looped", "mi fá", "sol lá");
    phone.inspect("looping");
    phone.tap("Pânico");
    phone.tap("Início");
    phone.sees(".looped");
    api.send("PUT", "loop", Map.of("firstStep", 2, "endStep", 7)).expect(400);
  }

  @Test
  void aScoresWordIsCorrectedAndItsMelodyStays() throws Exception {
    String id =
        api.upload("songs", "Pauta.mid", SampleUploads.midi("can", "ta ", "sa", "bi", "á"))
            .expect(201)
            .field("id");
    phone.open(daemon, "song/" + id);
    phone.sees("[name=words]", "can-ta sa-bi-á");
    phone.type("[name=words]", "vo-a sa-bi-á lá");
    phone.reads("este verso tem 5 notas, e a letra usa 6");
    phone.type("[name=words]", "vo-a sa-bi-á");
    phone.sees(".sung b", "vo", "a", "sa", "bi", "á");
    phone.tapOn(".sung");
    phone.type("[name=sounds]", "vɔ.a");
    phone.tap("Usar");
    phone.sees(".sung:first-child small", "vɔ", "a");
    phone.inspect("score-words");
    phone.tap("Salvar");
    phone.tap("Pauta");
    phone.sees(".roll .note", "vo", "a", "sa", "bi", "á");
    phone.tap("Usar a letra da partitura");
    phone.tap("Descartar alterações");
    phone.sees("[name=words]", "can-ta sa-bi-á");
  }

  @Test
  void anM4aBackingIsDecodedOnThePage(@TempDir Path folder) throws Exception {
    String id = api.paste("Com base", "lá");
    phone.open(daemon, "song/" + id);
    phone.tapOn("h1");
    byte[] m4a = Base64.getDecoder().decode((String) phone.driver.executeAsyncScript(RECORD_MP4));
    api.upload("songs/" + id + "/backing", "base.m4a", m4a).expect(400);
    Path file = Files.write(folder.resolve("base.m4a"), m4a);
    phone.on(By.name("backing"), input -> input.sendKeys(file.toString()));
    phone.reads("usa a sua gravação");
    byte[] kept = Files.readAllBytes(daemon.home().resolve("songs/" + id + "/backing"));
    assertThat(SampleUploads.peak(kept, 0)).isGreaterThan(0.5);
  }

  @Test
  void aLongRenderIsCancelled() throws Exception {
    String id = api.paste("Longa", "---\nmelody: E4:60\n---\n" + "sol\n".repeat(190));
    phone.open(daemon, "song/" + id);
    phone.tap("Gerar o áudio");
    phone.tap("Cancelar");
    eventually(() -> assertThat(api.get("render").field("state")).isEqualTo("cancelled"));
    phone.sees("progress");
    api.call("GET", "songs/" + id + "/render").expect(404);
  }

  @Test
  void aDamagedSongIsToldInPortugueseSavedAndRemoved() throws Exception {
    Path folder = Files.createDirectories(daemon.home().resolve("songs/900"));
    Files.writeString(folder.resolve("original"), "minha letra");
    Files.writeString(folder.resolve("prepared"), "not a song");
    eventually(() -> assertThat(api.get("damaged-songs").text()).isEqualTo("[\"900\"]"));
    phone.open(daemon, "stage");
    phone.tapOn(".fault");
    phone.reads("A música 900 está danificada; adicione-a de novo");
    phone.open(daemon, "songs");
    phone.reads("A música 900 não abre");
    phone.inspect("damaged");
    assertThat(api.get("songs/900/original").text()).isEqualTo("minha letra");
    phone.tap("Remover a música 900");
    phone.tap("Remover");
    eventually(() -> assertThat(api.get("damaged-songs").list()).isEqualTo(List.of()));
  }

  private void open(String id) throws Exception {
    api.send("PUT", "position", Map.of("songId", id)).expect(204);
    eventually(() -> assertThat(api.status()).containsEntry("songId", id));
    phone.open(daemon, "stage");
    phone.holds("document.querySelector('.prompter [aria-current]') !== null");
  }
}
