package sabia.host.phone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** One instrument with no sound card, for all the tests of a class. */
@Timeout(600)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SharedDaemon {
  Daemon daemon;
  ApiClient api;

  @BeforeAll
  void startDaemon(@TempDir Path folder) throws Exception {
    daemon = new Daemon(folder.resolve("home"), "--audio=NoSuchCard");
    api = daemon.client();
  }

  @AfterEach
  void noBugWasLogged() throws IOException {
    assertThat(daemon.log()).doesNotContain("bug", "Exception");
  }

  @AfterAll
  void stopDaemon() {
    if (daemon != null) {
      daemon.close();
    }
  }
}
