package sabia.backing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import sabia.SabiaException;
import sabia.audiofile.StereoStream;
import sabia.files.AtomicFile;
import sabia.files.Folders;

/**
 * A folder of finished backings, at 11.5 MB a minute. Past its limit, those least recently opened
 * are deleted. Several processes may share it.
 */
public record BackingCache(Path folder, long limitBytes) implements AutoCloseable {
  private static final long DISK_BYTES = 1L << 30;

  /** The temporary folder may be RAM. */
  private static final long TEMPORARY_BYTES = 160L << 20;

  private static final String TEMPORARY = "sabia-backings";
  private static final long STALE_DRAFT_MILLIS = 60_000;

  /** In the cache folder or, if that is read-only, in a temporary one until it is closed. */
  public static BackingCache of(Folders folders) {
    Path usual = folders.cache().resolve("backings");
    usual.toFile().mkdirs();
    if (Files.isDirectory(usual) && Files.isWritable(usual)) {
      return new BackingCache(usual, DISK_BYTES);
    }
    try {
      return new BackingCache(Files.createTempDirectory(TEMPORARY), TEMPORARY_BYTES);
    } catch (IOException e) {
      throw unwritable(usual, e);
    }
  }

  public boolean has(BackingRecipe recipe) {
    return Files.exists(fileOf(recipe));
  }

  /** Nothing if it has not been made, or is damaged and must be made again. */
  public Optional<BackingStream> open(BackingRecipe recipe) {
    File file = fileOf(recipe).toFile();
    try {
      BackingStream stream = BackingStream.open(file.toPath(), null);
      file.setLastModified(System.currentTimeMillis());
      return Optional.of(stream);
    } catch (IOException missingOrDamaged) {
      file.delete();
      return Optional.empty();
    }
  }

  /** Opens a backing, after making it if need be. */
  public BackingStream obtain(BackingRecipe recipe) {
    Optional<BackingStream> found = open(recipe);
    if (found.isEmpty()) {
      make(recipe, frames -> {});
      found = open(recipe);
    }
    return found.orElseThrow(() -> unwritable(folder, new IOException("it was not kept")));
  }

  /** This is heavy work. It tells how many frames are done as it goes. */
  public void make(BackingRecipe recipe, LongConsumer progress) {
    try (StereoStream stream = recipe.open()) {
      AtomicFile.write(
          fileOf(recipe), channel -> BackingCacheFormat.write(stream, channel, progress));
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
    trim(fileOf(recipe).toFile());
  }

  @Override
  public void close() {
    if (String.valueOf(folder.getFileName()).startsWith(TEMPORARY)) {
      Arrays.stream(files()).forEach(File::delete);
      folder.toFile().delete();
    }
  }

  private void trim(File made) {
    record Entry(File file, long millis) {}
    long total = made.length();
    for (Entry entry :
        Arrays.stream(files())
            .filter(file -> !file.equals(made))
            .map(file -> new Entry(file, file.lastModified()))
            .sorted(Comparator.comparingLong(Entry::millis).reversed())
            .toList()) {
      // A draft is another process's work, unless that was killed.
      boolean draft = entry.file().getName().startsWith(".");
      total += draft ? 0 : entry.file().length();
      if (draft
          ? Math.abs(made.lastModified() - entry.millis()) > STALE_DRAFT_MILLIS
          : total > limitBytes) {
        entry.file().delete();
      }
    }
  }

  private File[] files() {
    return Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
  }

  private Path fileOf(BackingRecipe recipe) {
    return folder.resolve(recipe.name() + ".backing");
  }

  private static SabiaException unwritable(Path folder, IOException cause) {
    return new SabiaException(
        "The backing could not be saved in " + folder + "; check its permissions and free space.",
        cause);
  }
}
