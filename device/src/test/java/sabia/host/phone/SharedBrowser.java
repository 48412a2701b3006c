package sabia.host.phone;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;

/** One phone beside the instrument, for all the tests of a class. */
abstract class SharedBrowser extends SharedDaemon {
  Browser phone;
  private final String language;

  SharedBrowser(String language) {
    this.language = language;
  }

  @BeforeAll
  void startBrowser() {
    phone = new Browser(language);
  }

  @AfterEach
  void noScriptFailed() {
    assertThat(phone.errors()).isEmpty();
  }

  @AfterAll
  void stopBrowser() {
    if (phone != null) {
      phone.close();
    }
  }

  /** Waits until the instrument has the setting. */
  void saved(String name, Object value) {
    eventually(() -> assertThat(api.get("settings").json()).containsEntry(name, value));
  }
}
