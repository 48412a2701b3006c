package sabia.host.phone;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The page's views in English, on an instrument with no sound card. */
class PageTest extends SharedBrowser {
  /** Notes the loudest sample of all that the page starts to play. */
  private static final String MICROPHONE =
      """
      window.peak = 0;
      const start = AudioBufferSourceNode.prototype.start;
      AudioBufferSourceNode.prototype.start = function (...times) {
        for (const sample of this.buffer.getChannelData(0)) peak = Math.max(peak, sample);
        start.apply(this, times);
      };""";

  PageTest() {
    super("en-GB");
  }

  @Test
  void aNewcomerPlaysByTouchAndByComputerKeysAndThePageSounds() throws Exception {
    api.send("PUT", "position", Map.of("songId", api.paste("Scale", "dó ré mi fá"))).expect(204);
    phone.open(daemon, "stage");
    phone.reads("No card: sound plays here");
    phone.reads("NoSuchCard");
    phone.driver.executeScript(MICROPHONE);
    phone.tap("More");
    phone.tapOn("[name=keys]");
    phone.tapOn(".piano .black");
    phone.sees(".prompter [aria-current]", "ré");
    new Actions(phone.driver).pause(60).keyDown("g").perform();
    phone.sees(".prompter [aria-current]", "mi");
    assertSounds();
    phone.inspect("keyboard");
    new Actions(phone.driver).keyUp("g").perform();

    phone.resize(780, 390);
    phone.inspect("landscape");
    phone.resize(390, 780);
  }

  @Test
  void whatAnotherPhoneChangesShowsOnThisOne() throws Exception {
    phone.open(daemon, "stage");
    phone.tap("More");
    phone.tap("Sound");
    api.send("PATCH", "settings", Map.of("playing.volume", 0.5)).expect(200);
    phone.sees("[name='playing.volume']", "0.5");
    phone.on(By.name("playing.volume"), slider -> slider.sendKeys(Keys.RIGHT, Keys.RIGHT));
    eventually(() -> assertThat(api.get("settings").json()).containsEntry("playing.volume", 0.6));
    String title = "<img src=x onerror=alert(1)>";
    api.send("PUT", "position", Map.of("songId", api.paste(title, "outra"))).expect(204);
    phone.sees(".prompter .syllable", "ou", "tra");
    eventually(() -> assertThat(phone.texts(".title :checked").get(0)).endsWith(title));
  }

  @Test
  void anEditOutlivesAReloadAndAnotherPhonesEdit() throws Exception {
    String id = api.paste("Duet", "nosso");
    phone.open(daemon, "song/" + id);
    phone.type("textarea", "meu amor");
    String revision = api.get("songs/" + id).field("revision");
    api.send("PATCH", "songs/" + id, Map.of("revision", revision, "text", "seu")).expect(200);
    phone.open(daemon, "song/" + id);
    phone.sees("[name=words]", "meu amor");

    phone.tapOn(".sung:last-child");
    phone.type("[name=sounds]", "a.moɾ");
    phone.tap("Use it");
    phone.sees("[name=words]", "meu [a-mor=a.moɾ]");
    phone.driver.executeScript(MICROPHONE);
    phone.tap("Listen to line 1");
    assertSounds();

    phone.tap("Save");
    phone.tap("Keep both");
    phone.reads("Duet (my version)");
    assertThat(api.get("songs/" + id).field("text")).isEqualTo("seu");
    phone.tap("Duet (my version)");
    phone.sees("[name=words]", "meu [a-mor=a.moɾ]");
  }

  @Test
  void aPastedChordSheetRepeatsJoinsItsVowelsAndShowsItsChords() throws Exception {
    String sheet =
        "Tom: G\n[Refrão]\nG         D7(9)     Em   C\nEu gosto de amar, ó lua (2x)\nque eu vou";
    phone.open(daemon, "song/new");
    phone.type("textarea", sheet);
    phone.holds("document.querySelector('[name=repeats]').checked");
    phone.sees("[name=words]", sheet);
    phone.sees(".sung .choice", "gós", "gós");
    phone.inspect("chord-sheet");
    phone.tap("Join vowels, as singers do");
    phone.sees("[name=words]", sheet.replace("de a", "de~a").replace("que eu", "que~eu"));
    phone.tap("Undo the join in que‿eu");
    phone.sees("[name=words]", sheet.replace("de a", "de~a"));
    phone.reads("Join vowels");
    phone.on(By.cssSelector(".proof .line"), line -> {});
    phone.inspect("joins");
    phone.tap("Save");
    phone.tap("Sing it");
    phone.sees(
        ".prompter p", "Eu gosto de‿amar, ó lua C", "Eu gosto de‿amar, ó lua C", "que eu vou");
    phone.sees(".prompter .aside", "Tom: G", "REFRÃO");
    phone.sees(".prompter [data-chord='D7(9)']", "de‿a", "de‿a");
    phone.inspect("chords");
  }

