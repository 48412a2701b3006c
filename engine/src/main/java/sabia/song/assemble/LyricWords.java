package sabia.song.assemble;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import sabia.language.Languages;
import sabia.language.common.Language;
import sabia.song.draft.LyricToken;
import sabia.song.draft.LyricToken.Link;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongInput;

/**
 * Decides, line by line, which words a lyric has and how each is to be asked of its language. Used
 * once.
 */
final class LyricWords {
  private static final Pattern HYPHENS = Pattern.compile("-{2,}");

  /**
   * A token in its language.
   *
   * @param asked for a word, the spelling to pronounce, which its neighbours may have chosen
   */
  record Item(LyricToken token, Language language, String asked) {}

  static final int MAX_LANGUAGES = 16;

  private final SongInput input;
  private final SongDraft draft;
  private final Languages languages;
  private final Map<String, Language> switches = new HashMap<>();
  private final boolean findsEnglish;
  private Language language;

  LyricWords(SongInput input, SongDraft draft, Language language, Languages languages) {
    this.input = input;
    this.draft = draft;
    this.language = language;
    this.languages = languages;
    this.findsEnglish =
        language.tag().equals(Languages.DEFAULT_TAG)
            && draft.verses.stream()
                .flatMap(verse -> verse.tokens().stream())
                .noneMatch(LyricToken.Switch.class::isInstance);
  }

  static String spelling(LyricToken.Word word) {
    String letters = HYPHENS.matcher(word.text().replace("_", "")).replaceAll("-");
    return letters.endsWith("-") ? letters.substring(0, letters.length() - 1) : letters;
  }

  /** Call it for each line in turn, as a change of language lasts. */
  List<Item> of(SongDraft.Verse verse) {
    Consumer<String> report = sentence -> draft.report(verse.sourceLine(), sentence);
    List<Item> items = new ArrayList<>();
    List<LyricToken> run = new ArrayList<>();
    for (LyricToken token : verse.tokens()) {
      if (token instanceof LyricToken.Switch change) {
        items.addAll(items(run, language, report));
        run.clear();
        language = named(change.tag());
      } else {
        run.add(token);
      }
    }
    boolean english =
        findsEnglish
            && Languages.isEnglishLine(spellings(run))
            && !spellings(run).stream()
                .allMatch(word -> word.length() == 1 || language.knows(word));
    if (english) {
      report.accept(
          "This line looks English, and is sung so; if it is not, start it with [lang: pt].");
    }
    items.addAll(items(run, english ? named("en") : language, report));
    return items;
  }

  private Language named(String tag) {
    Language named = switches.computeIfAbsent(tag, languages::of);
    if (switches.size() > MAX_LANGUAGES) {
      throw input.fault("has over " + MAX_LANGUAGES + " languages; split it into songs.");
    }
    return named;
  }

  private static List<Item> items(
      List<LyricToken> run, Language language, Consumer<String> report) {
    List<LyricToken> tokens = new ArrayList<>();
    for (LyricToken token : StretchedWords.mended(run, language, report)) {
      tokens.addAll(
          token instanceof LyricToken.Figures figures
              ? inWords(figures, language, report)
              : List.of(token));
    }
    Iterator<String> asked = language.inContext(spellings(tokens)).iterator();
    List<Item> items = new ArrayList<>();
    for (LyricToken token : tokens) {
      items.add(new Item(token, language, token instanceof LyricToken.Word ? asked.next() : ""));
    }
    return items;
  }

  private static List<String> spellings(List<LyricToken> tokens) {
    return tokens.stream()
        .filter(LyricToken.Word.class::isInstance)
        .map(token -> spelling((LyricToken.Word) token))
        .toList();
  }

  /** An ordinal tells its gender, and so needs no report. */
  private static List<LyricToken> inWords(
      LyricToken.Figures figures, Language language, Consumer<String> report) {
    boolean cardinal = figures.ordinal().isEmpty();
    Optional<String> words =
        cardinal
            ? language.spell(figures.number())
            : language.spellOrdinal(figures.number(), figures.ordinal().equals("ª"));
    if (words.isEmpty() || cardinal || figures.ordinal().equals("°")) {
      String outcome = words.map(text -> "is sung as \"" + text + '"').orElse("is not sung");
      report.accept(figures.number() + figures.ordinal() + " " + outcome + "; write it in words.");
    }
    List<LyricToken> tokens = new ArrayList<>();
    for (String word : words.map(text -> text.split(" ", -1)).orElse(new String[0])) {
      tokens.add(new LyricToken.Word(word, tokens.isEmpty() ? figures.link() : Link.NEW_WORD));
    }
    return tokens;
  }
}
