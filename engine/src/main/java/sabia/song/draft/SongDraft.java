package sabia.song.draft;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sabia.language.Languages;
import sabia.midi.Score;
import sabia.song.Annotation;
import sabia.song.LyricProblem;
import sabia.song.MelodyNote;
import sabia.song.Song;

/** What a file says, in terms that every format shares, before it is pronounced. */
public final class SongDraft {
  /** A line that is meant to be sung, or a row that has only a mark. */
  public record Verse(List<LyricToken> tokens, int sourceLine, boolean startsStanza) {}

  /**
   * A tune. It is sung again, {@code seconds} later, for as long as the lyric lasts.
   *
   * @param notesOfSteps how many notes each step takes, as its slurs say
   */
  public record Melody(
      List<MelodyNote> notes,
      List<Integer> notesOfSteps,
      double seconds,
      List<Double> barStarts,
      int sourceLine) {}

  /** Words and marks, with repeats written out. */
  public static final int MAX_TOKENS = 4 * Song.MAX_STEPS;

  private static final int MAX_PROBLEMS = 1000;
  private static final int MAX_TITLE_LENGTH = 200;

  public String title;
  public @Nullable String language;

  /** Whether the user named the language, which then holds whatever the words look like. */
  public boolean languageIsChosen;

  /** Whether to sing a lyric's repeat marks; null if it does not say. */
  public @Nullable Boolean repeats;

  /** False where each sound is given just as it is to be sung. */
  public boolean linksWords = true;

  /** Whether the syllables under the notes come with no sign of where words end. */
  public boolean wordsAreUnmarked;

  public @Nullable String voice;
  public int transpose;
  public @Nullable Melody melody;
  public @Nullable Metre metre;
  public final List<Verse> verses = new ArrayList<>();
  public final Set<LyricProblem> problems = new LinkedHashSet<>();

  /** The tracks or parts of a file that has notes; such a file has no verses. */
  public final List<DraftTrack> tracks = new ArrayList<>();

  /** Programs, controllers and bends for the tracks' channels. */
  public final List<Score.Event> controls = new ArrayList<>();

  /** Words that are timed, but in no track, as a karaoke file's are. */
  public List<Underlay.Timed> looseWords = List.of();

  /** When each bar of the tracks starts, in seconds; empty if the file does not tell. */
  public List<Double> barStarts = List.of();

  public double seconds;
  private int tokenCount;
  private boolean stanzaEnded = true;

  public SongDraft(String title) {
    this.title = title;
  }

  public void addLine(int sourceLine, List<LyricToken> tokens) {
    if (!tokens.isEmpty()) {
      tokenCount += tokens.size();
      verses.add(new Verse(tokens, sourceLine, stanzaEnded));
      stanzaEnded = false;
    }
  }

  /** Adds a row that is shown and not sung. */
  public void addRow(int sourceLine, Annotation.Kind kind, String text) {
    addLine(sourceLine, List.of(new LyricToken.Mark(kind, text)));
  }

  /** Whether repeats have made the lyric longer than any song may be. */
  public boolean isOverfull() {
    return tokenCount > MAX_TOKENS;
  }

  /** In the order of their lines. */
  public List<LyricProblem> sortedProblems() {
    return problems.stream().sorted(Comparator.comparingInt(LyricProblem::sourceLine)).toList();
  }

  /** Takes a title, unless it is blank. */
  public void name(String written) {
    String plain = written.replaceAll("[\\s\\p{Cc}]+", " ").strip();
    title = plain.isEmpty() ? title : plain;
  }

  /** Takes a language by its tag or its name, and reports one that is not known. */
  public void language(int sourceLine, String name) {
    Optional<String> tag = Languages.named(name);
    if (tag.isPresent()) {
      language = tag.get();
    } else if (!name.isBlank()) {
      report(sourceLine, quote(name) + " is not a known language, so the words decide.");
    }
  }

  /** The title as a song may have it. */
  public String shortTitle() {
    int[] letters = title.codePoints().limit(MAX_TITLE_LENGTH).toArray();
    return new String(letters, 0, letters.length);
  }

  public void endStanza() {
    stanzaEnded = true;
  }

  public void report(int sourceLine, String sentence) {
    if (problems.size() < MAX_PROBLEMS) {
      problems.add(new LyricProblem(sourceLine, sentence));
    } else if (problems.size() == MAX_PROBLEMS) {
      problems.add(new LyricProblem(sourceLine, "There are more problems than can be listed."));
    }
  }
}
