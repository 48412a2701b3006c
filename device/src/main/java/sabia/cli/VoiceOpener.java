package sabia.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.song.Song;
import sabia.voice.Voicebank;
import sabia.voice.catalog.StockVoices;
import sabia.voice.catalog.VoiceCatalog;

/** Opens the voices for a command, each only once. */
final class VoiceOpener {
  private record Opened(long modifiedMillis, Voicebank bank) {}

  private final CommandContext context;
  private final VoiceCatalog catalog;
  private final boolean onStage;
  private final Map<String, Opened> opened = new ConcurrentHashMap<>();

  VoiceOpener(CommandContext context) {
    this(context, false);
  }

  private VoiceOpener(CommandContext context, boolean onStage) {
    this.context = context;
    this.catalog = new VoiceCatalog(context.folders());
    this.onStage = onStage;
  }

  /** For the host, whose heap is small, and so leaves the building to a child. */
  static VoiceOpener forStage(CommandContext context) {
    return new VoiceOpener(context, true);
  }

  /** The default comes first. */
  List<String> names() {
    return catalog.names();
  }

  String named(String name) {
    return catalog.named(name);
  }

  /** Builds the bank if need be. */
  Path file(String name) {
    return catalog.file(
        name,
        stock ->
            onStage && StockVoices.isAtHand(stock, context.folders())
                ? StockVoiceJob.ensureBuilt(stock, context.folders(), context::tell)
                : StockVoices.ensureBuilt(stock, context.folders(), context::tell));
  }

  Voicebank open(String name) {
    Path file = file(name);
    long modified = file.toFile().lastModified();
    // Mapped a second time, a bank would count twice against the limit of locked memory.
    return opened
        .compute(
            named(name),
            (unused, known) ->
                known != null && known.modifiedMillis() == modified
                    ? known
                    : new Opened(modified, Voicebank.open(file)))
        .bank();
  }

  boolean has(@Nullable String name) {
    return names().stream().anyMatch(known -> known.equalsIgnoreCase(name));
  }

  /**
   * Opens the voices that need no building, the last first, to meet {@link #openAll} halfway.
   *
   * @param first is told the default's file before that, if it is built
   */
  void openBuilt(Consumer<Path> first) {
    try {
      Path usual = StockVoices.file(StockVoices.NAMES.get(0), context.folders());
      if (Files.exists(usual)) {
        first.accept(usual);
      }
      List<String> names = names();
      for (int i = names.size() - 1; i >= 0; i--) {
        String name = names.get(i);
        if (Files.exists(catalog.file(name, stock -> StockVoices.file(stock, context.folders())))) {
          open(name);
        }
      }
    } catch (SabiaException e) {
      // Whoever opens them all meets the same fault, and tells it.
    }
  }

  Voicebank openBestFor(Song song) {
    return open(catalog.bestFor(song.language(), context::tell).get(0));
  }

  /** Every voice that opens, {@code first} first. The others' faults are told. */
  List<Voicebank> openAll(String first, Consumer<String> told) {
    List<String> names = names();
    opened.keySet().retainAll(names);
    List<Voicebank> banks = new ArrayList<>();
    List<SabiaException> faults = new ArrayList<>();
    for (String name :
        Stream.concat(Stream.of(first), names.stream())
            .distinct()
            .filter(names::contains)
            .toList()) {
      try {
        banks.add(open(name));
      } catch (SabiaException e) {
        faults.add(e);
      }
    }
    if (banks.isEmpty()) {
      throw faults.get(0);
    }
    faults.forEach(fault -> told.accept(String.valueOf(fault.getMessage())));
    return banks;
  }
}