  @Test
  void filesAreUploadedRenamedDeletedAndBroughtBack(@TempDir Path folder) throws Exception {
    Path good = Files.writeString(folder.resolve("Asa.txt"), "C G\nquando olhei &");
    Path empty = Files.writeString(folder.resolve("empty.txt"), " ");
    phone.open(daemon, "songs");
    phone.on(By.cssSelector("[type=file]"), input -> input.sendKeys(empty + "\n" + good));
    phone.reads("empty.txt is empty");
    phone.reads("1 to check");
    phone.inspect("songs");
    phone.tap("Asa");
    phone.type("[name=title]", "Asa nova");
    phone.tap("Save");
    phone.tap("Asa nova");
    phone.tap("Delete");
    phone.reads("Deleted");
    assertThat(api.get("songs").text()).doesNotContain("Asa nova");
    phone.tap("Undo");
    phone.tap("Sing Asa nova");
    phone.sees(".prompter [aria-current]", "quan");
  }

  @Test
  void aSetListsNumbersAreItsPrograms() throws Exception {
    phone.open(daemon, "set-lists");
    phone.reads("All songs");
    phone.tap("New set list");
    String titles = ".card:first-child li span";
    phone.tap("Add Peixe vivo");
    phone.sees(titles, "Peixe vivo");
    phone.tap("Add Marcha, soldado");
    phone.sees(titles, "Peixe vivo", "Marcha, soldado");
    phone.tap("Close");
    phone.on(By.cssSelector("[aria-label='Move Peixe vivo']"), grip -> grip.sendKeys(Keys.DOWN));
    phone.sees(titles, "Marcha, soldado", "Peixe vivo");
    daemon.midi("B0 00 00 C0 01");
    eventually(() -> assertThat(api.status()).containsEntry("song", "Peixe vivo"));
  }

  @Test
  void aSlotGetsItsVoiceAndASampleIsHeard() throws Exception {
    phone.open(daemon, "voices");
    phone.reads("baritone");
    phone.driver.executeScript(MICROPHONE);
    phone.inspect("voices");
    phone.tap("Listen");
    assertSounds();
    phone.choose("[name='channels.5.voice']", "baritone");
    eventually(() -> assertThat(api.get("settings").text()).contains("5.voice\":\"baritone"));
    phone.inspect("slots");
    daemon.midi("94 30 64 30 00");
    eventually(() -> assertThat(api.status()).containsEntry("voice", "baritone"));
  }

  @Test
  void aLearnedPedalDoesItsAction() throws Exception {
    phone.open(daemon, "settings");
    phone.tap("MIDI learn");
    phone.tap("Learn: Loop the line");
    phone.reads("Press the key, pedal or button");
    daemon.midi("B0 50 7F 50 00");
    phone.reads("CC 80");
    eventually(() -> assertThat(api.get("settings").text()).contains("controller 80"));
    phone.inspect("learn");
    daemon.midi("B0 50 7F 50 00");
    eventually(() -> assertThat(api.status()).containsEntry("looping", true));
  }

  @Test
  void aLearnedStyleIsOfferedAndShaped() throws Exception {
    SampleUploads.style(daemon.home(), "constructor");
    phone.open(daemon, "stage");
    phone.tap("More");
    phone.tap("Sound");
    phone.sees("dialog option", "Plain", "Natural", "Bossa", "Operatic", "Choir", "constructor");
    phone.choose("[name='playing.style']", "constructor");
    saved("playing.style", "constructor");
    phone.on(By.name("playing.expression"), slider -> slider.sendKeys(Keys.RIGHT));
    saved("playing.expression", 1.05);
    phone.on(By.name("playing.vibrato"), slider -> slider.sendKeys(Keys.LEFT));
    saved("playing.vibrato", 0.95);
    boolean anticipated = (boolean) api.get("settings").json().get("playing.anticipate");
    phone.tapOn("[name='playing.anticipate']");
    saved("playing.anticipate", !anticipated);
    phone.inspect("styles");
  }

  @Test
  void announcementsAreOffUntilTheyAreSwitchedOn() throws Exception {
    saved("announce", false);
    phone.open(daemon, "settings");
    phone.reads("automatic channels");
    phone.tapOn("[name=announce]");
    saved("announce", true);
    assertThat(daemon.home().resolve("settings.yaml")).content().contains("announce: true");
    phone.inspect("announce");
    phone.tapOn("[name=announce]");
    saved("announce", false);
  }

  private void assertSounds() {
    eventually(() -> assertThat(phone.driver.executeScript("return peak > 0.02")).isEqualTo(true));
  }
}
