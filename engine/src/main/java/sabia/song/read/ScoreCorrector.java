package sabia.song.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sabia.language.Languages;
import sabia.language.common.Language;
import sabia.language.common.SpelledSyllable;
import sabia.phonetics.Syllable;
import sabia.song.Annotation;
import sabia.song.LyricLine;
import sabia.song.LyricProblem;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.Step;
import sabia.song.assemble.SongAssembler;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongInput;
import sabia.song.format.text.ChordedText;
import sabia.song.format.text.LineScanner;
import sabia.song.read.ScoreWords.SungWord;

/**
 * Puts corrected words under a score's notes. A word that is written as {@link ScoreWords} gave it
 * keeps its sounds, so a correction changes nothing else. Used once.
 */
final class ScoreCorrector {
  private final Song written;
  private final SongInput input;
  private final Languages languages;
  private final Language language;
  private final Map<String, List<SungWord>> known;
  private final List<Step> steps = new ArrayList<>();
  private final List<LyricLine> lines = new ArrayList<>();
  private final List<Annotation> annotations = new ArrayList<>();
  private final List<LyricProblem> problems = new ArrayList<>();

  /** The steps that do not follow what they followed in the score. */
  private final BitSet seams = new BitSet();

  ScoreCorrector(Song written, String words, Languages languages) {
    this.written = written;
    this.languages = languages;
    language = languages.of(written.language());
    input = new SongInput(new SongFile(written.title(), words.getBytes(UTF_8)));
    known =
        ScoreWords.pieces(written).stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(SungWord::text));
  }

  Song song() {
    List<List<String>> rows =
        input.lines().stream()
            .map(row -> ScoreWords.split(Normalizer.normalize(row, Normalizer.Form.NFC)))
            .toList();
    Map<String, SungWord> fresh = pronounce(rows);
    boolean sameLines =
        rows.stream().filter(row -> !row.isEmpty()).count() == written.lines().size();
    for (int row = 0; row < rows.size(); row++) {
      int first = steps.size();
      for (String word : rows.get(row)) {
        List<SungWord> same = known.get(word);
        SungWord piece = same != null ? ScoreWords.nearest(same, steps.size()) : fresh.get(word);
        if (piece != null) {
          add(piece, same != null && piece.firstStep() == steps.size());
        }
      }
      if (sameLines && !rows.get(row).isEmpty()) {
        requireKeys(
            row + 1, steps.size() - first, written.lines().get(lines.size()).endStep() - first);
      }
      if (steps.size() > first) {
        lines.add(
            new LyricLine(first, steps.size(), row + 1, row == 0 || rows.get(row - 1).isEmpty()));
      }
    }
    if (steps.size() != written.steps().size()) {
      throw input.fault(
          "has %d notes, and these words take %d; join two syllables with ~, or hold one with _."
              .formatted(written.steps().size(), steps.size()));
    }
    seams.stream().filter(step -> step > 0 && step < steps.size()).forEach(this::linkTo);
    written.annotations().stream()
        .filter(mark -> !ScoreWords.belongsToWord(mark))
        .forEach(annotations::add);
    annotations.sort(Comparator.comparingInt(Annotation::step));
    problems.addAll(0, stillTrue(rows));
    return written.with(steps, lines, annotations).withProblems(problems);
  }

  private void requireKeys(int line, int keys, int notes) {
    if (keys != notes) {
      throw input.fault(
          line,
          "this line has %d notes, and its words take %d; join two syllables with ~, or hold one with _."
              .formatted(notes, keys));
    }
  }

  private void add(SungWord piece, boolean inItsPlace) {
    if (steps.size() > Song.MAX_STEPS) {
      throw input.tooManySyllables();
    }
    int shift = steps.size() - piece.firstStep();
    seams.set(steps.size(), !inItsPlace || seams.get(steps.size()));
    piece.marks().forEach(mark -> annotations.add(mark.at(mark.step() + shift)));
    steps.addAll(piece.steps());
    seams.set(steps.size(), !inItsPlace);
  }

  /** Each word that the score lacks is read as a line of its own. One may come to nothing. */
  private Map<String, SungWord> pronounce(List<List<String>> rows) {
    List<String> words = new ArrayList<>();
    Map<String, Integer> rowOf = new HashMap<>();
    SongDraft draft = new SongDraft(written.title());
    draft.languageIsChosen = true;
    // With a word that can always be sung, a draft is never refused as empty.
    draft.addLine(0, new LineScanner(input, draft, 0, false).scan(ChordedText.plain("[la]")));
    for (int row = 0; row < rows.size(); row++) {
      for (String word : rows.get(row)) {
        if (!known.containsKey(word) && rowOf.putIfAbsent(word, row + 1) == null) {
          words.add(word);
          draft.addLine(
              words.size(),
              new LineScanner(input, draft, words.size(), false).scan(ChordedText.plain(word)));
        }
      }
    }
    Song sung = new SongAssembler(input, draft, language, languages).song();
    for (LyricProblem problem : sung.problems()) {
      int line =
          problem.sourceLine() < 1 ? 0 : rowOf.getOrDefault(words.get(problem.sourceLine() - 1), 0);
      problems.add(new LyricProblem(line, problem.sentence()));
    }
    Map<String, SungWord> fresh = new HashMap<>();
    List<List<SungWord>> pieces = ScoreWords.pieces(sung);
    for (int i = 1; i < pieces.size(); i++) {
      LyricLine line = sung.lines().get(i);
      String word = words.get(line.sourceLine() - 1);
      List<Annotation> marks =
          pieces.get(i).stream().flatMap(piece -> piece.marks().stream()).toList();
      fresh.put(
          word,
          new SungWord(
              word,
              line.firstStep(),
              sung.steps().subList(line.firstStep(), line.endStep()),
              marks));
    }
    return fresh;
  }

  /** Fits the end of the word before a step to the sound that now follows it. */
  private void linkTo(int next) {
    int last = next - 1;
    while (last > 0 && steps.get(last).hold()) {
      last--;
    }
    Step step = steps.get(last);
    Syllable alone =
        new Syllable(step.sounds().onset(), step.sounds().vowel(), step.sounds().coda());
    Syllable linked =
        language.linked(
            new SpelledSyllable(step.text(), alone, step.stressed()),
            steps.get(next).sounds().firstSound());
    steps.subList(last, next).replaceAll(each -> each.withSounds(linked));
  }

  /** The score's own warnings, but for those that quote a word that is gone. */
  private List<LyricProblem> stillTrue(List<List<String>> rows) {
    Map<String, List<SungWord>> gone = new HashMap<>(known);
    rows.forEach(row -> row.forEach(gone::remove));
    List<String> quoted =
        gone.keySet().stream()
            .map(word -> SongInput.quote(word.replaceAll("_|[\\p{P}_]+$", "")))
            .toList();
    return written.problems().stream()
        .filter(problem -> quoted.stream().noneMatch(problem.sentence()::contains))
        .map(problem -> new LyricProblem(0, problem.sentence()))
        .toList();
  }
}
