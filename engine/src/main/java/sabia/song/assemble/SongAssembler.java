package sabia.song.assemble;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sabia.language.Languages;
import sabia.language.common.Elision;
import sabia.language.common.Language;
import sabia.language.common.SpelledSyllable;
import sabia.song.LyricLine;
import sabia.song.LyricProblem;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.Step;
import sabia.song.draft.LyricToken;
import sabia.song.draft.LyricToken.Link;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongInput;

/** Pronounces a draft and lays it out as steps. Used once. */
public final class SongAssembler {
  private static final int MAX_LANGUAGES = 16;

  private final SongInput input;
  private final SongDraft draft;
  private final Language songLanguage;
  private final Languages languages;
  private final Map<String, Language> switches = new HashMap<>();
  private final Map<Language, Map<String, List<SpelledSyllable>>> glossaries = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private Language language;
  private int sourceLine;
  private int firstStep;
  private boolean lastStressed;

  public SongAssembler(SongInput input, SongDraft draft, Language language, Languages languages) {
    this.input = input;
    this.draft = draft;
    this.songLanguage = language;
    this.language = language;
    this.languages = languages;
  }

  public Song song() {
    draft.verses.replaceAll(this::withNumbersSpelled);
    pronounceWords();
    language = songLanguage;
    List<LyricLine> lines = new ArrayList<>();
    boolean startsStanza = false;
    for (SongDraft.Verse verse : draft.verses) {
      sourceLine = verse.sourceLine();
      firstStep = steps.size();
      startsStanza |= verse.startsStanza();
      verse.tokens().forEach(this::add);
      if (steps.size() > firstStep) {
        lines.add(new LyricLine(firstStep, steps.size(), sourceLine, startsStanza));
        startsStanza = false;
      }
    }
    if (draft.metre != null) {
      draft.metre.check(lines, steps, draft);
    }
    List<MelodyNote> melody = melody();
    draft.problems.sort(Comparator.comparingInt(LyricProblem::sourceLine));
    if (steps.isEmpty()) {
      if (draft.problems.isEmpty()) {
        throw input.fault("is empty of words; write the lyric in it.");
      }
      LyricProblem first = draft.problems.get(0);
      throw input.fault(first.sourceLine(), "there is nothing to sing, as " + first.sentence());
    }
    return new Song(
        draft.shortTitle(),
        songLanguage.tag(),
        draft.voice,
        draft.transpose,
        steps,
        lines,
        melody,
        draft.problems);
  }

  private SongDraft.Verse withNumbersSpelled(SongDraft.Verse verse) {
    List<LyricToken> tokens = new ArrayList<>();
    for (LyricToken token : verse.tokens()) {
      follow(token);
      if (!(token instanceof LyricToken.Figures figures)) {
        tokens.add(token);
        continue;
      }
      Optional<String> words = language.spell(figures.number());
      String outcome = words.map(text -> "is sung as \"" + text + '"').orElse("is not sung");
      draft.report(verse.sourceLine(), figures.number() + " " + outcome + "; write it in words.");
      Link link = figures.link();
      for (String word : words.map(text -> text.split(" ", -1)).orElse(new String[0])) {
        tokens.add(new LyricToken.Word(word, link));
        link = Link.NEW_WORD;
      }
    }
    return new SongDraft.Verse(tokens, verse.sourceLine(), verse.startsStanza());
  }

  private void pronounceWords() {
    List<LyricToken> tokens =
        draft.verses.stream().flatMap(verse -> verse.tokens().stream()).toList();
    requireRoom(tokens.size());
    Map<Language, List<String>> words = new LinkedHashMap<>();
    language = songLanguage;
    for (LyricToken token : tokens) {
      follow(token);
      if (token instanceof LyricToken.Word word) {
        words.computeIfAbsent(language, unused -> new ArrayList<>()).add(spelling(word));
      }
    }
    words.forEach(
        (spoken, spellings) ->
            glossaries.put(
                spoken, WordPronouncer.of(input, spellings.stream(), spoken::pronounce)));
  }

