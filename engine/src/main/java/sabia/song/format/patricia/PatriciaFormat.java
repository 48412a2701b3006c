package sabia.song.format.patricia;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import sabia.language.common.SpelledSyllable;
import sabia.phonetics.Ipa;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.song.draft.LyricToken;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongFormat;
import sabia.song.draft.SongInput;
import sabia.song.format.text.FrontMatter;

/** PATRICIA's files: a title, then one syllable a line, its phonemes apart by hyphens. */
public final class PatriciaFormat implements SongFormat {
  private static final Map<String, Phoneme> SYMBOLS =
      Arrays.stream(
              ("p b t d k g f v s z m n l w j=ʒ x=ʃ nh=ɲ lh=ʎ y=j r=ɾ rr=ʁ r2=x s2=s a @=ɐ e ee=ɛ i"
                      + " o oo=ɔ u am=ɐ̃ em=ẽ im=ĩ om=õ um=ũ _")
                  .split(" ", -1))
          .map(row -> row.split("=", -1))
          .collect(
              Collectors.toUnmodifiableMap(
                  row -> row[0], row -> Phoneme.of(row[row.length - 1]).orElseThrow()));

  /** Also claims a file that is plainly one but for a slip, so that the slip is named. */
  @Override
  public boolean recognises(SongInput input) {
    List<String> lines = input.lines().stream().filter(line -> !line.isBlank()).toList();
    if (lines.size() < 2 || FrontMatter.isFence(lines.get(0))) {
      return false;
    }
    List<List<String>> rows = lines.stream().skip(1).map(PatriciaFormat::symbols).toList();
    long syllables = rows.stream().filter(PatriciaFormat::isSyllable).count();
    long spelledOut = rows.stream().filter(PatriciaFormat::hasLoneConsonant).count();
    long plausible = rows.stream().filter(row -> isSyllable(row) || hasLoneConsonant(row)).count();
    return syllables == rows.size() || (spelledOut > 0 && 2 * plausible >= rows.size());
  }

  @Override
  public void read(SongInput input, SongDraft draft) {
    draft.linksWords = false;
    boolean titled = false;
    for (int number = 1; number <= input.lines().size(); number++) {
      String line = input.lines().get(number - 1).strip();
      if (line.isEmpty()) {
        draft.endStanza();
      } else if (!titled) {
        draft.title = line;
        titled = true;
      } else if (line.equals("_")) {
        draft.report(number, "\"_\" alone is a silence, which takes no key.");
        draft.endStanza();
      } else {
        List<String> symbols = symbols(line);
        Syllable sounds = syllable(symbols, input, number);
        String text = String.join("", symbols).replaceAll("[_2]", "");
        draft.addLine(
            number,
            List.of(
                new LyricToken.Sounds(
                    new SpelledSyllable(text, sounds, false), LyricToken.Link.NEW_WORD)));
      }
    }
  }

  private static Syllable syllable(List<String> symbols, SongInput input, int line) {
    List<Phoneme> phonemes = new ArrayList<>();
    for (String symbol : symbols) {
      Phoneme phoneme = SYMBOLS.get(symbol);
      if (phoneme == null) {
        throw input.fault(
            line, quote(symbol) + " is an unknown phoneme; docs/lyrics.md lists PATRICIA's.");
      }
      Phoneme last = phonemes.isEmpty() ? Phoneme.SILENCE : phonemes.get(phonemes.size() - 1);
      boolean nasalGlide = phoneme.manner() == Manner.GLIDE && last.isVowel() && last.isNasal();
      // The player makes the silences, by lifting the key.
      if (phoneme != Phoneme.SILENCE) {
        phonemes.add(nasalGlide ? Ipa.nasal(phoneme) : phoneme);
      }
    }
    List<Syllable> syllables = Ipa.syllables(phonemes);
    String written = quote(String.join("-", symbols));
    if (syllables.size() != 1) {
      throw input.fault(
          line,
          "%s has %d vowels; give each line one, with y and w for glides."
              .formatted(written, syllables.size()));
    }
    Syllable syllable = syllables.get(0);
    if (syllable.onset().size() + 1 + syllable.coda().size() < phonemes.size()) {
      throw input.fault(line, written + " has too many consonants in a row; remove some.");
    }
    return syllable;
  }

  private static List<String> symbols(String line) {
    return Arrays.stream(line.toLowerCase(Locale.ROOT).split("[\\p{Pd}\u2212]", -1))
        .map(String::strip)
        .filter(symbol -> !symbol.isEmpty())
        .toList();
  }

  private static boolean isSyllable(List<String> row) {
    return SYMBOLS.keySet().containsAll(row)
        && row.stream().map(SYMBOLS::get).filter(Phoneme::isVowel).count() == 1;
  }

  /** No word of an ordinary lyric is hyphenated like k-a. */
  private static boolean hasLoneConsonant(List<String> row) {
    return row.size() > 1
        && 2 * row.stream().filter(SYMBOLS::containsKey).count() >= row.size()
        && row.stream().anyMatch(symbol -> symbol.matches("[a-z\\d&&[^aeiou]]+"));
  }
}
