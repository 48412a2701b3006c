package sabia.voice.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import sabia.SabiaException;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;

/** An UTAU voicebank: CV, VCV or CVVC. Each entry gives the diphone at its preutterance. */
final class UtauSource implements VoiceSource {
  /** Sets of entries that were sung this close in pitch are one layer. */
  private static final double SAME_PITCH_SEMITONES = 1.5;

  /** How much of a vowel is kept. A bank has hundreds, so a long note has enough to move among. */
  private static final double HELD_SECONDS = 0.6;

  private static final int MAX_ENTRIES = 50_000;
  private static final int MAX_AFFIXES = 128;

  private record Entry(OtoEntry oto, UtauAlias alias, String set) {}

  @Override
  public Optional<VoiceMaterial> read(FileTree tree, AliasTables tables, ImportLog log) {
    List<String> otos = tree.matching("(.*/)?oto\\.ini");
    if (otos.isEmpty()) {
      return Optional.empty();
    }
    Map<String, List<Entry>> byWav = entries(tree, otos, log);
    List<UtauAlias> aliases =
        byWav.values().stream().flatMap(List::stream).map(Entry::alias).distinct().toList();
    AliasTable aliasTable = tables.best(each -> fit(each, aliases));
    Map<String, PitchLayer> sets = new LinkedHashMap<>();
    int done = 0;
    for (Map.Entry<String, List<Entry>> wav : byWav.entrySet()) {
      try {
        PitchedSound pitched = PitchedSound.read(wav.getKey(), tree.read(wav.getKey()));
        for (Entry entry : wav.getValue()) {
          add(
              entry,
              aliasTable,
              pitched,
              sets.computeIfAbsent(entry.set(), unused -> new PitchLayer()),
              log);
        }
      } catch (SabiaException e) {
        log.warn(String.valueOf(e.getMessage()));
      }
      log.read(++done, byWav.size());
    }
    return Optional.of(
        new VoiceMaterial(
            byPitch(List.copyOf(sets.values())),
            aliasTable.language(),
            VoiceMaterial.UNSTATED_LICENCE,
            credit(tree)));
  }

  /**
   * Letters spell almost anything, so a scheme also gains by needing few symbols for an alias, and
   * by having few that the bank never uses.
   */
  private static double fit(AliasTable aliasTable, List<UtauAlias> aliases) {
    List<UtauAlias.Joint> joints =
        aliases.stream().flatMap(alias -> alias.joint(aliasTable).stream()).toList();
    long used = joints.stream().flatMap(joint -> joint.symbols().stream()).distinct().count();
    double read = joints.stream().mapToDouble(joint -> 1 / (16.0 + joint.symbols().size())).sum();
    return read * (4 + (double) used / Math.max(1, aliasTable.symbols().size()));
  }

  private static Map<String, List<Entry>> entries(FileTree tree, List<String> otos, ImportLog log) {
    List<List<String>> affixes =
        lines(tree, "prefix\\.map").stream()
            .map(line -> line.split("\t", -1))
            .filter(row -> row.length >= 3 && !(row[1] + row[2]).isEmpty())
            .map(row -> List.of(row[1], row[2]))
            .distinct()
            .limit(MAX_AFFIXES)
            .sorted(Comparator.comparingInt(affix -> -String.join("", affix).length()))
            .toList();
    Map<String, List<Entry>> byWav = new LinkedHashMap<>();
    int count = 0;
    for (String ini : otos) {
      for (OtoEntry oto : OtoEntry.parse(ini, tree.read(ini), log)) {
        if (++count > MAX_ENTRIES) {
          throw new FileTree.TooLarge("it has more than 50,000 entries");
        }
        UtauAlias alias = UtauAlias.of(oto.alias(), affixes);
        Optional<String> wav = tree.beside(ini, oto.wav());
        if (wav.isEmpty()) {
          log.warn(oto.place() + "there is no file " + oto.wav() + " in its folder.");
        } else if (!alias.isEnding()) {
          byWav
              .computeIfAbsent(wav.get(), unused -> new ArrayList<>())
              .add(new Entry(oto, alias, ini + alias.pitchMark()));
        }
      }
    }
    return byWav;
  }

  private static void add(
      Entry entry, AliasTable aliasTable, PitchedSound pitched, PitchLayer layer, ImportLog log) {
    OtoEntry oto = entry.oto();
    UtauAlias.Joint joint = entry.alias().joint(aliasTable).orElse(null);
    double beat = oto.offset() + oto.beat();
    double end = oto.end(pitched.recording().seconds());
    if (joint == null) {
      log.warn(
          oto.place()
              + "the alias \""
              + oto.alias()
              + "\" is not in the table "
              + aliasTable.name()
              + ".");
      return;
    }
    if (beat < 0 || beat >= end) {
      log.warn(oto.place() + "its preutterance lies outside its sound.");
      return;
    }
    Phoneme after = joint.after();
    if (after.isVowel()) {
      double steady = Math.min((beat + end) / 2, Math.max(oto.offset() + oto.fixed(), beat) + 0.1);
      if (pitched.pitch().hertzAt(steady) == 0) {
        log.warn(oto.place() + "its vowel has no pitch.");
        return;
      }
      layer.addHeld(after, pitched.recording(), steady);
      layer.countVowel(end - beat);
    }
    if (!joint.inCluster()) {
      // Makers cut into a consonant to make it quick; a plosive's closure is wanted all the same.
      double lead =
          joint.before().manner() == Manner.PLOSIVE
              ? 0.09
              : Math.max(0.03, Math.min(oto.beat(), reach(joint.before())));
      double follow = Math.max(0.03, Math.min(end - beat, reach(after)));
      MarkedSound sustain =
          after.isVowel() ? pitched.sustain(beat, Math.min(end, beat + HELD_SECONDS)) : null;
      layer.addDiphone(
          joint.before(), after, pitched.recording(), beat - lead, beat, beat + follow, sustain);
    }
  }

  /** About how far from its edge a sung sound's middle is, in seconds. */
  private static double reach(Phoneme sound) {
    return switch (sound.manner()) {
      case VOWEL -> 0.12;
      case TAP -> 0.03;
      case NASAL, LATERAL, GLIDE -> 0.05;
      default -> 0.08;
    };
  }

  private static List<PitchLayer> byPitch(List<PitchLayer> sets) {
    List<PitchLayer> layers = new ArrayList<>();
    double lastKey = Double.NEGATIVE_INFINITY;
    for (PitchLayer set :
        sets.stream()
            .filter(s -> !Double.isNaN(s.key()))
            .sorted(Comparator.comparingDouble(PitchLayer::key))
            .toList()) {
      if (set.key() - lastKey > SAME_PITCH_SEMITONES) {
        layers.add(set);
        lastKey = set.key();
      } else {
        layers.get(layers.size() - 1).addAll(set);
      }
    }
    return layers;
  }

  private static String credit(FileTree tree) {
    String credit =
        lines(tree, "character\\.txt").stream()
            .filter(line -> line.matches("(name|author)=.{1,200}"))
            .limit(2)
            .map(line -> line.split("=", 2)[1].replaceAll("\\p{Cc}", " ").strip())
            .collect(Collectors.joining(", by "));
    return credit.isEmpty() ? "An UTAU voicebank" : credit;
  }

  /** The lines of the file of this name that is nearest the top, if there is one. */
  private static List<String> lines(FileTree tree, String namePattern) {
    return tree.matching("(.*/)?" + namePattern).stream()
        .min(Comparator.comparingInt(String::length))
        .map(name -> OtoEntry.text(tree.read(name)).lines().limit(1000).toList())
        .orElse(List.of());
  }
}
