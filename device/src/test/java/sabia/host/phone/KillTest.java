package sabia.host.phone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import sabia.files.Folders;
import sabia.library.LibraryContents;
import sabia.library.SongLibrary;
import sabia.library.StoredSong;

@Timeout(900)
class KillTest {
  private static final int SAVES = 200;
  private static final int SAVES_PER_LIFE = 25;

  private final Random random = new Random(5);

  /** By id, the number of the save that was last acknowledged. A save's lyric tells its number. */
  private final Map<String, Integer> acknowledged = new HashMap<>();

  private int saves;
  private int tries;
  private String newest;

  @Test
  void killedAtRandomDuringTwoHundredSavesEveryAcknowledgedSongIsWhole(@TempDir Path home)
      throws Exception {
    SongLibrary library = new SongLibrary(new Folders(home, home.resolve("cache")));
    try (Daemon daemon = new Daemon(home, "--audio=NoSuchCard")) {
      while (saves < SAVES) {
        if (!daemon.isAlive()) {
          daemon.start();
        }
        saveUntilKilled(daemon);
        assertWhole(library);
      }
    }
  }

  private void saveUntilKilled(Daemon daemon) throws Exception {
    ApiClient api = daemon.client();
    long nanosPerSave = 0;
    for (int left = 2 + random.nextInt(2 * SAVES_PER_LIFE - 10); left > 0; left--) {
      long start = System.nanoTime();
      save(api);
      nanosPerSave = System.nanoTime() - start;
    }
    long delayNanos = (long) (2 * random.nextDouble() * nanosPerSave);
    var kill =
        CompletableFuture.runAsync(
            daemon::close, CompletableFuture.delayedExecutor(delayNanos, TimeUnit.NANOSECONDS));
    try {
      while (true) {
        save(api);
      }
    } catch (IOException killed) {
      kill.join();
    }
  }

  /** Adds a song, or edits the newest. */
  private void save(ApiClient api) throws Exception {
    int number = ++tries;
    if (newest == null || random.nextBoolean()) {
      newest = api.upload("songs", "kept", lyric(number).getBytes(UTF_8)).expect(201).field("id");
    } else {
      String revision = api.get("songs/" + newest).field("revision");
      api.send("PATCH", "songs/" + newest, Map.of("revision", revision, "text", lyric(number)))
          .expect(200);
    }
    acknowledged.put(newest, number);
    saves++;
  }

  /** The save that was cut short may have counted or not, but never by half. */
  private void assertWhole(SongLibrary library) {
    LibraryContents all = library.list();
    assertThat(all.faults()).isEmpty();
    assertThat(all.songs()).extracting(StoredSong::id).containsAll(acknowledged.keySet());
    for (StoredSong stored : all.songs()) {
      if (stored.fileName().equals("kept")) {
        int number = stored.song().steps().size();
        assertThat(library.original(stored.id())).asString(UTF_8).isEqualTo(lyric(number));
        assertThat(number).isIn(acknowledged.get(stored.id()), tries);
        acknowledged.put(stored.id(), number);
      }
    }
  }

  private static String lyric(int number) {
    return "[la]\n".repeat(number);
  }
}
