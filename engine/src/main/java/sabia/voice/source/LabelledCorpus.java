package sabia.voice.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.audiofile.MonoSound;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.song.SongFile;
import sabia.voice.source.LabelFiles.Label;

/** Sound files with phoneme labels, and perhaps scores, of the same name. */
final class LabelledCorpus {
  static final String LABEL_FILES = ".*\\.(lab|textgrid)";

  private static final String SCORE_FILES = ".*\\.(musicxml|mxl|xml|midi?|kar|ustx?)";
  private static final int MAX_LABELS = 1_000_000;

  /** A glide that is labelled with its consonant, as in ky, takes this share of the label. */
  private static final double GLIDE_SHARE = 0.25;

  /** It also takes the start of its vowel. */
  private static final double GLIDE_SECONDS = 0.025;

  private final FileTree tree;
  private final ImportLog log;
  private final Map<String, List<Label>> labelsBySound = new LinkedHashMap<>();
  private final AliasTable table;

  LabelledCorpus(FileTree tree, AliasTables tables, ImportLog log) {
    this.tree = tree;
    this.log = log;
    readLabels();
    Map<String, Long> counts =
        labelsBySound.values().stream()
            .flatMap(List::stream)
            .collect(
                Collectors.groupingBy(LabelledCorpus::symbol, TreeMap::new, Collectors.counting()));
    table =
        tables.best(
            s ->
                counts.entrySet().stream()
                    .mapToDouble(e -> s.label(e.getKey()).isEmpty() ? 0 : e.getValue())
                    .sum());
    for (String symbol : counts.keySet()) {
      if (!symbol.isEmpty() && table.label(symbol).isEmpty()) {
        log.warn(
            "The label \"%s\" is not in the table %s, and is left out."
                .formatted(symbol, table.name()));
      }
    }
  }

  String language() {
    return table.language();
  }

  /** Shows each recording with its labels in turn, and returns those that have a score. */
  List<Performance> read(BiConsumer<PitchedSound, List<LabelledPhoneme>> visitor) {
    Map<String, String> scores = byStem(SCORE_FILES);
    List<Performance> performances = new ArrayList<>();
    int done = 0;
    for (Map.Entry<String, List<Label>> each : labelsBySound.entrySet()) {
      try {
        PitchedSound sound = PitchedSound.read(each.getKey(), tree.read(each.getKey()));
        List<LabelledPhoneme> labels = phonemes(each.getValue(), sound.recording().seconds());
        visitor.accept(sound, labels);
        String score = partner(each.getKey(), scores);
        if (score != null) {
          performances.add(new Performance(new SongFile(score, tree.read(score)), labels, sound));
        }
      } catch (SabiaException e) {
        log.warn(String.valueOf(e.getMessage()));
      }
      log.read(++done, labelsBySound.size());
    }
    return performances;
  }

  private void readLabels() {
    Map<String, String> sounds = byStem(".*" + MonoSound.ENDINGS);
    long count = 0;
    for (String file : tree.matching(LABEL_FILES)) {
      try {
        String sound = partner(file, sounds);
        if (sound == null) {
          throw new SabiaException(file + " has no WAV or FLAC file of the same name.");
        }
        List<Label> labels = LabelFiles.parse(file, tree.read(file));
        count += labels.size();
        labelsBySound.putIfAbsent(sound, labels);
      } catch (SabiaException e) {
        log.warn(String.valueOf(e.getMessage()));
      }
      if (count > MAX_LABELS) {
        throw new FileTree.TooLarge("it has more than a million labels");
      }
    }
  }

  /** Each file under its path and under its name, both with no ending. */
  private Map<String, String> byStem(String pattern) {
    Map<String, String> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String file : tree.matching(pattern)) {
      files.putIfAbsent("/" + withoutEnding(file), file);
      files.putIfAbsent(withoutEnding(file).replaceAll("^.*/", ""), file);
    }
    return files;
  }

  /** A file is looked for beside the other, and then anywhere: corpora keep wav/ and lab/. */
  private static @Nullable String partner(String file, Map<String, String> byStem) {
    String beside = byStem.get("/" + withoutEnding(file));
    return beside != null ? beside : byStem.get(withoutEnding(file).replaceAll("^.*/", ""));
  }

  private List<LabelledPhoneme> phonemes(List<Label> labels, double seconds) {
    List<LabelledPhoneme> found = new ArrayList<>();
    double glideEnd = 0;
    for (Label label : labels) {
      List<Phoneme> sounds = table.label(symbol(label));
      double start = Math.min(label.end(), Math.max(label.start(), glideEnd));
      glideEnd = 0;
      if (sounds.isEmpty() || label.end() > seconds) {
        continue;
      }
      Phoneme first = sounds.get(0);
      Phoneme last = sounds.get(sounds.size() - 1);
      if (sounds.size() == 2 && !first.isVowel() && last.manner() == Manner.GLIDE) {
        double split = label.end() - GLIDE_SHARE * (label.end() - start);
        glideEnd = Math.min(seconds, label.end() + GLIDE_SECONDS);
        found.add(new LabelledPhoneme(first, first, start, split));
        found.add(new LabelledPhoneme(last, last, split, glideEnd));
      } else {
        found.add(new LabelledPhoneme(first, last, start, label.end()));
      }
    }
    return found;
  }

  /** ARPAbet is often written in capitals, with a digit for stress. */
  private static String symbol(Label label) {
    String symbol = label.symbol();
    return symbol.matches("[A-Z]{2}\\d?")
        ? symbol.substring(0, 2).toLowerCase(Locale.ROOT)
        : symbol;
  }

  private static String withoutEnding(String path) {
    return path.replaceAll("\\.[^./]*$", "");
  }
}
