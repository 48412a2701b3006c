package sabia.voice.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sabia.SabiaException;
import sabia.audiofile.MonoSound;
import sabia.files.TextDecoder;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.song.SongFile;
import sabia.voice.source.LabelFiles.Label;
import sabia.voice.source.LabelFinder.Unlabelled;

/** Sound files with phoneme labels, lyrics or scores of the same name. */
final class LabelledCorpus {
  private static final String SOUND_FILES = ".*" + MonoSound.ENDINGS;
  private static final String TEXT_GRIDS = ".*\\.textgrid";
  private static final String HTK_FILES = ".*\\.lab";
  private static final String LYRIC_FILES = ".*\\.(txt|lrc|cho|chordpro|docx|rtf)";
  private static final String SCORE_FILES = ".*\\.(musicxml|mxl|xml|msc[xz]|midi?|kar|ustx?)";
  private static final int MAX_LABELS = 1_000_000;
  private static final int LONGEST_STATEMENT = 2000;

  /** A glide that is labelled with its consonant, as in ky, takes this share of the label. */
  private static final double GLIDE_SHARE = 0.25;

  /** It also takes the start of its vowel. */
  private static final double GLIDE_SECONDS = 0.025;

  /** Labels that go on for longer than this after their sound show that it is cut short. */
  private static final double OVERHANG_SECONDS = 0.1;

  private final FileTree tree;
  private final ImportLog log;
  private final Map<String, List<Label>> labelsBySound = new LinkedHashMap<>();
  private final Map<String, String> about = new HashMap<>();
  private final PartnerFiles lyrics;
  private final AliasTable table;
  private String language;

  LabelledCorpus(FileTree tree, AliasTables tables, ImportLog log) {
    this.tree = tree;
    this.log = log;
    lyrics = new PartnerFiles(tree, LYRIC_FILES, SCORE_FILES);
    readAbout();
    readLabels();
    Map<String, Long> counts =
        labelsBySound.values().stream()
            .flatMap(List::stream)
            .collect(
                Collectors.groupingBy(LabelledCorpus::symbol, TreeMap::new, Collectors.counting()));
    counts.remove("");
    AliasTable best =
        tables.best(
            s ->
                counts.entrySet().stream()
                    .mapToDouble(e -> s.label(e.getKey()).isEmpty() ? 0 : e.getValue())
                    .sum());
    // The table of the user's language wins a close match, but would misread the j of IPA.
    boolean ipa =
        counts.keySet().stream().anyMatch(symbol -> best.label(symbol).isEmpty())
            && counts.keySet().stream().allMatch(s -> s.equals("sil") || Phoneme.of(s).isPresent());
    table = ipa ? tables.named("ipa") : best;
    language = table.language();
    for (String symbol : counts.keySet()) {
      if (sounds(symbol).isEmpty()) {
        log.warn(
            "The label \"%s\" is not in the table %s, and is left out."
                .formatted(symbol, table.name()));
      }
    }
  }

  /** Whether there are labels, or a recording with its words. */
  static boolean isIn(FileTree tree) {
    PartnerFiles words = new PartnerFiles(tree, LYRIC_FILES, SCORE_FILES);
    return !tree.matching(TEXT_GRIDS + "|" + HTK_FILES).isEmpty()
        || tree.matching(SOUND_FILES).stream().anyMatch(sound -> words.of(sound) != null);
  }

  /** That of the lyrics, if {@link #read} had to label any; else that of the labels' table. */
  String language() {
    return language;
  }

  /** What its about.ini says under a key: credit, licence or language. */
  String stated(String key, String otherwise) {
    return about.getOrDefault(key, otherwise);
  }

