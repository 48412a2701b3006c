package sabia.voice.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;

/** An UTAU voicebank: CV, VCV, CVVC or VCCV. Each entry gives the diphone at its preutterance. */
final class UtauSource implements VoiceSource {
  /** Sets of entries that were sung this close in pitch are one layer. */
  private static final double SAME_PITCH_SEMITONES = 1.5;

  /** How much of a vowel is kept. A bank has hundreds, so a long note has enough to move among. */
  private static final double HELD_SECONDS = 0.6;

  private static final int MAX_ENTRIES = 50_000;

  /** A table that reads less of a bank than this is not the bank's. */
  private static final double LEAST_SHARE_READ = 0.6;

  private static final double DOUBT_WEIGHT = 0.85;

  /** Banks are shrunk by packing their sound, with the names in oto.ini left as they were. */
  private static final List<String> PACKED_ENDINGS =
      List.of(".wav", ".flac", ".ogg", ".aiff", ".aif", ".mp3");

  private final @Nullable String colour;

  /** With null, takes the bank's usual colour. */
  UtauSource(@Nullable String colour) {
    this.colour = colour;
  }

  @Override
  public Optional<VoiceMaterial> read(FileTree tree, AliasTables tables, ImportLog log) {
    List<String> otos = tree.matching("(.*/)?oto\\.ini");
    if (otos.isEmpty()) {
      return Optional.empty();
    }
    UtauCharacter character =
        UtauCharacter.read(tree, otos.stream().limit(8).map(tree::read).toList(), log);
    List<UtauSample> all =
        UtauColours.withSharedMarks(samples(tree, otos, character, log)).stream()
            .filter(sample -> !sample.alias().isEnding())
            .toList();
    AliasTable aliasTable = table(tables, all);
    List<UtauSample> taken =
        all.isEmpty()
            ? all
            : new UtauColours(all, character.affixes(), aliasTable).take(colour, log);
    Map<String, List<UtauSample>> byFile = new LinkedHashMap<>();
    taken.forEach(
        each -> byFile.computeIfAbsent(each.file(), unused -> new ArrayList<>()).add(each));
    Map<String, PitchLayer> sets = new LinkedHashMap<>();
    int done = 0;
    for (Map.Entry<String, List<UtauSample>> file : byFile.entrySet()) {
      try {
        PitchedSound pitched = PitchedSound.read(file.getKey(), tree.read(file.getKey()));
        for (UtauSample sample : file.getValue()) {
          PitchLayer layer = sets.computeIfAbsent(sample.set(), unused -> new PitchLayer());
          add(sample, aliasTable, pitched, layer, log);
        }
      } catch (SabiaException e) {
        log.warn(String.valueOf(e.getMessage()));
      }
      log.read(++done, byFile.size());
    }
    return Optional.of(
        new VoiceMaterial(
            byPitch(List.copyOf(sets.values())),
            aliasTable.language(),
            VoiceMaterial.UNSTATED_LICENCE,
            character.credit()));
  }

  private static AliasTable table(AliasTables tables, List<UtauSample> samples) {
    List<UtauAlias> aliases =
        samples.stream()
            .map(each -> new UtauAlias(each.alias().text(), "", ""))
            .distinct()
            .toList();
    AliasTable best = tables.best(each -> fit(each, aliases, tables.isAskedFor(each)));
    List<String> unread =
        aliases.stream().filter(alias -> alias.joint(best).isEmpty()).map(UtauAlias::text).toList();
    if (unread.size() > (1 - LEAST_SHARE_READ) * aliases.size()) {
      throw new SabiaException(
          "The bank names its sounds in an unknown alphabet, as in \"%s\"; add a table for it to the folder aliases."
              .formatted(
                  String.join("\", \"", unread.subList(0, Math.min(3, unread.size())))
                      .replaceAll("\\p{Cc}", " ")));
    }
    return best;
  }

  /**
   * Letters spell almost anything, so a table also gains by needing few symbols for an alias, and
   * by having few that the bank never uses.
   */
  private static double fit(AliasTable table, List<UtauAlias> aliases, boolean askedFor) {
    List<UtauAlias.Joint> joints =
        aliases.stream().flatMap(alias -> alias.joint(table).stream()).toList();
    List<String> used =
        joints.stream().flatMap(joint -> joint.symbols().stream()).distinct().toList();
    if (!askedFor && !table.needs().isEmpty() && Collections.disjoint(used, table.needs())) {
      return 0;
    }
    double read =
        joints.stream()
            .mapToDouble(
                joint -> Math.pow(DOUBT_WEIGHT, joint.doubts()) / (16 + joint.symbols().size()))
            .sum();
    return read * (4 + (double) used.size() / Math.max(1, table.symbols().size()));
  }

  private static List<UtauSample> samples(
      FileTree tree, List<String> otos, UtauCharacter character, ImportLog log) {
    List<UtauSample> samples = new ArrayList<>();
    int count = 0;
    for (String ini : otos) {
      String folder = ini.substring(0, ini.lastIndexOf('/') + 1);
      Map<String, Optional<String>> files = new LinkedHashMap<>();
      for (OtoEntry oto : OtoEntry.parse(ini, character.text().decode(tree.read(ini)), log)) {
        if (++count > MAX_ENTRIES) {
          throw new FileTree.TooLarge("it has more than 50,000 entries");
        }
        Optional<String> file = files.computeIfAbsent(oto.wav(), name -> find(tree, ini, name));
        if (file.isEmpty()) {
          log.warn(oto.place(), "there is no file " + oto.wav() + " in its folder.");
        } else {
          samples.add(
              new UtauSample(
                  oto, file.get(), folder, UtauAlias.of(oto.alias(), character.affixes())));
        }
      }
    }
    return samples;
  }

  private static Optional<String> find(FileTree tree, String ini, String name) {
    Stream<String> packed =
        PACKED_ENDINGS.stream().map(end -> name.replaceFirst("\\.[^.]*$", "") + end);
    return Stream.concat(UtauText.spellings(name), packed)
        .flatMap(spelling -> tree.beside(ini, spelling).stream())
        .findFirst();
  }

  private static void add(
      UtauSample sample,
      AliasTable aliasTable,
      PitchedSound pitched,
      PitchLayer layer,
      ImportLog log) {
    OtoEntry oto = sample.oto();
    UtauAlias.Joint joint = sample.alias().joint(aliasTable).orElse(null);
    double beat = oto.offset() + oto.beat();
    double end = oto.end(pitched.recording().seconds());
    if (joint == null) {
      log.warn(
          oto.place(),
          "the alias \"" + oto.alias() + "\" is not in the table " + aliasTable.name() + ".");
      return;
    }
    if (beat < 0 || beat >= end) {
      log.warn(oto.place(), "its preutterance lies outside its sound.");
      return;
    }
    Phoneme after = joint.after();
    if (after.isVowel()) {
      double steady = Math.min((beat + end) / 2, Math.max(oto.offset() + oto.fixed(), beat) + 0.1);
      if (pitched.pitch().hertzAt(steady) == 0) {
        log.warn(oto.place(), "its vowel has no pitch.");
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
}
