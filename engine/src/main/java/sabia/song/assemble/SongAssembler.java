package sabia.song.assemble;

import java.util.ArrayList;
import java.util.List;
import sabia.SabiaException;
import sabia.language.Languages;
import sabia.language.common.Language;
import sabia.song.Annotation;
import sabia.song.LyricLine;
import sabia.song.LyricProblem;
import sabia.song.Song;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongInput;

/** Pronounces a lyric's draft and lays it out as steps. Used once. */
public final class SongAssembler {
  private final SongInput input;
  private final SongDraft draft;
  private final Language language;
  private final Languages languages;

  public SongAssembler(SongInput input, SongDraft draft, Language language, Languages languages) {
    this.input = input;
    this.draft = draft;
    this.language = language;
    this.languages = languages;
  }

  public Song song() {
    if (draft.isOverfull()) {
      throw input.tooManySyllables();
    }
    LyricWords words = new LyricWords(input, draft, language, languages);
    List<List<LyricWords.Item>> items = draft.verses.stream().map(words::of).toList();
    WordPronouncer pronouncer = new WordPronouncer(input, Language::pronounce);
    items.stream()
        .flatMap(List::stream)
        .filter(item -> !item.asked().isEmpty())
        .forEach(item -> pronouncer.ask(item.language(), item.asked()));
    StepWriter writer = new StepWriter(draft.linksWords);
    List<LyricLine> lines = new ArrayList<>();
    boolean startsStanza = false;
    for (int i = 0; i < items.size(); i++) {
      SongDraft.Verse verse = draft.verses.get(i);
      int firstStep = writer.steps.size();
      startsStanza |= verse.startsStanza();
      LineLayout line = new LineLayout(input, draft, writer, verse.sourceLine());
      items
          .get(i)
          .forEach(item -> line.add(item, pronouncer.answer(item.language(), item.asked())));
      line.finish();
      if (writer.steps.size() > firstStep) {
        lines.add(new LyricLine(firstStep, writer.steps.size(), verse.sourceLine(), startsStanza));
        startsStanza = false;
      }
    }
    if (lines.isEmpty()) {
      throw nothingToSing(writer.annotations);
    }
    if (draft.metre != null) {
      draft.metre.check(lines, writer.steps, draft);
    }
    Song song =
        new Song(
            draft.shortTitle(),
            language.tag(),
            draft.voice,
            draft.transpose,
            writer.steps,
            lines,
            List.of(),
            draft.sortedProblems(),
            writer.annotations);
    return draft.melody == null ? song : LyricSetter.repeating(input, song, draft.melody);
  }

  private SabiaException nothingToSing(List<Annotation> rows) {
    if (draft.problems.isEmpty()) {
      return input.fault(
          rows.isEmpty()
              ? "is empty of words; write the lyric in it."
              : "has only chords and names of sections; write the lyric in it.");
    }
    LyricProblem first = draft.sortedProblems().get(0);
    return input.fault(first.sourceLine(), "there is nothing to sing, as " + first.sentence());
  }
}