  private void follow(LyricToken token) {
    if (token instanceof LyricToken.Switch change) {
      language = switches.computeIfAbsent(change.tag(), languages::of);
      if (switches.size() > MAX_LANGUAGES) {
        throw input.fault("has over " + MAX_LANGUAGES + " languages; split it into songs.");
      }
    }
  }

  private static String spelling(LyricToken.Word word) {
    return word.text().replace("_", "").replaceAll("-+", "-").replaceFirst("-$", "");
  }

  private void add(LyricToken token) {
    follow(token);
    if (token instanceof LyricToken.Word word) {
      addWord(word);
    } else if (token instanceof LyricToken.Sounds given) {
      addSyllable(new SpelledSyllable(given.text(), given.sounds(), false), given.link());
    } else if (token instanceof LyricToken.Hold hold) {
      addHold(hold.link());
    }
    requireRoom(steps.size());
  }

  private void addWord(LyricToken.Word word) {
    List<SpelledSyllable> syllables =
        glossaries.getOrDefault(language, Map.of()).getOrDefault(spelling(word), List.of());
    if (syllables.isEmpty()) {
      draft.report(sourceLine, quote(word.text()) + " " + language.whyNot(word.text()));
    }
    String marked = word.text().replace("-", "");
    int at = 0;
    Link link = word.link();
    for (SpelledSyllable syllable : syllables) {
      addSyllable(syllable, link);
      link = Link.SAME_WORD;
      int letters = syllable.text().length();
      for (; at < marked.length() && (letters > 0 || marked.charAt(at) == '_'); at++) {
        if (marked.charAt(at) == '_') {
          addHold(Link.SAME_WORD);
        } else {
          letters--;
        }
      }
    }
  }

  private void addSyllable(SpelledSyllable next, Link link) {
    SpelledSyllable sung = next;
    boolean startsWord = link == Link.NEW_WORD || steps.size() == firstStep;
    if (link == Link.SAME_NOTE && (startsWord || steps.get(steps.size() - 1).hold())) {
      draft.report(sourceLine, "\"~\" has no syllable before it to join, and is ignored.");
      startsWord = true;
    } else if (link == Link.SAME_NOTE) {
      Step last = steps.remove(steps.size() - 1);
      sung =
          Elision.join(
              new SpelledSyllable(last.text(), last.sounds(), lastStressed), next, language);
      startsWord = last.startsWord();
      if (Elision.crossesConsonant(last.sounds(), next.sounds())) {
        draft.report(
            sourceLine,
            "%s is joined across a consonant, and so is sung as [%s]."
                .formatted(quote(sung.text()), sung.sounds()));
      }
      if (sung.text().length() > 2 * Language.MAX_WORD_LENGTH) {
        throw input.fault(sourceLine, "too many words are joined on one note; remove some ~.");
      }
    }
    steps.add(new Step(sung.text(), sung.sounds(), startsWord, false, sung.stressed()));
    lastStressed = sung.stressed();
  }

  private void addHold(Link link) {
    if (steps.isEmpty()) {
      draft.report(sourceLine, "\"_\" has no vowel before it to hold, and is ignored.");
    } else {
      boolean startsWord = link == Link.NEW_WORD || steps.size() == firstStep;
      steps.add(new Step("_", steps.get(steps.size() - 1).sounds(), startsWord, true));
    }
  }

  private void requireRoom(int count) {
    if (count > Song.MAX_STEPS) {
      throw input.fault("has over " + Song.MAX_STEPS + " syllables; split it into songs.");
    }
  }

  private List<MelodyNote> melody() {
    SongDraft.Melody melody = draft.melody;
    if (melody == null) {
      return List.of();
    }
    int count = melody.notes().size();
    if (steps.size() % count != 0) {
      draft.report(
          melody.sourceLine(),
          "The melody has %d notes for %d syllables; give each syllable one note."
              .formatted(count, steps.size()));
    }
    List<MelodyNote> notes = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      MelodyNote note = melody.notes().get(i % count);
      int repeat = i / count;
      double delay = repeat * melody.seconds();
      notes.add(
          new MelodyNote(
              note.startSeconds() + delay, note.endSeconds() + delay, note.key(), note.velocity()));
    }
    return notes;
  }
}
