package sabia.host.stage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sabia.files.AtomicFile;

/**
 * Keeps the bookmark in two files. The recent one follows every line, and is never synced: it
 * outlives a kill at no cost to an SD card. The lasting one is atomic, synced and seldom written:
 * it outlives a power cut. One thread at a time calls everything.
 */
final class BookmarkKeeper {
  static final long ROUND_MILLIS = 100;

  /** A song or voice is saved once it has stood for a second, so that browsing costs one write. */
  static final int SETTLING_ROUNDS = 10;

  static final int LINE_ROUNDS = 100;

  private static final int MAX_BYTES = 64 * 1024;

  private final Path lastingFile;
  private final Path recentFile;
  private final Consumer<String> log;
  private @Nullable Bookmark recent;
  private @Nullable Bookmark lasting;
  private long serial;
  private int roundsSinceChoice;
  private int roundsSinceSave;
  private boolean newer;
  private boolean told;

  /** The recent file goes in {@code runtime}, which may be the home folder too. */
  BookmarkKeeper(Path home, Path runtime, Consumer<String> log) {
    lastingFile = home.resolve("place");
    recentFile = runtime.resolve("place.recent");
    this.log = log;
  }

  /** The later of the two that are whole. */
  Optional<Bookmark> read() {
    lasting = read(lastingFile);
    Bookmark later = read(recentFile);
    recent = later == null ? lasting : later;
    return newer ? Optional.empty() : Optional.ofNullable(recent);
  }

  void tend(Bookmark now) {
    boolean sameChoice = recent != null && now.sameButForTheLine(recent);
    roundsSinceChoice = sameChoice ? Math.min(roundsSinceChoice + 1, SETTLING_ROUNDS) : 0;
    roundsSinceSave = Math.min(roundsSinceSave + 1, LINE_ROUNDS);
    note(now);
    boolean choiceSaved = lasting != null && now.sameButForTheLine(lasting);
    if (choiceSaved ? roundsSinceSave == LINE_ROUNDS : roundsSinceChoice == SETTLING_ROUNDS) {
      save(now);
    }
  }

  /** Writes both files now, if they are behind. */
  void save(Bookmark now) {
    note(now);
    if (!newer && !now.equals(lasting)) {
      lasting = now;
      roundsSinceSave = 0;
      try {
        AtomicFile.write(lastingFile, now.encode(serial).getBytes(ISO_8859_1));
      } catch (IOException e) {
        if (!told) {
          told = true;
          log.accept(
              lastingFile
                  + " cannot be written, so a power cut will lose the place in the song; make its"
                  + " folder writable to keep it.");
        }
      }
    }
  }

  private void note(Bookmark now) {
    if (!newer && !now.equals(recent)) {
      recent = now;
      serial++;
      // In place: a file that is truncated or renamed makes ext4 go to the disk at once.
      try (RandomAccessFile file = new RandomAccessFile(recentFile.toFile(), "rw")) {
        file.write(now.encode(serial).getBytes(ISO_8859_1));
      } catch (IOException unwritable) {
        // The lasting file stands in, or tells of its own failure.
      }
    }
  }

  /** Null unless the file is whole, and later than any read before. */
  private @Nullable Bookmark read(Path file) {
    if (!Files.isRegularFile(file)) {
      return null;
    }
    String text;
    try (InputStream in = new FileInputStream(file.toFile())) {
      text = new String(in.readNBytes(MAX_BYTES), ISO_8859_1);
    } catch (IOException unreadable) {
      return null;
    }
    Bookmark.Saved saved = Bookmark.decode(text).orElse(null);
    if (saved == null && !newer && version(text) > Bookmark.VERSION) {
      newer = true;
      log.accept(file + " was saved by a newer Sabiá; update Sabiá, or delete the file.");
    }
    if (saved == null || saved.serial() <= serial) {
      return null;
    }
    serial = saved.serial();
    return saved.bookmark();
  }

  private static int version(String text) {
    return text.matches("(?s)" + Bookmark.HEADING + "\\d{1,9}\\s.*")
        ? Integer.parseInt(text.split("\\s", 3)[1])
        : 0;
  }
}
