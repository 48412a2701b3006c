package sabia.language.portuguese;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sabia.language.common.Espeak;
import sabia.language.common.Language;
import sabia.language.common.Seam;
import sabia.language.common.SpelledSyllable;
import sabia.phonetics.Ipa;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

/** Brazilian Portuguese: our own syllables, with espeak-ng's word on what spelling leaves open. */
public final class Portuguese implements Language {
  private static final Syllable HUM = new Syllable(List.of(), Phoneme.U_NASAL, List.of());

  /** An accented e or o before a consonant, and not in a last -és or -ém. */
  private static final Pattern STEERING =
      Pattern.compile(
          "(?iu)[éêóô](?=-?[bcdfgj-np-tv-zç])(?![sm]$|ns$|-(?:se|me|te|l[oa]s?|lhes?|nos|de)\\b)");

  private static final Pattern RIGHTLY_ACCENTED =
      Pattern.compile("(?iu)pôr|pôde|fôrmas?|dêmos|.*[éêóô].?[qg]u[ao](s|m)?");

  private final Espeak espeak;

  public Portuguese(Espeak espeak) {
    this.espeak = espeak;
  }

  @Override
  public String tag() {
    return "pt-BR";
  }

  @Override
  public List<List<SpelledSyllable>> pronounce(List<String> words) {
    return pronounce(words, true);
  }

  @Override
  public List<List<SpelledSyllable>> pronounceSplit(List<String> words) {
    return pronounce(words, false);
  }

  private List<List<SpelledSyllable>> pronounce(List<String> words, boolean compounds) {
    List<List<PortugueseWord>> parsed =
        words.stream().map(word -> PortugueseWord.parse(word, compounds)).toList();
    Map<String, String> answers =
        espeak.transcribe(
            "pt-br", parsed.stream().flatMap(List::stream).map(Portuguese::question).toList());
    return IntStream.range(0, words.size())
        .mapToObj(i -> syllables(words.get(i), parsed.get(i), answers))
        .toList();
  }

  @Override
  public Optional<String> spell(int number) {
    return number < PortugueseNumbers.LIMIT
        ? Optional.of(PortugueseNumbers.spell(number))
        : Optional.empty();
  }

  @Override
  public Optional<String> spellOrdinal(int number, boolean feminine) {
    return PortugueseNumbers.ordinal(number)
        .map(words -> feminine ? words.replaceAll("o( |$)", "a$1") : words);
  }

  @Override
  public List<String> inContext(List<String> words) {
    return Homographs.inContext(words);
  }

  /**
   * An accent that Portuguese would not write, as in gósto, is there to open or close its vowel.
   */
  @Override
  public String shown(String word) {
    Matcher accent = STEERING.matcher(word);
    if (!accent.find() || RIGHTLY_ACCENTED.matcher(word.replace("-", "")).matches()) {
      return word;
    }
    String plain =
        word.substring(0, accent.start())
            + Normalizer.normalize(accent.group(), Normalizer.Form.NFD).charAt(0)
            + word.substring(accent.end());
    // In a compound, only the part that has the accent counts.
    boolean compound = PortugueseWord.parse(word, true).size() > 1;
    int start = compound ? word.lastIndexOf('-', accent.start()) + 1 : 0;
    int end = compound ? (word + "-").indexOf('-', accent.start()) : word.length();
    boolean endsPart = word.substring(accent.end(), end).matches("(?i)[sm]?");
    int vowel = word.substring(start, accent.start()).replaceAll("[-']", "").length();
    return !endsPart
            && PortugueseLetters.of(plain.substring(start, end).replace("-", "")).stress() == vowel
        ? plain
        : word;
  }

  @Override
  public boolean knows(String word) {
    String plain = word.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
    return CommonWords.hasForm(plain) || IrregularWords.has(plain);
  }

  @Override
  public List<Seam> seams(List<String> pieces, List<Seam.Gap> gaps) {
    return WordFinder.seams(pieces, gaps);
  }

  @Override
  public Syllable linked(SpelledSyllable last, Phoneme next) {
    Syllable sounds = last.sounds();
    if (sounds.lastSound() == Phoneme.S && next.isVoiced() && !sounds.coda().contains(Phoneme.K)) {
      return sounds.linkedBy(Phoneme.Z);
    }
    boolean open = next.isVowel() || next.manner() == Manner.GLIDE;
    return sounds.lastSound() == Phoneme.R_FINAL && open ? sounds.linkedBy(Phoneme.R_TAP) : sounds;
  }

  private static List<SpelledSyllable> syllables(
      String written, List<PortugueseWord> parts, Map<String, String> answers) {
    if (written.matches("(?i)u?h+u?m+|mm+") && !written.equalsIgnoreCase("uhum")) {
      return List.of(new SpelledSyllable(written, HUM, true));
    }
    List<SpelledSyllable> irregular = IrregularWords.of(written);
    return irregular.isEmpty()
        ? SpelledSyllable.compound(
            parts.stream().map(part -> PortugueseSounds.of(part, heard(part, answers))).toList())
        : irregular;
  }

  private static String question(PortugueseWord word) {
    return word.letters().text();
  }

  private static List<Phoneme> heard(PortugueseWord word, Map<String, String> answers) {
    // A lone letter is answered with its name, which says nothing of its sound.
    String answer = word.letters().length() == 1 ? "" : answers.getOrDefault(question(word), "");
    // espeak-ng's habits: æ and y are weak a and i, a schwa follows a closing r, and ŋ marks a
    // nasal vowel.
    String plain =
        answer.replace('æ', 'ɐ').replace('y', 'i').replace("ɾ_ə", "x").replaceAll("ɪ?_ŋ", "\u0303");
    return Ipa.phonemes(plain, separator -> {});
  }
}
