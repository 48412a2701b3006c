package sabia.song.assemble;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sabia.language.Languages;
import sabia.language.common.Language;
import sabia.song.draft.DraftNote;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongInput;

/**
 * Chooses a song's language, and that of each verse of a score. Whatever is guessed is reported.
 * Used once.
 */
public final class SongLanguages {
  private static final int MIN_WORDS_TO_OVERRULE = 8;

  private final Languages languages;
  private final boolean chosen;
  private final Map<String, Language> byTag = new HashMap<>();
  private final Map<String, Boolean> singable = new HashMap<>();
  private final Language main;

  /** The user's language, else the file's, else that of the words. */
  public SongLanguages(
      Languages languages, @Nullable String usersTag, SongDraft draft, List<String> words) {
    this.languages = languages;
    this.chosen = usersTag != null;
    String tag = usersTag == null ? draft.language : usersTag;
    this.main =
        of(
            tag == null
                ? guessed(words, draft)
                : checked(tag, chosen || draft.languageIsChosen, words, draft));
  }

  /** The words that tell a score's language: those of the verse that it starts with. */
  public static List<String> firstVerse(SongInput input, List<DraftNote> cues) {
    List<PartWords.Word> words = PartWords.of(input, cues);
    return words.stream()
        .filter(word -> verseOf(word, cues).equals(verseOf(words.get(0), cues)))
        .map(PartWords.Word::spelling)
        .toList();
  }

  public Language main() {
    return main;
  }

  /** The language of each word of a part. A later verse may be a translation. */
  List<Language> ofVerses(List<PartWords.Word> words, List<DraftNote> cues, SongDraft draft) {
    Map<String, List<PartWords.Word>> verses =
        words.stream()
            .collect(
                Collectors.groupingBy(
                    word -> verseOf(word, cues), LinkedHashMap::new, Collectors.toList()));
    Map<String, Language> spoken = new HashMap<>();
    verses.forEach(
        (verse, own) ->
            spoken.put(verse, chosen || spoken.isEmpty() ? main : ofVerse(own, cues, draft)));
    return words.stream().map(word -> spoken.getOrDefault(verseOf(word, cues), main)).toList();
  }

  private Language ofVerse(List<PartWords.Word> words, List<DraftNote> cues, SongDraft draft) {
    DraftNote.Words start = words.get(0).start(cues);
    DraftNote.Place place = start.place();
    String named = place == null ? null : place.language();
    String tag = named != null && isSingable(named) ? named : main.tag();
    Optional<String> guess =
        Languages.guessInsteadOf(tag, words.stream().map(PartWords.Word::spelling).toList());
    guess.ifPresent(
        other ->
            draft.report(
                0,
                start.placed("the words look " + Languages.nameOf(other) + ", and are sung so.")));
    return of(guess.orElse(tag));
  }

  /** Each new language takes a run of espeak-ng to check, so only so many are. */
  private boolean isSingable(String tag) {
    return (singable.containsKey(tag) || singable.size() < LyricWords.MAX_LANGUAGES)
        && singable.computeIfAbsent(tag, none -> !languages.lacks(tag));
  }

  private static String verseOf(PartWords.Word word, List<DraftNote> cues) {
    DraftNote.Place place = word.start(cues).place();
    return place == null ? "" : place.verse();
  }

  /** One object for each language, as words are pronounced together by it. */
  private Language of(String tag) {
    Language language = languages.of(tag);
    return byTag.computeIfAbsent(language.tag(), none -> language);
  }

  private static String guessed(List<String> words, SongDraft draft) {
    Optional<String> guess = Languages.guess(words);
    guess.ifPresent(
        tag ->
            draft.report(
                0,
                "The words look "
                    + Languages.nameOf(tag)
                    + ", and are sung so; name the language if they are not."));
    return guess.orElse(Languages.DEFAULT_TAG);
  }

  /**
   * Programs write English unless they are told otherwise, so only a user is taken at their word.
   */
  private String checked(String tag, boolean byUser, List<String> words, SongDraft draft) {
    Optional<String> nearest = Languages.nearestTo(tag);
    if ((nearest.isPresent() || !byUser) && languages.lacks(tag)) {
      String other = nearest.or(() -> Languages.guess(words)).orElse(Languages.DEFAULT_TAG);
      draft.report(
          0,
          "Sabiá cannot pronounce %s, so the words are sung as %s."
              .formatted(Languages.nameOf(tag), Languages.nameOf(other)));
      return other;
    }
    boolean trusted = byUser || (!tag.startsWith("en") && words.size() < MIN_WORDS_TO_OVERRULE);
    Optional<String> other = trusted ? Optional.empty() : Languages.guessInsteadOf(tag, words);
    other.ifPresent(
        guess ->
            draft.report(
                0,
                "The file says %s, but the words look %s, and are sung so."
                    .formatted(Languages.nameOf(tag), Languages.nameOf(guess))));
    return other.orElse(tag);
  }
}
