package sabia.song.format.midi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sabia.files.TextDecoder;
import sabia.midi.MidiFile;
import sabia.song.draft.DraftNote;
import sabia.song.draft.SongDraft;
import sabia.song.draft.Underlay;

/** The texts of a MIDI file, in the several ways in which programs write them. */
final class MidiWords {
  private static final int TEXT = 1;
  private static final int LYRIC = 5;
  private static final int MIN_KARAOKE_TEXTS = 8;
  private static final double TOGETHER_SECONDS = 0.03;

  /** Settings, ruby and chord names, which are not sung. */
  private static final Pattern ASIDE =
      Pattern.compile("\\{[^{}]*+\\}|\\[[^\\[\\]]*+\\]|(?s)^[@%].*");

  /** A text, as what comes before its letters, those, and what comes after. */
  private static final Pattern EDGES =
      Pattern.compile("(?s)([\\s/\\\\<-]*+)((?:.*[^\\s/\\\\-])?)(.*)");

  private final MidiFile file;
  private final Map<String, String> decoded = new HashMap<>();
  private boolean hasTitle;

  /** Decodes the texts together, as one syllable is too short to tell an encoding by. */
  MidiWords(MidiFile file) {
    this.file = file;
    List<String> all = texts().map(MidiFile.Text::bytes).distinct().toList();
    String joined =
        all.stream()
            .map(text -> text.replaceAll("[\\x00-\\x08\\x0e-\\x1f\\x7f]", "").replace('\t', ' '))
            .collect(Collectors.joining("\t", "\t\t", "\t"));
    String[] parts = TextDecoder.decode(joined.getBytes(ISO_8859_1)).orElse(joined).split("\t", -1);
    for (int i = 0; i < all.size(); i++) {
      decoded.put(all.get(i), parts.length == all.size() + 3 ? parts[i + 2] : all.get(i));
    }
  }

  /** Soft Karaoke's first @T is the title, and its @L the language. */
  void readHeadings(SongDraft draft) {
    for (String text : texts().filter(t -> t.type() == TEXT).map(this::text).toList()) {
      if (text.startsWith("@T") && !hasTitle) {
        draft.name(text.substring(2));
        hasTitle = true;
      } else if (text.startsWith("@L") && draft.language == null && draft.problems.isEmpty()) {
        draft.language(0, text.substring(2));
      }
    }
  }

  boolean hasTitle() {
    return hasTitle;
  }

  String first(MidiFile.Track track, int type) {
    return track.texts().stream()
        .filter(t -> t.type() == type)
        .map(this::text)
        .findFirst()
        .orElse("");
  }

  /** The lyrics, by the index of their track. A file that has both kinds has its words twice. */
  Map<Integer, List<Underlay.Timed>> byTrack() {
    Map<Integer, List<Underlay.Timed>> lyrics = new HashMap<>();
    Map<Integer, List<Underlay.Timed>> karaoke = Map.of();
    int mostLyrics = 0;
    int mostTexts = 0;
    for (int i = 0; i < file.tracks().size(); i++) {
      List<Underlay.Timed> own = words(file.tracks().get(i), LYRIC);
      if (!own.isEmpty()) {
        lyrics.put(i, own);
        mostLyrics = Math.max(mostLyrics, own.size());
      }
      List<Underlay.Timed> texts = words(file.tracks().get(i), TEXT);
      long times = texts.stream().map(Underlay.Timed::seconds).distinct().count();
      if (times >= (hasTitle ? 2 : MIN_KARAOKE_TEXTS) && texts.size() > mostTexts) {
        karaoke = Map.of(i, texts);
        mostTexts = texts.size();
      }
    }
    return mostTexts > 2 * mostLyrics ? karaoke : lyrics;
  }

  private List<Underlay.Timed> words(MidiFile.Track track, int type) {
    List<MidiFile.Text> events =
        once(track.texts().stream().filter(t -> t.type() == type).toList());
    // Notation programs write no spaces: a word goes on only after a hyphen.
    boolean spaced = isSpaced(events);
    List<Underlay.Timed> words = new ArrayList<>();
    StringBuilder between = new StringBuilder("\\");
    for (MidiFile.Text event : events) {
      Matcher edges = EDGES.matcher(ASIDE.matcher(text(event)).replaceAll(""));
      if (!edges.matches() || edges.group(2).codePoints().noneMatch(Character::isLetterOrDigit)) {
        between.append(edges.group().replace("-", ""));
        continue;
      }
      DraftNote.Gap gap = gap(between.append(edges.group(1)).toString(), spaced);
      words.add(new Underlay.Timed(event.seconds(), DraftNote.Words.of(edges.group(2), gap, 0)));
      between = new StringBuilder(edges.group(3));
    }
    return words;
  }

  /** Whether the words of some track are apart by spaces. */
  boolean hasSpaces() {
    return file.tracks().stream()
        .anyMatch(
            track ->
                Stream.of(TEXT, LYRIC)
                    .anyMatch(
                        type ->
                            isSpaced(
                                track.texts().stream().filter(t -> t.type() == type).toList())));
  }

  private boolean isSpaced(List<MidiFile.Text> events) {
    return 10
            * events.stream().map(this::text).filter(t -> t.matches("(?s)[/\\\\]?+ .*|.* ")).count()
        > events.size();
  }

  /** Tracks that were merged into one give each syllable once for each singer. */
  private List<MidiFile.Text> once(List<MidiFile.Text> events) {
    Map<String, Double> lastSeconds = new HashMap<>();
    List<MidiFile.Text> kept = new ArrayList<>();
    for (MidiFile.Text event : events) {
      String letters = text(event).replaceAll("\\P{L}", "");
      Double before = lastSeconds.put(letters, event.seconds());
      if (before == null || letters.isEmpty() || event.seconds() - before > TOGETHER_SECONDS) {
        kept.add(event);
      }
    }
    // A line whose syllables all come at its start may well have one twice.
    return 5 * (events.size() - kept.size()) > events.size() ? kept : events;
  }

  private static DraftNote.Gap gap(String marks, boolean spaced) {
    if (marks.contains("\\") || marks.contains("<") || marks.contains("\n\n")) {
      return DraftNote.Gap.STANZA;
    } else if (marks.contains("/") || marks.contains("\n")) {
      return DraftNote.Gap.LINE;
    }
    return marks.contains("-") || (spaced && !marks.contains(" "))
        ? DraftNote.Gap.NONE
        : DraftNote.Gap.WORD;
  }

  private Stream<MidiFile.Text> texts() {
    return file.tracks().stream().flatMap(track -> track.texts().stream());
  }

  private String text(MidiFile.Text event) {
    return decoded.getOrDefault(event.bytes(), "");
  }
}
