package sabia.song.format.musicxml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sabia.song.MelodyNote;
import sabia.song.draft.DraftNote;
import sabia.song.draft.DraftTrack;

/** The notes of a part that one singer or player takes, played through a timeline. */
final class StaffVoice {
  /** A note as it is played: ties are one note, and the lyrics are those of its whole chord. */
  private static final class Played {
    final Staff.Written written;
    final UnrolledScore.Visit visit;
    final double beat;
    double endBeat;
    Map<String, Staff.VerseText> lyrics;
    Staff.@Nullable VerseText sung;

    Played(Staff.Written written, UnrolledScore.Visit visit) {
      this.written = written;
      this.visit = visit;
      this.beat = visit.beat() + written.beat();
      this.endBeat = beat + written.beats();
      this.lyrics = written.lyrics();
    }
  }

  private static final double SAME_BEAT = 1e-4;

  /** So many syllables in a row that only another verse has are a refrain, and not a melisma. */
  private static final int REFRAIN_SYLLABLES = 4;

  private static final Comparator<String> VERSE_ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private final Staff staff;
  private final Predicate<String> plays;
  private final String voice;

  /** By section, the names of its verses in order. */
  private final Map<Integer, List<String>> verses = new HashMap<>();

  private final int[] sections;

  /** Sings one voice, and any syllable that strays into the others that it plays. */
  StaffVoice(Staff staff, String voice, Predicate<String> plays, RepeatOrder order) {
    this.staff = staff;
    this.voice = voice;
    this.plays = plays;
    this.sections = order.sections;
    Map<Integer, Map<String, Integer>> counts = new HashMap<>();
    for (int bar = 0; bar < staff.bars.size(); bar++) {
      for (Staff.Written note : staff.bars.get(bar)) {
        for (String verse : plays.test(note.voice()) ? note.lyrics().keySet() : Set.<String>of()) {
          counts
              .computeIfAbsent(order.sections[bar], none -> new HashMap<>())
              .merge(verse, 1, Integer::sum);
        }
      }
    }
    // A second line under a few notes is an alternative wording, and no verse.
    counts.forEach(
        (section, lengths) -> {
          int most = Collections.max(lengths.values());
          verses.put(
              section,
              lengths.keySet().stream()
                  .filter(v -> 8 * lengths.getOrDefault(v, 0) >= most)
                  .sorted(VERSE_ORDER)
                  .toList());
        });
  }

  /**
   * Raises each bar's count to the number of times that it must be played for its last verse to be
   * sung.
   */
  void countVerses(int[] counts) {
    for (int bar = 0; bar < staff.bars.size(); bar++) {
      List<String> names = verses.getOrDefault(sections[bar], List.of());
      for (Staff.Written note : staff.bars.get(bar)) {
        for (String verse : plays.test(note.voice()) ? note.lyrics().keySet() : Set.<String>of()) {
          counts[bar] = Math.max(counts[bar], 1 + names.indexOf(verse));
        }
      }
    }
  }

  DraftTrack track(int number, String name, int channel, UnrolledScore unrolled) {
    List<Played> all = new ArrayList<>();
    for (UnrolledScore.Visit visit : unrolled.visits) {
      if (visit.bar() < staff.bars.size()) {
        ofVerse(staff.bars.get(visit.bar()), verseAt(visit, unrolled))
            .forEach(note -> all.add(new Played(note, visit)));
      }
    }
    List<Played> line = line(all);
    chooseVerses(line, unrolled);
    Set<Played> tiedOver = joinTies(all);
    line.removeIf(tiedOver::contains);
    List<MelodyNote> notes =
        all.stream()
            .filter(note -> !tiedOver.contains(note))
            .map(note -> timed(note, unrolled))
            .toList();
    return new DraftTrack(number, name, channel, notes, cues(line, unrolled));
  }

  private String verseAt(UnrolledScore.Visit visit, UnrolledScore unrolled) {
    List<String> names = verses.getOrDefault(visit.section(), List.of(""));
    return names.get(unrolled.verse(visit, names.size()));
  }

  /**
   * A bar's notes for one verse. Where verses differ in rhythm, each has its own notes in a voice
   * of its own.
   */
  private List<Staff.Written> ofVerse(List<Staff.Written> bar, String verse) {
    List<Staff.Written> played = bar.stream().filter(note -> plays.test(note.voice())).toList();
    if (played.stream().noneMatch(note -> note.lyrics().containsKey(verse))
        || played.stream()
            .allMatch(
                note ->
                    verse.equals(note.lyrics().keySet().stream().findAny().orElse(verse))
                        && note.lyrics().size() < 2)) {
      return played;
    }
    NavigableMap<Double, Staff.Written> sung = new TreeMap<>();
    played.stream()
        .filter(note -> note.lyrics().containsKey(verse))
        .forEach(note -> sung.put(note.beat() - SAME_BEAT, note));
    List<Staff.Written> kept = new ArrayList<>();
    for (Staff.Written note : played) {
      Map.Entry<Double, Staff.Written> last = sung.floorEntry(note.beat());
      boolean covered =
          last != null
              && !last.getValue().voice().equals(note.voice())
              && note.beat() < last.getKey() + last.getValue().beats();
      boolean forOthers = note.voice().equals(voice) ? covered : !note.lyrics().isEmpty();
      if (note.lyrics().containsKey(verse) || !forOthers) {
        kept.add(note);
      }
    }
    return kept;
  }

