package sabia.voice.source;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import sabia.phonetics.Phoneme;

/** A Festival diphone voice, in whichever scheme its names fit best. */
final class FestivalSource implements VoiceSource {
  private static final String STRESS = "1";

  private final double speed;

  FestivalSource(double speed) {
    this.speed = speed;
  }

  @Override
  public Optional<VoiceMaterial> read(FileTree tree, AliasTables tables, ImportLog log) {
    List<String> named = tree.matching(".*\\.group");
    List<String> all = tree.matching(".*");
    return Stream.concat(named.stream(), all.size() == 1 ? all.stream() : Stream.empty())
        .filter(name -> named.contains(name) || tree.startsWith(name, "EST_File"))
        .findFirst()
        .map(name -> material(FestivalGroup.read(name, tree.read(name)), tables, log));
  }

  private VoiceMaterial material(
      List<FestivalGroup.Entry> entries, AliasTables tables, ImportLog log) {
    List<String> symbols = entries.stream().flatMap(entry -> symbols(entry).stream()).toList();
    AliasTable aliasTable =
        tables.best(s -> (double) symbols.stream().filter(x -> !s.label(x).isEmpty()).count());
    for (String symbol : new TreeSet<>(symbols)) {
      if (aliasTable.label(symbol).isEmpty()) {
        log.warn(
            "The sound \""
                + symbol
                + "\" is not in the table "
                + aliasTable.name()
                + ", and is left out.");
      }
    }
    Map<List<Phoneme>, Diphone> best = new LinkedHashMap<>();
    for (FestivalGroup.Entry entry :
        entries.stream().sorted(Comparator.comparingInt(e -> rank(e, aliasTable))).toList()) {
      List<Phoneme> first = aliasTable.label(symbols(entry).get(0));
      List<Phoneme> second = aliasTable.label(symbols(entry).get(1));
      if (!first.isEmpty() && !second.isEmpty()) {
        Diphone diphone =
            new Diphone(
                first.get(first.size() - 1),
                second.get(0),
                entry.recording().atSpeed(speed),
                entry.boundarySeconds() / speed);
        best.put(List.of(diphone.first(), diphone.second()), diphone);
      }
    }
    PitchLayer layer = new PitchLayer();
    best.values().forEach(layer::add);
    return new VoiceMaterial(
        List.of(layer),
        aliasTable.language(),
        VoiceMaterial.UNSTATED_LICENCE,
        "A Festival diphone voice");
  }

  /** Stressed vowels are longer and clearer, and so win; the ends of diphthongs only fill gaps. */
  private static int rank(FestivalGroup.Entry entry, AliasTable aliasTable) {
    int stresses = entry.name().length() - entry.name().replace(STRESS, "").length();
    return stresses
        - 3 * symbols(entry).stream().mapToInt(symbol -> aliasTable.label(symbol).size()).sum();
  }

  /** An underscore marks a sound as part of a cluster, as in {@code s_-_t}. */
  private static List<String> symbols(FestivalGroup.Entry entry) {
    String[] names = entry.name().replace(STRESS, "").replace("_-_", "-").split("-", 2);
    return List.of(names[0], names[names.length - 1]);
  }
}
