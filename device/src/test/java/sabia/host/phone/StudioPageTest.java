package sabia.host.phone;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneId;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** Melodies, backings, takes and imported voices, on the page in Portuguese. */
class StudioPageTest extends SharedBrowser {
  StudioPageTest() {
    super("pt-BR");
  }

  @Test
  void aMidiSongShowsItsMelodyAndIsRenderedOverAnUploadedBacking(@TempDir Path folder)
      throws Exception {
    byte[] midi = SampleUploads.midi("can", "ta ", "sa", "bi", "á");
    phone.open(daemon, "songs");
    pick("[type=file]", Files.write(folder.resolve("Canta.mid"), midi));
    phone.tap("Canta");
    phone.sees(".roll .note", "can", "ta", "sa", "bi", "á");
    pick("[name=backing]", Files.write(folder.resolve("base.wav"), SampleUploads.wav(110, 12)));
    phone.reads("usa a sua gravação");
    phone.tap("Gerar o áudio");
    phone.reads("Baixar o áudio");
    phone.inspect("melody");
    assertThat(SampleUploads.peak(linked("a[href$=render]"), 11)).isGreaterThan(0.02);

    phone.tapOn("[name=parts]");
    phone.tap("Gerar o áudio");
    eventually(
        () ->
            assertThat(
                    new String(linked("a[href$=render]"), ISO_8859_1)
                        .matches("(?s)PK.*-backing\\.wav.*"))
                .isTrue());

    phone.choose("[name=language]", "sueco");
    phone.tap("Salvar");
    phone.reads("sv · 5 sílabas");
  }

  @Test
  void aSongSingsItselfOntoATake() throws Exception {
    String id =
        api.paste("Longa", "---\nmelody:" + " E4:60".repeat(9) + "\n---\n" + "sol ".repeat(9));
    api.send("PUT", "position", Map.of("songId", id)).expect(204);
    phone.open(daemon, "stage");
    phone.tap("Mais");
    phone.choose("[name='playing.mode']", "Uma tecla");
    eventually(() -> assertThat(api.get("settings").field("playing.mode")).isEqualTo("one-key"));
    phone.tap("Gravar");
    phone.tap("Autocanto");
    phone.sees(".transport [aria-pressed=true]", "Autocanto");
    eventually(() -> assertThat((int) api.status().get("clockSeconds")).isGreaterThan(1));
    phone.reads("Gravando");
    phone.inspect("transport");
    phone.tap("Tocar junto");
    phone.tap("Mais");
    phone.tap("Gravar");
    phone.sees(".transport [aria-pressed=true]", "Tocar junto");
    phone.tap("Pânico");

    phone.tap("Mais");
    phone.tap("Som");
    phone.on(By.name("playing.backing-level"), slider -> slider.sendKeys(Keys.LEFT));
    eventually(
        () -> assertThat(api.get("settings").json()).containsEntry("playing.backing-level", 0.95));
    phone.tap("Fechar");
    phone.tap("Mais");
    phone.tap("Gravações");
    phone.reads("MIDI");
    phone.sees(".takes b", "Longa");
    phone.reads(String.valueOf(Year.now(ZoneId.systemDefault())));
    phone.tap("Ouvir Gravação 1");
    phone.holds("document.querySelector('audio').currentTime > 0");
    phone.inspect("takes");
    ApiClient.Answer start = api.with("Range", "bytes=8-11").call("GET", "takes/1/wav").expect(206);
    assertThat(start.text()).isEqualTo("WAVE");
    assertThat(SampleUploads.peak(linked("a[href$=wav]"), 0)).isGreaterThan(0.02);
    assertThat(linked("a[href$=midi]")).startsWith('M', 'T', 'h', 'd');
    phone.tap("Remover Gravação 1");
    phone.tap("Remover");
    phone.reads("Aperte Gravar");

    phone.open(daemon, "settings");
    phone.tap("Atribuir controles MIDI");
    phone.tap("Atribuir: Tocar junto");
    phone.reads("Aperte a tecla");
    daemon.midi("B0 51 7F 51 00");
    eventually(() -> assertThat(api.get("settings").text()).contains("controller 81"));
    daemon.midi("B0 51 7F 51 00");
    eventually(() -> assertThat(api.status()).containsEntry("clock", "play-along"));
    api.call("POST", "actions/panic").expect(204);
  }

  @Test
  void aVoiceIsImportedReportedSungWithAndRemoved(@TempDir Path folder) throws Exception {
    phone.open(daemon, "voices");
    phone.reads("baritone");
    pick("[name=voice]", Files.write(folder.resolve("alto.zip"), SampleUploads.bank(220)));
    phone.tap("Importar");
    phone.reads("Já existe uma voz chamada alto.");
    phone.type("[name=name]", "Lia 2");
    phone.choose("[name=language]", "japonês");
    phone.inspect("import");
    phone.tap("Importar");
    phone.reads("Sons gravados: a o m");
    phone.on(By.className("report"), report -> assertThat(report.getText()).contains("→"));
    phone.inspect("import-report");
    phone.tap("Escolher");
    eventually(() -> assertThat(api.status()).containsEntry("voice", "Lia 2"));
    eventually(() -> assertThat(api.get("settings").text()).contains("Lia 2"));
    daemon.sing(57);

    phone.tap("Remover Lia 2");
    phone.tap("Remover");
    eventually(() -> assertThat(phone.texts("h2")).doesNotContain("Lia 2"));
    eventually(() -> assertThat(api.status().toString()).doesNotContain("Lia"));
    eventually(
        () -> assertThat(daemon.home().resolve("settings.yaml")).content().doesNotContain("Lia"));
  }

  private void pick(String css, Path file) {
    phone.on(By.cssSelector(css), input -> input.sendKeys(file.toString()));
  }

  private byte[] linked(String css) throws Exception {
    Object path =
        phone.driver.executeScript("return document.querySelector(arguments[0])?.pathname", css);
    assertThat(path).as(css).isNotNull();
    return api.get(String.valueOf(path)).bytes();
  }
}
