package sabia.song.assemble;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.language.common.Elision;
import sabia.language.common.Language;
import sabia.language.common.SpelledSyllable;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.song.Annotation;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.draft.DraftNote;
import sabia.song.draft.DraftTrack;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongInput;
import sabia.song.draft.Underlay;

/** Pronounces a sung part, and makes exactly one step of each note. Used once. */
public final class PartAssembler {
  private record Sung(
      SpelledSyllable syllable,
      Language language,
      boolean startsWord,
      boolean startsPiece,
      boolean standIn) {}

  /** A word, in its verse's language and spelled as its neighbours ask. */
  private record Asked(
      PartWords.Word word, DraftNote.Words start, Language language, String spelling) {}

  private static final Pattern PUNCTUATION = Pattern.compile("[,.;:!?…。、)\"”»]{1,5}(?=\\s*+$)");
  private static final Syllable LA = new Syllable(List.of(Phoneme.L), Phoneme.A, List.of());

  private final SongInput input;
  private final Language language;
  private final List<DraftNote> cues;
  private final List<Asked> words = new ArrayList<>();
  private final WordPronouncer pronouncer;
  private final SongDraft own;
  private final List<List<Sung>> under = new ArrayList<>();
  private final StepWriter writer = new StepWriter(true);
  private final List<DraftNote> kept = new ArrayList<>();

  /** Asks the pronouncer for the part's words; make every part before the first {@link #song}. */
  public PartAssembler(
      SongInput input,
      SongDraft draft,
      SongLanguages languages,
      WordPronouncer pronouncer,
      List<DraftNote> written) {
    this.input = input;
    this.language = languages.main();
    this.pronouncer = pronouncer;
    this.own = new SongDraft(draft.title);
    own.problems.addAll(draft.problems);
    this.cues = draft.wordsAreUnmarked ? UnmarkedWords.found(written, language, own) : written;
    cues.forEach(draftNote -> under.add(new ArrayList<>()));
    List<PartWords.Word> all = PartWords.of(input, cues);
    List<Language> spoken = languages.ofVerses(all, cues, own);
    for (int start = 0, end = 0; start < all.size(); start = end) {
      while (end < all.size() && spoken.get(end).equals(spoken.get(start))) {
        end++;
      }
      ask(all.subList(start, end), spoken.get(start));
    }
  }

  private void ask(List<PartWords.Word> run, Language spoken) {
    List<String> spellings = spoken.inContext(run.stream().map(PartWords.Word::spelling).toList());
    for (int i = 0; i < run.size(); i++) {
      words.add(new Asked(run.get(i), run.get(i).start(cues), spoken, spellings.get(i)));
      pronouncer.ask(spoken, spellings.get(i));
    }
  }

  public Song song() {
    List<Asked> unsung = words.stream().filter(word -> syllables(word).isEmpty()).toList();
    if (words.isEmpty()) {
      throw input.fault("has notes but no words; add a lyric to it.");
    } else if (unsung.size() == words.size()) {
      DraftNote.Words first = words.get(0).start();
      throw input.fault(
          first.sourceLine(), first.placed("there is nothing to sing, as " + whyNot(words.get(0))));
    }
    unsung.forEach(
        word -> own.report(word.start().sourceLine(), word.start().placed(whyNot(word))));
    words.forEach(word -> share(word.word(), word.language(), syllables(word)));
    for (int i = 0; i < cues.size(); i++) {
      add(i);
    }
    List<MelodyNote> melody = DraftTrack.inTurn(kept.stream().map(DraftNote::note).toList());
    return new Song(
        own.shortTitle(),
        language.tag(),
        null,
        0,
        writer.steps,
        LineBreaker.of(kept, writer.steps),
        melody,
        own.sortedProblems(),
        writer.annotations);
  }

  private List<SpelledSyllable> syllables(Asked word) {
    return SpelledSyllable.spelledAs(
        word.word().spelling(), pronouncer.answer(word.language(), word.spelling()));
  }

  private static String whyNot(Asked word) {
    return quote(word.word().spelling()) + " " + word.language().whyNot(word.word().spelling());
  }

  /** Gives each piece the syllables that spell it. */
  private void share(PartWords.Word word, Language spoken, List<SpelledSyllable> syllables) {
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
            .add(new Sung(syllable, spoken, startsWord, startsPiece, syllables.isEmpty()));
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
      writer.add(together(sung, draftNote), sung.get(0).startsWord(), sung.get(0).language());
      Matcher punctuation = PUNCTUATION.matcher(draftNote.words().text());
      if (punctuation.find()) {
        writer.annotate(Annotation.Kind.CLOSING, punctuation.group());
      }
    } else if (!writer.steps.isEmpty()) {
      writer.hold(false);
    } else {
      return;
    }
    kept.add(draftNote);
  }

  private SpelledSyllable together(List<Sung> sung, DraftNote draftNote) {
    SpelledSyllable all = sung.get(0).syllable();
    boolean crosses = false;
    boolean standIn = sung.get(0).standIn();
    for (Sung next : sung.subList(1, sung.size())) {
      Syllable linked = next.language().linked(all, next.syllable().sounds().firstSound());
      SpelledSyllable joined = Elision.join(all.withSounds(linked), next.syllable());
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
      DraftNote.Words written = draftNote.words();
      String when =
          written.place() == null ? " at " + Underlay.clock(draftNote.note().startSeconds()) : "";
      own.report(
          written.sourceLine(),
          written.placed(
              "%s%s has %d syllables on one note, and so is sung as [%s]."
                  .formatted(quote(all.text()), when, sung.size(), all.sounds())));
    }
    return all;
  }
}
