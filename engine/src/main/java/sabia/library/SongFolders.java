package sabia.library;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import sabia.files.AtomicFile;

/**
 * A numbered folder for each song. A song exists from the moment its prepared file does. Making a
 * folder claims its number, even against another process. Numbers only rise, and the highest folder
 * outlives its song, so that a set list never comes to name a different one.
 */
final class SongFolders {
  /** How many removed songs can be brought back. */
  static final int KEPT_REMOVED = 50;

  private static final String REMOVED = "removed";
  private static final String NEXT_ORIGINAL = "original.next";
  private static final String NEXT_PREPARED = "prepared.next";
  private static final Object CHANGING = new Object();

  /** A song's two files. */
  @SuppressWarnings("ArrayRecordComponent") // Only handed on, never compared or shared.
  record Pair(byte[] original, byte[] prepared) {
    String tag() {
      return SongRevision.tagOf(original, prepared);
    }
  }

  private final Path root;

  SongFolders(Path root) {
    this.root = root;
  }

  /** The number that an id spells, or 0 if it is not an id. */
  static int number(String id) {
    for (int i = 0; i < id.length(); i++) {
      if (id.charAt(i) < (i == 0 ? '1' : '0') || id.charAt(i) > '9') {
        return 0;
      }
    }
    return id.isEmpty() || id.length() > 9 ? 0 : Integer.parseInt(id);
  }

  Path prepared(String id) {
    return root.resolve(id).resolve("prepared");
  }

  Path original(String id) {
    return root.resolve(id).resolve("original");
  }

  byte[] readPrepared(String id) throws IOException {
    // In a cold JVM a plain stream reads small files much sooner than a channel does.
    try (InputStream in = new FileInputStream(prepared(id).toFile())) {
      return in.readAllBytes();
    }
  }

  boolean holds(String id) {
    return number(id) > 0 && Files.exists(prepared(id));
  }

  /** The number of every folder, with or without a song, in rising order. */
  List<Integer> numbers() throws IOException {
    List<Integer> numbers = new ArrayList<>();
    if (Files.exists(root)) {
      try (DirectoryStream<Path> folders = Files.newDirectoryStream(root)) {
        for (Path folder : folders) {
          int number = number(String.valueOf(folder.getFileName()));
          if (number > 0) {
            numbers.add(number);
          }
        }
      }
    }
    Collections.sort(numbers);
    return numbers;
  }

  /** Returns the new song's id, once all of it is on the disk. */
  String add(byte[] original, byte[] prepared) throws IOException {
    String id = claim();
    AtomicFile.write(original(id), original);
    AtomicFile.write(prepared(id), prepared);
    return id;
  }

  /** Writes a song under a given id, in the place of any that has it. */
  void put(String id, Pair song) throws IOException {
    synchronized (CHANGING) {
      Optional<Pair> old = readBoth(id);
      if (old.isPresent()) {
        replace(id, old.get().tag(), song);
      } else {
        AtomicFile.write(original(id), song.original());
        AtomicFile.syncFolder(root);
        AtomicFile.write(prepared(id), song.prepared());
      }
    }
  }

  boolean hasBacking(String id) {
    return Files.exists(file(id, "backing"));
  }

  /** Returns an id that no other song has had or will have. */
  String claim() throws IOException {
    Files.createDirectories(root);
    List<Integer> taken = numbers();
    int number = taken.isEmpty() ? 1 : taken.get(taken.size() - 1) + 1;
    while (!claim(number)) {
      number++;
    }
    AtomicFile.syncFolder(root);
    return Integer.toString(number);
  }

  private boolean claim(int number) throws IOException {
    try {
      Files.createDirectory(root.resolve(Integer.toString(number)));
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    }
  }

  byte[] readOriginal(String id) throws IOException {
    synchronized (CHANGING) {
      return Files.readAllBytes(isHalfReplaced(id) ? file(id, NEXT_ORIGINAL) : original(id));
    }
  }

  boolean hasOriginal(String id, byte[] content) throws IOException {
    return Files.exists(original(id)) && Arrays.equals(readOriginal(id), content);
  }

  /** Nothing if there is no such song. An original that is lost is empty. */
  Optional<Pair> readBoth(String id) throws IOException {
    synchronized (CHANGING) {
      if (!holds(id)) {
        return Optional.empty();
      }
      byte[] original = Files.exists(original(id)) ? readOriginal(id) : new byte[0];
      return Optional.of(new Pair(original, readPrepared(id)));
    }
  }

  /**
   * Replaces both files as one, if the song is still as the tag says. Both wait beside the old
   * ones, and the change counts from the moment that the prepared one takes its place.
   */
  boolean replace(String id, String tag, Pair next) throws IOException {
    synchronized (CHANGING) {
      if (readBoth(id).filter(now -> now.tag().equals(tag)).isEmpty()) {
        return false;
      }
      if (isHalfReplaced(id)) {
        move(file(id, NEXT_ORIGINAL), original(id));
      }
      AtomicFile.write(file(id, NEXT_PREPARED), next.prepared());
      AtomicFile.write(file(id, NEXT_ORIGINAL), next.original());
      move(file(id, NEXT_PREPARED), prepared(id));
      move(file(id, NEXT_ORIGINAL), original(id));
      return true;
    }
  }

  private boolean isHalfReplaced(String id) {
    return Files.exists(file(id, NEXT_ORIGINAL)) && !Files.exists(file(id, NEXT_PREPARED));
  }

  void remove(String id) throws IOException {
    synchronized (CHANGING) {
      List<Integer> numbers = numbers();
      // Without a network a Pi has no true time, so the order of removal is counted, not clocked.
      List<String> removed = removedAmong(numbers);
      long last = removed.isEmpty() ? 0 : removedAtMillis(removed.get(removed.size() - 1));
      move(prepared(id), file(id, REMOVED));
      Files.setLastModifiedTime(file(id, REMOVED), FileTime.fromMillis(last + 2000));
      for (String old : removed.subList(0, Math.max(0, removed.size() + 1 - KEPT_REMOVED))) {
        Files.delete(file(old, REMOVED));
        // Or a power cut could bring the song back without its original.
        AtomicFile.syncFolder(root.resolve(old));
        for (String name : List.of("original", "backing", NEXT_ORIGINAL, NEXT_PREPARED)) {
          Files.deleteIfExists(file(old, name));
        }
        if (number(old) < numbers.get(numbers.size() - 1)) {
          dropIfEmpty(old);
        }
      }
    }
  }

  private void dropIfEmpty(String id) throws IOException {
    try {
      Files.delete(root.resolve(id));
    } catch (DirectoryNotEmptyException notOnlyOurs) {
      // A folder with no song is passed over.
    }
  }

  /** Returns whether the song is there afterwards. */
  boolean bringBack(String id) throws IOException {
    synchronized (CHANGING) {
      if (number(id) > 0 && Files.exists(file(id, REMOVED))) {
        move(file(id, REMOVED), prepared(id));
      }
      return holds(id);
    }
  }

  /** The first to be removed comes first. */
  private List<String> removedAmong(List<Integer> numbers) {
    return numbers.stream()
        .map(String::valueOf)
        .filter(id -> Files.exists(file(id, REMOVED)))
        .sorted(Comparator.comparingLong(this::removedAtMillis))
        .toList();
  }

  private long removedAtMillis(String id) {
    return file(id, REMOVED).toFile().lastModified();
  }

  private Path file(String id, String name) {
    return root.resolve(id).resolve(name);
  }

  private static void move(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    AtomicFile.syncFolder(to.resolveSibling("."));
  }
}
