package sabia.voice.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import sabia.SabiaException;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.voice.source.LabelFiles.Label;

/** WAV files with phoneme labels of the same name. Each pair of touching labels is a diphone. */
final class LabelledSource implements VoiceSource {
  private static final double TOUCHING_SECONDS = 0.005;
  private static final double SHORTEST_SECONDS = 0.02;
  private static final double LONGEST_HALF_SECONDS = 0.12;
  private static final double HELD_FROM_SECONDS = 0.11;
  private static final int MAX_LABELS = 1_000_000;

  @Override
  public Optional<VoiceMaterial> read(FileTree tree, AliasTables tables, ImportLog log) {
    List<String> files = tree.matching(".*\\.(lab|textgrid)");
    if (files.isEmpty()) {
      return Optional.empty();
    }
    Map<String, List<Label>> byWav = labelsByWav(tree, files, log);
    Map<String, Long> counts =
        byWav.values().stream()
            .flatMap(List::stream)
            .collect(
                Collectors.groupingBy(LabelledSource::symbol, TreeMap::new, Collectors.counting()));
    AliasTable aliasTable =
        tables.best(
            s ->
                counts.entrySet().stream()
                    .mapToDouble(e -> s.label(e.getKey()).isEmpty() ? 0 : e.getValue())
                    .sum());
    counts.keySet().stream()
        .filter(symbol -> !symbol.isEmpty() && aliasTable.label(symbol).isEmpty())
        .forEach(
            symbol ->
                log.warn(
                    "The label \""
                        + symbol
                        + "\" is not in the table "
                        + aliasTable.name()
                        + ", and is left out."));
    PitchLayer layer = new PitchLayer();
    int done = 0;
    for (Map.Entry<String, List<Label>> wav : byWav.entrySet()) {
      try {
        add(
            PitchedSound.ofWav(wav.getKey(), tree.read(wav.getKey())),
            wav.getValue(),
            aliasTable,
            layer);
      } catch (SabiaException e) {
        log.warn(String.valueOf(e.getMessage()));
      }
      log.read(++done, byWav.size());
    }
    return Optional.of(
        new VoiceMaterial(
            List.of(layer),
            aliasTable.language(),
            VoiceMaterial.UNSTATED_LICENCE,
            "Labelled recordings"));
  }

  /** A WAV file is looked for beside its labels, and then anywhere: corpora keep wav/ and lab/. */
  private static Map<String, List<Label>> labelsByWav(
      FileTree tree, List<String> files, ImportLog log) {
    Map<String, String> anywhere = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    tree.matching(".*\\.wav").forEach(wav -> anywhere.putIfAbsent(stem(wav), wav));
    Map<String, List<Label>> byWav = new LinkedHashMap<>();
    long count = 0;
    for (String file : files) {
      try {
        String wav =
            tree.beside(file, stem(file) + ".wav")
                .or(() -> Optional.ofNullable(anywhere.get(stem(file))))
                .orElseThrow(() -> new SabiaException(file + " has no WAV file of the same name."));
        List<Label> labels = LabelFiles.parse(file, tree.read(file));
        count += labels.size();
        byWav.putIfAbsent(wav, labels);
      } catch (SabiaException e) {
        log.warn(String.valueOf(e.getMessage()));
      }
      if (count > MAX_LABELS) {
        throw new FileTree.TooLarge("it has more than a million labels");
      }
    }
    return byWav;
  }

  private static void add(
      PitchedSound pitched, List<Label> labels, AliasTable aliasTable, PitchLayer layer) {
    for (int i = 0; i < labels.size(); i++) {
      Label label = labels.get(i);
      List<Phoneme> sounds = aliasTable.label(symbol(label));
      if (sounds.isEmpty()
          || length(label) < SHORTEST_SECONDS
          || label.end() > pitched.recording().seconds()) {
        continue;
      }
      Phoneme sound = sounds.get(0);
      double middle = label.start() + Math.min(LONGEST_HALF_SECONDS, length(label) / 2);
      if (sound.isVowel() && pitched.pitch().hertzAt(middle) == 0) {
        continue;
      }
      if (sound.isVowel() && sounds.size() == 1 && length(label) >= HELD_FROM_SECONDS) {
        layer.addHeld(sound, pitched.recording(), label.start() + 0.4 * length(label));
      }
      Label last = labels.get(Math.max(0, i - 1));
      List<Phoneme> before = aliasTable.label(symbol(last));
      if (!before.isEmpty()
          && length(last) >= SHORTEST_SECONDS
          && Math.abs(label.start() - last.end()) < TOUCHING_SECONDS) {
        Phoneme first = before.get(before.size() - 1);
        // A stop's burst and closure may take up most of it.
        double share =
            first.manner() == Manner.PLOSIVE || first.manner() == Manner.AFFRICATE ? 0.8 : 0.55;
        double from = label.start() - Math.min(LONGEST_HALF_SECONDS, share * length(last));
        layer.addDiphone(first, sound, pitched.recording(), from, label.start(), middle + 0.005);
      }
    }
  }

  private static double length(Label label) {
    return label.end() - label.start();
  }

  /** ARPAbet is often written in capitals, with a digit for stress. */
  private static String symbol(Label label) {
    String symbol = label.symbol();
    return symbol.matches("[A-Z]{2}\\d?")
        ? symbol.substring(0, 2).toLowerCase(Locale.ROOT)
        : symbol;
  }

  private static String stem(String path) {
    return path.replaceAll("^.*/|\\.[^.]*$", "");
  }
}
