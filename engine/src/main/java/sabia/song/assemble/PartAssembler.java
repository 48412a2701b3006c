package sabia.song.assemble;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import sabia.language.common.Elision;
import sabia.language.common.Language;
import sabia.language.common.SpelledSyllable;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.song.LyricProblem;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.Step;
import sabia.song.draft.DraftNote;
import sabia.song.draft.DraftTrack;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongInput;
import sabia.song.draft.Underlay;

/** Pronounces a sung part, and makes exactly one step of each note. Used once. */
public final class PartAssembler {
  private record Sung(
      SpelledSyllable syllable, boolean startsWord, boolean startsPiece, boolean standIn) {}

  private static final Syllable LA = new Syllable(List.of(Phoneme.L), Phoneme.A, List.of());

  private final SongInput input;
  private final Language language;
  private final List<DraftNote> cues;
  private final List<PartWords.Word> words;
  private final SongDraft own;
  private final List<List<Sung>> under = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<DraftNote> kept = new ArrayList<>();

  public PartAssembler(SongInput input, SongDraft draft, Language language, List<DraftNote> cues) {
    this.input = input;
    this.language = language;
    this.cues = cues;
    this.words = PartWords.of(input, cues);
    this.own = new SongDraft(draft.title);
    own.problems.addAll(draft.problems);
    cues.forEach(draftNote -> under.add(new ArrayList<>()));
  }

  public Stream<String> spellings() {
    return words.stream().map(PartWords.Word::spelling);
  }

  public Song song(Map<String, List<SpelledSyllable>> pronounced) {
    List<PartWords.Word> unsung =
        words.stream()
            .filter(word -> pronounced.getOrDefault(word.spelling(), List.of()).isEmpty())
            .toList();
    if (words.isEmpty()) {
      throw input.fault("has notes but no words; add a lyric to it.");
    } else if (unsung.size() == words.size()) {
      throw input.fault(
          lineOf(words.get(0)), "there is nothing to sing, as " + whyNot(words.get(0)));
    }
    unsung.forEach(word -> own.report(lineOf(word), whyNot(word)));
    words.forEach(word -> share(word, pronounced.getOrDefault(word.spelling(), List.of())));
    for (int i = 0; i < cues.size(); i++) {
      add(i);
    }
    List<MelodyNote> melody = DraftTrack.inTurn(kept.stream().map(DraftNote::note).toList());
    List<LyricProblem> problems =
        own.problems.stream()
            .distinct()
            .sorted(Comparator.comparingInt(LyricProblem::sourceLine))
            .toList();
    return new Song(
        own.shortTitle(),
        language.tag(),
        null,
        0,
        steps,
        LineBreaker.of(kept, steps),
        melody,
        problems);
  }

  private int lineOf(PartWords.Word word) {
    return cues.get(word.pieces().get(0).cue()).words().sourceLine();
  }

  private String whyNot(PartWords.Word word) {
    return quote(word.spelling()) + " " + language.whyNot(word.spelling());
  }

  /** Gives each piece the syllables that spell it. */
  private void share(PartWords.Word word, List<SpelledSyllable> syllables) {
    int next = 0;
    boolean startsWord = true;
    for (PartWords.Fragment fragment : word.pieces()) {
      boolean startsPiece = true;
      for (int left = fragment.letters().length(); left > 0; startsPiece = false) {
        SpelledSyllable syllable =
            next < syllables.size()
                ? syllables.get(next++)
                : new SpelledSyllable(fragment.letters(), LA, false);
        under
            .get(fragment.cue())
            .add(new Sung(syllable, startsWord, startsPiece, syllables.isEmpty()));
        left -= syllable.text().length();
        startsWord = false;
      }
    }
  }

  private void add(int index) {
    DraftNote draftNote = cues.get(index);
    List<Sung> sung = under.get(index);
    boolean spareFollows =
        index + 1 < cues.size()
            && cues.get(index + 1).words().kind() == DraftNote.Kind.SPARE
            && under.get(index + 1).isEmpty();
    if (spareFollows && sung.size() > 1) {
      under.set(index + 1, sung.subList(1, sung.size()));
      sung = sung.subList(0, 1);
    }
    if (!sung.isEmpty()) {
      steps.add(together(sung, draftNote));
    } else if (!steps.isEmpty()) {
      steps.add(new Step("_", steps.get(steps.size() - 1).sounds(), false, true));
    } else {
      return;
    }
    kept.add(draftNote);
  }

  private Step together(List<Sung> sung, DraftNote draftNote) {
    SpelledSyllable all = sung.get(0).syllable();
    boolean crosses = false;
    boolean standIn = sung.get(0).standIn();
    for (Sung next : sung.subList(1, sung.size())) {
      SpelledSyllable joined = Elision.join(all, next.syllable(), language);
      if (standIn || next.standIn()) {
        Syllable real = (standIn ? next.syllable() : all).sounds();
        joined = new SpelledSyllable(joined.text(), real, false);
        standIn &= next.standIn();
      } else {
        crosses |= Elision.crossesConsonant(all.sounds(), next.syllable().sounds());
      }
      String text = next.startsPiece() ? joined.text() : all.text() + next.syllable().text();
      all = new SpelledSyllable(text, joined.sounds(), joined.stressed());
    }
    if (crosses) {
      own.report(
          draftNote.words().sourceLine(),
          "%s at %s has %d syllables on one note, and so is sung as [%s]."
              .formatted(
                  quote(all.text()),
                  Underlay.clock(draftNote.note().startSeconds()),
                  sung.size(),
                  all.sounds()));
    }
    return new Step(all.text(), all.sounds(), sung.get(0).startsWord(), false, all.stressed());
  }
}
