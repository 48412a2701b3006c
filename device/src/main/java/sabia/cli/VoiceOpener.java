package sabia.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** The default voice's file, unless that is still to be built. */
  Optional<Path> builtDefault() {
    Path usual = StockVoices.file(StockVoices.NAMES.get(0), context.folders());
    return Files.exists(usual) ? Optional.of(usual) : Optional.empty();
  }

  /** The file of every voice that can be built, {@code first} first. None is opened. */
  Map<String, Path> files(String first) {
    Map<String, Path> files = new LinkedHashMap<>();
    List<String> names = new ArrayList<>(List.of(first));
    names.addAll(names());
    SabiaException fault = null;
    for (String name : names) {
      try {
        files.computeIfAbsent(name, this::file);
      } catch (SabiaException toldWhenOpened) {
        fault = fault == null ? toldWhenOpened : fault;
      }
    }
    if (files.isEmpty() && fault != null) {
      throw fault;
    }
    return files;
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
