package sabia.voice.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.voice.VoiceInfo;
import sabia.voice.Voicebank;
import sabia.voice.builder.VoiceBuilder;
import sabia.voice.label.GuideVoices;
import sabia.voice.source.ImportLog;

/** The voices that come with Sabiá. Each is built once, and kept in the cache. */
public final class StockVoices {
  /** The voice that needs no recordings, and so is always there. */
  public static final String LAST_RESORT = StockVoice.FORMANT.info.name();

  /** The default comes first. */
  public static final List<String> NAMES =
      Arrays.stream(StockVoice.values()).map(stock -> stock.info.name()).toList();

  /** Part of the cached file's name. Raise it whenever the builder's output changes. */
  private static final int EDITION = 7;

  private StockVoices() {}

  /** Where the bank is, from the Debian package or in the cache, or will be once built. */
  public static Path file(String name, Folders folders) {
    String fileName = fileName(name, EDITION);
    return folders
        .debianFile("usr/share/sabia/voices/" + fileName)
        .orElse(folders.cache().resolve("voices").resolve(fileName));
  }

  /** Whether the voice is built, or can be. */
  public static boolean isAtHand(String name, Folders folders) {
    return Files.exists(file(name, folders)) || folders.debianFile(recipe(name).path).isPresent();
  }

  /** A man's and a woman's voice, which are built when first needed; else the last resort. */
  public static GuideVoices guides(Folders folders) {
    return new GuideVoices(
        () -> {
          List<String> human =
              Stream.of(StockVoice.BARITONE, StockVoice.ALTO)
                  .map(stock -> stock.info.name())
                  .filter(name -> isAtHand(name, folders))
                  .toList();
          return (human.isEmpty() ? List.of(LAST_RESORT) : human)
              .stream()
                  .map(name -> Voicebank.open(ensureBuilt(name, folders, step -> {})))
                  .toList();
        });
  }

  /** What the voice says of itself, known without building it. */
  static VoiceInfo info(String name) {
    return recipe(name).info;
  }

  /** Builds the bank if it is missing, telling how it goes, and returns its file. */
  public static Path ensureBuilt(String name, Folders folders, Consumer<String> progress) {
    StockVoice stock = recipe(name);
    Path file = file(name, folders);
    if (!Files.exists(file)) {
      Path recordings =
          folders
              .debianFile(stock.path)
              .orElseThrow(
                  () ->
                      new SabiaException(
                          "The voice %s needs Debian's recordings; install the package %s."
                              .formatted(name, stock.debianPackage)));
      VoiceBuilder.build(
          stock.material(recordings, new ImportLog(step -> {})),
          stock::timbre,
          stock.info,
          null,
          file,
          progress);
      deleteOlderEditions(name, file);
    }
    return file;
  }

  private static void deleteOlderEditions(String name, Path file) {
    for (int edition = 1; edition < EDITION; edition++) {
      try {
        Files.deleteIfExists(file.resolveSibling(fileName(name, edition)));
      } catch (IOException e) {
        // It only takes up room in the cache.
      }
    }
  }

  private static String fileName(String name, int edition) {
    return name + "-" + edition + ".sabiavoice";
  }

  private static StockVoice recipe(String name) {
    for (StockVoice stock : StockVoice.values()) {
      if (stock.info.name().equals(name)) {
        return stock;
      }
    }
    throw new SabiaException(
        "There is no stock voice called "
            + name
            + "; choose from "
            + String.join(", ", NAMES)
            + ".");
  }
}