  /** One note at a time: the top of each chord. */
  private List<Played> line(List<Played> all) {
    List<Played> line = new ArrayList<>();
    for (Played note : all) {
      if (!note.written.voice().equals(voice) && note.lyrics.isEmpty()) {
        continue;
      }
      Played last = line.isEmpty() ? null : line.get(line.size() - 1);
      if (last == null || note.beat - last.beat > SAME_BEAT) {
        line.add(note);
      } else {
        Played top = note.written.key() > last.written.key() ? note : last;
        top.lyrics = last.lyrics.isEmpty() ? note.lyrics : last.lyrics;
        line.set(line.size() - 1, top);
      }
    }
    return line;
  }

  private void chooseVerses(List<Played> line, UnrolledScore unrolled) {
    List<Played> lacking = new ArrayList<>();
    Played before = null;
    for (Played note : line.stream().filter(played -> !played.lyrics.isEmpty()).toList()) {
      note.sung = note.lyrics.get(verseAt(note.visit, unrolled));
      if (note.sung == null) {
        lacking.add(note);
      } else {
        fillRefrain(before, lacking, note);
        before = note;
      }
    }
    fillRefrain(before, lacking, null);
  }

  /**
   * Sings syllables that only another verse has, between two of this verse, unless they are a
   * melisma in it.
   */
  private static void fillRefrain(
      @Nullable Played before, List<Played> lacking, @Nullable Played after) {
    if (!lacking.isEmpty()
        && (lacking.size() >= REFRAIN_SYLLABLES || isShortRefrain(before, lacking, after))) {
      lacking.forEach(note -> note.sung = firstVerse(note));
    }
    lacking.clear();
  }

  /** Whole words in bars of their own, where the verse before them is not drawn out. */
  private static boolean isShortRefrain(
      @Nullable Played before, List<Played> lacking, @Nullable Played after) {
    Played first = lacking.get(0);
    Played last = lacking.get(lacking.size() - 1);
    if (firstVerse(first).chorus()) {
      return true;
    }
    boolean verseHasEnded =
        before != null && before.sung != null && !before.sung.goesOn() && !before.sung.extended();
    boolean endsBar = after == null || !after.visit.equals(last.visit);
    boolean apart =
        before != null
            && (!before.visit.equals(first.visit) || first.beat > before.endBeat + SAME_BEAT);
    boolean wholeWords = !firstVerse(first).continues() && !firstVerse(last).goesOn();
    return verseHasEnded
        && endsBar
        && wholeWords
        && lacking.size() > 1
        && (apart || after == null || after.visit.bar() <= last.visit.bar());
  }

  private static Staff.VerseText firstVerse(Played note) {
    return Objects.requireNonNull(
        note.lyrics.get(Collections.min(note.lyrics.keySet(), VERSE_ORDER)));
  }

  /** Lengthens each tied note, and returns those that it takes in. A syllable breaks a tie. */
  private static Set<Played> joinTies(List<Played> all) {
    Set<Played> absorbed = new HashSet<>();
    Map<String, Played> sounding = new HashMap<>();
    for (Played note : all) {
      String string = note.written.key() + " " + note.written.voice();
      Played before = sounding.get(string);
      if (note.written.tied()
          && note.sung == null
          && before != null
          && Math.abs(before.endBeat - note.beat) < SAME_BEAT) {
        before.endBeat = note.endBeat;
        absorbed.add(note);
      } else {
        sounding.put(string, note);
      }
    }
    return absorbed;
  }

  /** A note with no syllable holds the one before, unless a rest has ended the word. */
  private static List<DraftNote> cues(List<Played> line, UnrolledScore unrolled) {
    List<DraftNote> cues = new ArrayList<>();
    Staff.VerseText before = null;
    UnrolledScore.Visit at = null;
    double endBeat = -1;
    for (Played note : line) {
      Staff.VerseText verseText = note.sung;
      if (verseText != null) {
        DraftNote.Gap gap =
            before != null && before.endsLine() ? DraftNote.Gap.LINE : DraftNote.Gap.WORD;
        if (before != null
            && before.goesOn()
            && (verseText.continues() || before.text().endsWith("-") || !verseText.goesOn())) {
          gap = DraftNote.Gap.NONE;
        } else if (at != null && (note.visit.visit() > at.visit() || note.visit.bar() < at.bar())) {
          gap = DraftNote.Gap.STANZA;
        }
        cues.add(
            new DraftNote(
                timed(note, unrolled),
                new DraftNote.Words(
                    DraftNote.Kind.SYLLABLE, verseText.text(), gap, 0, verseText.place())));
        before = verseText;
        at = note.visit;
        endBeat = note.endBeat;
      } else if (before != null && (before.goesOn() || note.beat < endBeat + SAME_BEAT)) {
        cues.add(new DraftNote(timed(note, unrolled), DraftNote.Words.HOLD));
        endBeat = note.endBeat;
      }
    }
    return cues;
  }

  private static MelodyNote timed(Played note, UnrolledScore unrolled) {
    return new MelodyNote(
        unrolled.clock.seconds(note.beat),
        unrolled.clock.seconds(note.endBeat),
        note.written.key(),
        note.written.velocity());
  }
}
