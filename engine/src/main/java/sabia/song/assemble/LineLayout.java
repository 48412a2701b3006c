package sabia.song.assemble;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import sabia.language.common.Elision;
import sabia.language.common.Language;
import sabia.language.common.SpelledSyllable;
import sabia.song.Annotation;
import sabia.song.Song;
import sabia.song.draft.LyricToken;
import sabia.song.draft.LyricToken.Link;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongInput;

/**
 * Lays out one line of a lyric, with its chords and punctuation on the steps that they go with.
 * Used once.
 */
final class LineLayout {
  private final SongInput input;
  private final SongDraft draft;
  private final StepWriter writer;
  private final int sourceLine;
  private final int firstStep;

  /** Marks for the next step; a chord may be for a later one of the same word. */
  private final Deque<LyricToken.Mark> waiting = new ArrayDeque<>();

  LineLayout(SongInput input, SongDraft draft, StepWriter writer, int sourceLine) {
    this.input = input;
    this.draft = draft;
    this.writer = writer;
    this.sourceLine = sourceLine;
    this.firstStep = writer.steps.size();
  }

  /** Adds a token; the syllables are a word's. */
  void add(LyricWords.Item item, List<SpelledSyllable> syllables) {
    if (item.token() instanceof LyricToken.Word word) {
      addWord(word, item, syllables);
    } else if (item.token() instanceof LyricToken.Sounds given) {
      addSyllable(given.syllable(), given.link(), item.language());
      placeWaiting(Integer.MAX_VALUE);
    } else if (item.token() instanceof LyricToken.Hold hold) {
      addHold(hold.link());
      placeWaiting(Integer.MAX_VALUE);
    } else if (item.token() instanceof LyricToken.Mark mark) {
      addMark(mark);
    } else if (item.token() instanceof LyricToken.Repeat repeat) {
      draft.report(
          sourceLine,
          quote(repeat.text()) + " is not sung, and nothing is repeated; write the lines again.");
    }
    if (writer.steps.size() > Song.MAX_STEPS) {
      throw input.tooManySyllables();
    }
  }

  /** Chords that found no syllable come after the line, or make a row if it has none. */
  void finish() {
    List<String> chords =
        waiting.stream().filter(LineLayout::isChord).map(LyricToken.Mark::text).toList();
    if (isStarted()) {
      chords.forEach(chord -> writer.annotate(Annotation.Kind.CHORD_AFTER, chord));
    } else if (!chords.isEmpty()) {
      writer.addRow(Annotation.Kind.CHORDS, String.join(" ", chords));
    }
  }

  private static boolean isChord(LyricToken.Mark mark) {
    return mark.kind() == Annotation.Kind.CHORD || mark.kind() == Annotation.Kind.CHORD_AFTER;
  }

  private boolean isStarted() {
    return writer.steps.size() > firstStep;
  }

  private void addMark(LyricToken.Mark mark) {
    if (mark.kind().isRow()) {
      writer.addRow(mark.kind(), mark.text());
    } else if (mark.kind() != Annotation.Kind.CLOSING) {
      waiting.add(mark);
    } else if (isStarted()) {
      writer.annotate(mark.kind(), mark.text());
    } else {
      waiting.add(new LyricToken.Mark(Annotation.Kind.OPENING, mark.text().strip()));
    }
  }

  private void addWord(LyricToken.Word word, LyricWords.Item item, List<SpelledSyllable> asked) {
    Language language = item.language();
    if (asked.isEmpty()) {
      draft.report(sourceLine, quote(word.text()) + " " + language.whyNot(word.text()));
      return;
    }
    String spelling = LyricWords.spelling(word);
    List<SpelledSyllable> written = SpelledSyllable.spelledAs(spelling, asked);
    List<SpelledSyllable> shown = SpelledSyllable.spelledAs(language.shown(spelling), asked);
    String marked = word.text().replace("-", "");
    int at = 0;
    int letters = 0;
    for (int i = 0; i < shown.size(); i++) {
      addSyllable(shown.get(i), i == 0 ? word.link() : Link.SAME_WORD, language);
      int left = shown.get(i).text().length();
      letters += left;
      placeWaiting(i + 1 == shown.size() ? Integer.MAX_VALUE : letters);
      if (!written.get(i).text().equalsIgnoreCase(asked.get(i).text())) {
        writer.annotate(Annotation.Kind.VOWEL_CHOICE, asked.get(i).text());
      }
      for (; at < marked.length() && (left > 0 || marked.charAt(at) == '_'); at++) {
        if (marked.charAt(at) == '_') {
          addHold(Link.SAME_WORD);
        } else {
          left--;
        }
      }
      if (shown.get(i).hyphenated()) {
        writer.annotate(Annotation.Kind.CLOSING, "-");
      }
    }
  }

  /** Gives the last step the marks that stand before this many letters of its word. */
  private void placeWaiting(int letters) {
    while (isStarted() && !waiting.isEmpty() && waiting.element().letter() < letters) {
      LyricToken.Mark mark = waiting.remove();
      writer.annotate(mark.kind(), mark.text());
    }
  }

  private void addSyllable(SpelledSyllable next, Link link, Language language) {
    if (link != Link.SAME_NOTE) {
      writer.add(next, link == Link.NEW_WORD || !isStarted(), language);
    } else if (!isStarted() || writer.lastStep().hold()) {
      draft.report(sourceLine, "\"~\" has no syllable before it to join, and is ignored.");
      writer.add(next, true, language);
    } else {
      boolean crosses = Elision.crossesConsonant(writer.lastStep().sounds(), next.sounds());
      SpelledSyllable sung = writer.join(next, language);
      if (crosses) {
        draft.report(
            sourceLine,
            "%s is joined across a consonant, and so is sung as [%s]."
                .formatted(quote(sung.text()), sung.sounds()));
      }
      if (sung.text().length() > 2 * Language.MAX_WORD_LENGTH) {
        throw input.fault(sourceLine, "too many words are joined on one note; remove some ~.");
      }
    }
  }

  private void addHold(Link link) {
    if (writer.steps.isEmpty()) {
      draft.report(sourceLine, "\"_\" has no vowel before it to hold, and is ignored.");
    } else {
      writer.hold(link == Link.NEW_WORD || !isStarted());
    }
  }
}
