package sabia.song.format.text;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sabia.SabiaException;
import sabia.language.common.SpelledSyllable;
import sabia.phonetics.Ipa;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

/** Sounds that a lyric gives in brackets: [bej.bi], or with a spelling to show, [ba-by=bej.bi]. */
final class GivenSounds {
  private static final Pattern SPELLED = Pattern.compile("(\\p{L}[\\p{L}\\p{M}'~-]*+) ?= ?(.+)");

  /** Letters that IPA has and ordinary spelling has not. */
  private static final Pattern IPA_ONLY = Pattern.compile("[\u0250-\u02ffŋẽĩũ\u0303\u0329]");

  /** What shows that brackets hold words or a chord, and not sounds. */
  private static final Pattern SPELLING_ONLY =
      Pattern.compile("^(?![a-z])|[\\sáàâçéêíóôú,!?()/*\"]|ão|:$|rr|ss|[cln]h|qu");

  private static final Pattern FALLING = Pattern.compile("(?<=[aeiouɐɛɔẽĩõũã\u0303])[iu]");

  private GivenSounds() {}

  /** [kwɐ̃] gives sounds, while [Refrão], [solo] and [Am] are marks. */
  static boolean areIn(String inside) {
    boolean spelling =
        SPELLING_ONLY.matcher(inside).find()
            || (SectionName.of(inside).isPresent() && !inside.contains("."));
    return !spelling
        || IPA_ONLY.matcher(lowered(inside)).find()
        || SPELLED.matcher(inside).matches();
  }

  static List<SpelledSyllable> read(
      String whole, String inside, Function<String, SabiaException> fault) {
    Matcher spelled = SPELLED.matcher(inside);
    boolean hasSpelling = spelled.matches();
    List<Syllable> sounds = new ArrayList<>();
    int stressed = -1;
    String[] parts = lowered(hasSpelling ? spelled.group(2) : inside).split("[ .-]+", 0);
    boolean counted =
        hasSpelling && parts.length > 1 && spelled.group(1).split("-+", 0).length == parts.length;
    for (String written : parts) {
      String part = counted ? withGlide(written) : written;
      int mark = part.indexOf('ˈ');
      stressed =
          mark < 0
              ? stressed
              : sounds.size()
                  + Ipa.syllables(Ipa.phonemes(part.substring(0, mark), none -> {})).size();
      sounds.addAll(syllables(whole, part, fault));
    }
    if (sounds.isEmpty()) {
      throw fault.apply(noVowel(whole));
    }
    List<String> texts = split(hasSpelling ? spelled.group(1) : "", sounds.size());
    List<SpelledSyllable> given = new ArrayList<>();
    for (Syllable syllable : sounds) {
      String text = texts.isEmpty() ? "[" + syllable.ipa() + "]" : texts.get(given.size());
      given.add(new SpelledSyllable(text, syllable, given.size() == stressed));
    }
    return given;
  }

  /** Where the spelling's hyphens agree with the dots, bei is one syllable: bej. */
  private static String withGlide(String part) {
    String glided =
        FALLING.matcher(part).replaceFirst(vowel -> vowel.group().equals("i") ? "j" : "w");
    return Ipa.syllables(Ipa.phonemes(glided, unknown -> {})).size() == 1 ? glided : part;
  }

  /** Only a lyric that was put in capitals as a whole has them in its sounds. */
  private static String lowered(String sounds) {
    return sounds.matches(".*[a-z].*") ? sounds : sounds.toLowerCase(Locale.ROOT);
  }

  private static List<Syllable> syllables(
      String whole, String part, Function<String, SabiaException> fault) {
    // Anywhere else a syllabic consonant is sung on a schwa, as in button.
    if (part.matches("[mnŋ]\u0329")) {
      return List.of(new Syllable(List.of(), Phoneme.HUM, List.of()));
    }
    List<Phoneme> phonemes =
        Ipa.phonemes(
            part,
            symbol -> {
              throw fault.apply(
                  "%s in %s is an unknown phoneme; write the sounds in IPA, as in [kwɐ̃]."
                      .formatted(quote(symbol), whole));
            });
    List<Syllable> syllables = Ipa.syllables(phonemes);
    if (syllables.isEmpty()) {
      throw fault.apply(noVowel(whole));
    }
    if (syllables.stream().mapToInt(s -> s.onset().size() + 1 + s.coda().size()).sum()
        < phonemes.size()) {
      throw fault.apply(whole + " has too many consonants in a row; remove some.");
    }
    return syllables;
  }

  private static String noVowel(String whole) {
    return whole + " has a syllable with no vowel to hold; add one.";
  }

  /**
   * At its hyphens if they give that many parts, else evenly; nothing if it has too few letters.
   */
  private static List<String> split(String spelling, int count) {
    List<String> parts = List.of(spelling.split("-+", 0));
    if (parts.size() == count && !spelling.isEmpty()) {
      return parts;
    }
    int[] letters = String.join("", parts).codePoints().toArray();
    return IntStream.range(0, letters.length < count ? 0 : count)
        .mapToObj(
            i -> {
              int from = i * letters.length / count;
              return new String(letters, from, (i + 1) * letters.length / count - from);
            })
        .toList();
  }
}
