package sabia.host.phone;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The main path in a second engine: from a pasted chord sheet to a set that is played. */
class WebKitPageTest extends SharedDaemon {
  private static final String LIT = ".prompter [aria-current]";
  private static final String NOTE_ERRORS =
      """
      window.errors = [];
      addEventListener('error', event => errors.push(event.message));
      addEventListener('securitypolicyviolation', event => errors.push(event.violatedDirective));
      addEventListener('unhandledrejection', event => errors.push(String(event.reason)));""";

  @Test
  void aChordSheetIsPastedCorrectedListedTransposedAndPlayed(@TempDir Path folder)
      throws Exception {
    try (WebKitSession session = new WebKitSession();
        Browser phone = session.open(folder)) {
      phone.open(daemon, "songs");
      phone.driver.executeScript(NOTE_ERRORS);
      pasteAndCorrect(phone);
      makeASetList(phone);
      perform(phone);
      assertThat(phone.driver.executeScript("return errors.join()")).isEqualTo("");
    }
  }

  private static void pasteAndCorrect(Browser phone) throws Exception {
    phone.tap("Paste a lyric");
    phone.type("[name=title]", "Palmeiras");
    phone.type(
        "textarea",
        String.join(
            Keys.RETURN.toString(), "G           D7", "minha terra tem poesia", "onde canta"));
    phone.sees(".line:first-child .sung:last-child b", "po", "e", "si", "a");
    phone.tapOn(".line:first-child .sung:last-child");
    phone.tap("Split after poesi");
    phone.reads("Written as po-e-sia");
    phone.tap("Use it");
    phone.sees(".line:first-child .sung:last-child b", "po", "e", "sia");
    phone.inspect("webkit-editor");
    phone.tap("Save");
    phone.tap("Sing it");
    phone.sees(LIT, "mi");
    phone.tap("Key G");
    phone.tap("Key: up");
    phone.tap("Key: up");
    phone.sees("[name=transpose]", "A (+2)");
    phone.tap("Close");
    phone.sees("[data-chord=E7]", "tem");
    phone.inspect("webkit-stage");
  }

  private static void makeASetList(Browser phone) throws Exception {
    phone.tap("Songs");
    phone.tap("Set lists");
    phone.tap("New set list");
    phone.type("dialog [type=search]", "peixe");
    phone.sees(".found .entry", "Peixe vivo");
    phone.tap("Add Peixe vivo");
    phone.sees(".card:first-child li span", "Peixe vivo");
    phone.type("dialog [type=search]", "palm");
    phone.tap("Add Palmeiras");
    phone.sees(".card:first-child li span", "Peixe vivo", "Palmeiras");
    phone.tap("Close");
    phone.drag("[aria-label='Move Palmeiras']", "[aria-label='Move Peixe vivo']");
    phone.sees(".card:first-child li span", "Palmeiras", "Peixe vivo");
    phone.sees(".card:first-child li i", "1", "2");
    phone.inspect("webkit-set-lists");
  }

  private void perform(Browser phone) throws Exception {
    eventually(() -> assertThat(api.status()).containsEntry("program", 0));
    phone.tapOn(".card:first-child .entry");
    phone.reads("Next: Peixe vivo");
    daemon.sing(60);
    phone.sees(LIT, "nha");
    phone.inspect("webkit-perform");
    phone.press(Keys.PAGE_DOWN);
    phone.sees(LIT, "on");
    phone.press(Keys.PAGE_DOWN);
    phone.sees("h1", "Peixe vivo");
  }
}
