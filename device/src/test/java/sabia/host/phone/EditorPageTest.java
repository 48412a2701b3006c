package sabia.host.phone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WindowType;

class EditorPageTest extends SharedBrowser {
  EditorPageTest() {
    super("en-GB");
  }

  @Test
  void textTypedInOneTabOutlivesAnotherTabsSaving() throws Exception {
    String id = api.paste("Tabs", "nosso");
    phone.open(daemon, "song/" + id);
    phone.type("textarea", "meu amor");
    String first = phone.driver.getWindowHandle();

    phone.driver.switchTo().newWindow(WindowType.TAB);
    phone.open(daemon, "song/" + id);
    phone.sees("[name=words]", "meu amor");
    phone.type("textarea", "seu");
    phone.tap("Save");
    phone.reads("Saved.");
    phone.driver.close();

    phone.driver.switchTo().window(first);
    phone.sees("[name=words]", "meu amor");
    phone.driver.navigate().refresh();
    phone.sees("[name=words]", "meu amor");
    phone.tap("Save");
    phone.tap("Keep both");
    phone.reads("Tabs (my version)");
    phone.open(daemon, "song/" + id);
    phone.sees("[name=words]", "seu");
  }

  @Test
  void aDraftThatTheFirstReleaseLeftIsTakenUpAndDiscarded() throws Exception {
    String id = api.paste("Old", "nosso");
    phone.open(daemon, "songs");
    phone.driver.executeScript(
        "localStorage.setItem(arguments[0], '{\"text\":\"antigo\"}')", "sabia.1.draft." + id);
    phone.tap("Old");
    phone.sees("[name=words]", "antigo");
    phone.sees(".sung b", "an", "ti", "go");
    phone.tap("Discard changes");
    phone.sees("[name=words]", "nosso");
  }

  @Test
  void theSavedMessageCoversNothingAndIsNotTakenToTheStage() throws Exception {
    phone.open(daemon, "song/" + api.paste("Note", "lá"));
    phone.tap("Save");
    phone.reads("Saved.");
    phone.inspect("saved");
    String clear =
        "const box = css => document.querySelector(css).getBoundingClientRect();"
            + "return box('.toast').top >= box('main').bottom && box('.toast').bottom <= innerHeight";
    assertThat(phone.driver.executeScript(clear)).isEqualTo(true);
    phone.resize(780, 390);
    phone.inspect("saved-landscape");
    assertThat(phone.driver.executeScript(clear)).isEqualTo(true);
    phone.resize(390, 780);
    phone.tap("Stage");
    phone.reads("Panic");
    assertThat(phone.texts(".toast")).isEmpty();
  }

  @Test
  void givenSoundsShowTheirKeysAndTheWordKeepsTheFocus() throws Exception {
    phone.open(daemon, "song/" + api.paste("Baby", "meu ba-by"));
    phone.tapOn(".sung:last-child");
    phone.type("[name=sounds]", "bea.bi");
    phone.reads("Keys: 3 (be · a · bi). Each vowel takes a key");
    phone.inspect("extra-key");
    phone.type("[name=sounds]", "bei.bi");
    phone.sees("dialog .keys", "Keys: 2 (bej · bi).");
    phone.tap("Use it");
    phone.sees(".sung:focus small", "bej", "bi");
  }

  @Test
  void aPastedSongDownloadsUnderItsTitle() throws Exception {
    String id = api.paste("First", "lá");
    api.send("PATCH", "songs/" + id, Map.of("title", "Céu/mar \"2\"")).expect(200);
    assertThat(api.get("songs/" + id + "/original").headers().firstValue("Content-Disposition"))
        .contains("attachment; filename*=UTF-8''C%C3%A9u-mar%20%222%22.txt");
  }
}
