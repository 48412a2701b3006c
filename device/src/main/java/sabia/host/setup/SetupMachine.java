package sabia.host.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.AtomicFile;
import sabia.files.Folders;
import sabia.host.settings.SettingsDraft;

/**
 * The installed instrument. A file's text has a character for each byte, so that none is altered.
 *
 * @param root the top of its file system
 * @param programs runs a command, and tells whether it succeeded
 */
public record SetupMachine(Path root, Predicate<List<String>> programs) {
  static final String CONFIG = "boot/firmware/config.txt";
  static final String CMDLINE = "boot/firmware/cmdline.txt";
  static final String SETTINGS = "var/lib/sabia/settings.yaml";
  static final String HOTSPOT = "/usr/sbin/sabia-hotspot";

  private static final int MOST_BYTES = 1 << 20;

  /** Throws unless the package is installed. */
  public SetupMachine {
    if (!Files.isDirectory(root.resolve("var/lib/sabia"))) {
      throw new SabiaException(
          "There is no %s: install Sabiá's package first, as the build guide says."
              .formatted(root.resolve("var/lib/sabia")));
    }
  }

  /** The machine that this runs on. Its programs speak to the terminal. */
  public static SetupMachine here() {
    return new SetupMachine(Path.of("/"), SetupMachine::run);
  }

  boolean has(String file) {
    return Files.exists(root.resolve(file));
  }

  /** Whether changes to the system are now being made in RAM alone. */
  boolean isUnderOverlay() {
    String mounts = read("proc/self/mounts");
    return mounts != null && mounts.lines().anyMatch(line -> line.startsWith("overlayroot / "));
  }

  /** As raspi-config's overlay has it. */
  boolean isForgotten(String file) {
    try {
      Path folder = root.resolve(file).resolveSibling(".");
      return isUnderOverlay() && Files.getFileStore(folder).type().equals("overlay");
    } catch (IOException unknown) {
      return false;
    }
  }

  SettingsDraft settings() {
    read(SETTINGS);
    return SettingsDraft.of(
        new Folders(root.resolve("var/lib/sabia"), root.resolve("var/cache/sabia")));
  }

  /** Null if there is no such file. */
  @Nullable String read(String name) {
    Path file = root.resolve(name);
    try {
      if (!Files.exists(file, NOFOLLOW_LINKS)) {
        return null;
      }
      // The service can write to its folder, and root must not be led elsewhere from there.
      if (!Files.isRegularFile(file, NOFOLLOW_LINKS) || Files.size(file) > MOST_BYTES) {
        throw new SabiaException(file + " is not a plain file of under 1 MB: make it one.");
      }
      return Files.readString(file, ISO_8859_1);
    } catch (IOException e) {
      throw new SabiaException(file + " could not be read: run 'sudo sabia setup'.", e);
    }
  }

  /** Replaces the file whole, for its folder's owner; with no text, deletes it. */
  void write(String name, @Nullable String text) {
    Path file = root.resolve(name);
    Path folder = file.resolveSibling(".");
    try {
      if (text == null) {
        Files.deleteIfExists(file);
        AtomicFile.syncFolder(folder);
        return;
      }
      AtomicFile.write(file, text.getBytes(ISO_8859_1));
      for (String owner : List.of("unix:uid", "unix:gid")) {
        Object wanted = Files.getAttribute(folder, owner);
        if (!wanted.equals(Files.getAttribute(file, owner, NOFOLLOW_LINKS))) {
          Files.setAttribute(file, owner, wanted, NOFOLLOW_LINKS);
        }
      }
    } catch (IOException e) {
      throw new SabiaException(
          file
              + " could not be written: use sudo, and check that its disk is not read-only or full.",
          e);
    }
  }

  private static boolean run(List<String> command) {
    try {
      return new ProcessBuilder(command).inheritIO().start().waitFor() == 0;
    } catch (IOException missing) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