  /** Every recording that has words, as if no label had times. The others are warned of. */
  List<Unlabelled> withoutTimes() {
    List<Unlabelled> recordings = new ArrayList<>();
    for (String name : tree.matching(SOUND_FILES)) {
      List<Label> labels = labelsBySound.getOrDefault(name, List.of());
      // Sounds that were written out are what the user wants labelled, more than a lyric is.
      String lyric = labels.isEmpty() || hasTimes(name) ? lyrics.of(name) : null;
      if (lyric == null && labels.isEmpty()) {
        log.warn(name + " has no lyric, score or labels of the same name.");
      } else {
        recordings.add(
            new Unlabelled(
                name,
                () -> MonoSound.read(name, tree.read(name)),
                () -> Optional.ofNullable(lyric).map(file -> new SongFile(file, tree.read(file))),
                labels.stream().flatMap(label -> sounds(symbol(label)).stream()).toList(),
                about.get("language")));
      }
    }
    return recordings;
  }

  /** Shows each recording with its labels in turn, and returns those that have a score. */
  List<Performance> read(
      LabelFinder finder, BiConsumer<PitchedSound, List<LabelledPhoneme>> visitor) {
    List<Unlabelled> missing =
        withoutTimes().stream().filter(each -> !hasTimes(each.name())).toList();
    LabelFinder.Found found =
        missing.isEmpty() ? new LabelFinder.Found(Map.of(), null) : finder.find(missing, log);
    language = Optional.ofNullable(found.language()).orElse(language);
    List<String> names =
        Stream.concat(
                labelsBySound.keySet().stream().filter(this::hasTimes),
                found.labels().keySet().stream())
            .toList();
    PartnerFiles scores = new PartnerFiles(tree, SCORE_FILES);
    List<Performance> performances = new ArrayList<>();
    int done = 0;
    for (String name : names) {
      try {
        PitchedSound sound = PitchedSound.read(name, tree.read(name));
        List<LabelledPhoneme> labels = found.labels().get(name);
        labels = labels != null ? labels : given(name, sound.recording().seconds());
        visitor.accept(sound, labels);
        String score = scores.of(name);
        if (score != null) {
          performances.add(new Performance(new SongFile(score, tree.read(score)), labels, sound));
        }
      } catch (SabiaException e) {
        log.warn(String.valueOf(e.getMessage()));
      }
      log.read(++done, names.size());
    }
    return performances;
  }

  private void readAbout() {
    for (String file : tree.matching("([^/]+/)?about\\.ini")) {
      TextDecoder.decode(tree.read(file))
          .orElse("")
          .lines()
          .map(line -> line.split("=", 2))
          .filter(
              sides ->
                  sides.length == 2 && !sides[1].isBlank() && sides[1].length() < LONGEST_STATEMENT)
          .forEach(
              sides ->
                  about.putIfAbsent(sides[0].strip(), sides[1].replaceAll("\\p{Cc}", " ").strip()));
    }
  }

  /** A TextGrid goes before HTK labels of the same name, as it is what Praat corrects. */
  private void readLabels() {
    PartnerFiles sounds = new PartnerFiles(tree, SOUND_FILES);
    long count = 0;
    for (String file :
        Stream.of(TEXT_GRIDS, HTK_FILES).flatMap(kind -> tree.matching(kind).stream()).toList()) {
      try {
        String sound = sounds.of(file);
        if (sound == null) {
          throw new SabiaException(file + " has no sound file of the same name.");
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

  private boolean hasTimes(String sound) {
    return labelsBySound.getOrDefault(sound, List.of()).stream().anyMatch(label -> label.end() > 0);
  }

  private List<LabelledPhoneme> given(String name, double seconds) {
    List<Label> labels = labelsBySound.getOrDefault(name, List.of());
    if (labels.stream().anyMatch(label -> label.start() > seconds + OVERHANG_SECONDS)) {
      log.warn(
          name + " is cut short: its labels go on after it ends. What there is of it is used.");
    }
    return phonemes(labels, seconds);
  }

  /** The table of IPA also takes every sound that Sabiá itself writes. */
  private List<Phoneme> sounds(String symbol) {
    List<Phoneme> listed = table.label(symbol);
    return listed.isEmpty() && table.name().equals("ipa")
        ? Phoneme.of(symbol).stream().toList()
        : listed;
  }

  private List<LabelledPhoneme> phonemes(List<Label> labels, double seconds) {
    List<LabelledPhoneme> found = new ArrayList<>();
    double glideEnd = 0;
    for (Label label : labels) {
      List<Phoneme> sounds = sounds(symbol(label));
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
}
