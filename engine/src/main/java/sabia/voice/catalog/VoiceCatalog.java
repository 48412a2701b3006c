package sabia.voice.catalog;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.voice.Voicebank;

/** Every voice that there is, stock or imported, by name. */
public final class VoiceCatalog {
  private static final String HOME_LANGUAGE = "pt";

  private final Folders folders;
  private final ImportedVoices imported;

  public VoiceCatalog(Folders folders) {
    this.folders = folders;
    this.imported = new ImportedVoices(folders);
  }

  /** The default comes first. */
  public List<String> names() {
    return Stream.concat(StockVoices.NAMES.stream(), imported.names().stream()).toList();
  }

  /** The voice's own spelling of a name that the user gave. */
  public String named(String name) {
    List<String> names = names();
    return names.stream()
        .filter(Normalizer.normalize(name, Normalizer.Form.NFC)::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new SabiaException(
                    "There is no voice \"%s\"; choose one of %s."
                        .formatted(name, String.join(", ", names))));
  }

  /** A voice's bank; a stock voice's is got from the given function, which may build it. */
  public Path file(String name, Function<String, Path> stock) {
    String known = named(name);
    return StockVoices.NAMES.contains(known)
        ? stock.apply(known)
        : imported.file(known).orElseThrow();
  }

  /** Builds a stock voice in this process, if need be. */
  public Voicebank open(String name, Consumer<String> progress) {
    return Voicebank.open(file(name, stock -> StockVoices.ensureBuilt(stock, folders, progress)));
  }

  /**
   * The voices to choose from for a song that names none: the stock ones of its language, else the
   * imported ones, else the Portuguese ones, else the last resort, which is warned of.
   */
  public List<String> bestFor(String language, Consumer<String> told) {
    List<String> best = stockFor(language);
    if (best.isEmpty()) {
      best = importedFor(language);
    }
    if (best.isEmpty()) {
      best = stockFor(HOME_LANGUAGE);
    }
    if (best.isEmpty()) {
      told.accept(
          "Debian's recordings are missing, so the synthetic voice "
              + StockVoices.LAST_RESORT
              + " sings; for a human one, install festvox-italp16k.");
      return List.of(StockVoices.LAST_RESORT);
    }
    return best;
  }

  private List<String> stockFor(String language) {
    return StockVoices.NAMES.stream()
        .filter(
            name ->
                !name.equals(StockVoices.LAST_RESORT)
                    && StockVoices.info(name).sings(language)
                    && StockVoices.isAtHand(name, folders))
        .toList();
  }

  private List<String> importedFor(String language) {
    List<String> found = new ArrayList<>();
    for (String name : imported.names()) {
      try {
        if (open(name, step -> {}).info().sings(language)) {
          found.add(name);
        }
      } catch (SabiaException damaged) {
        // It is reported to whoever lists the voices or asks for this one.
      }
    }
    return found;
  }
}
