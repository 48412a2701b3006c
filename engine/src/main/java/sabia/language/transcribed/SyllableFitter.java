package sabia.language.transcribed;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sabia.language.common.SpelledSyllable;
import sabia.phonetics.Ipa;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

/** Shares the sounds of a whole word among its written pieces. Used once. */
final class SyllableFitter {
  /** A sound; a glide {@code opens} the next syllable unless it is the end of a diphthong. */
  record Heard(Phoneme phoneme, boolean opens, boolean stressed) {}

  private record Placed(Phoneme phoneme, boolean opens, int letter) {}

  /** A piece such as the ria of glo-ria, which may be said as two syllables but shows one. */
  private static final Pattern RISING =
      Pattern.compile("(?iu)[^aeiouyáéíóú]*[iuíú][aeiouáéó][^aeiouyáéíóú]*");

  private final String word;
  private final Pattern digraphs;
  private int stressedLetter = -1;
  private final List<Placed> sounds = new ArrayList<>();

  private SyllableFitter(String word, List<Heard> heard, Pattern digraphs) {
    this.word = word;
    this.digraphs = digraphs;
    int[] letters = LetterAligner.align(word, heard.stream().map(Heard::phoneme).toList());
    for (int i = 0; i < letters.length; i++) {
      sounds.add(new Placed(heard.get(i).phoneme(), heard.get(i).opens(), letters[i]));
      stressedLetter = heard.get(i).stressed() ? letters[i] : stressedLetter;
    }
  }

  /**
   * Each piece gets at least one syllable, and one with several vowels is cut further. None if the
   * sounds cannot come from these letters, as when espeak-ng has spelled the word out.
   */
  static List<SpelledSyllable> fit(List<String> pieces, List<Heard> heard, Pattern digraphs) {
    String word = String.join("", pieces);
    long vowels = heard.stream().filter(sound -> sound.phoneme().isVowel()).count();
    if (vowels == 0 || vowels > word.length()) {
      return List.of();
    }
    SyllableFitter fitter = new SyllableFitter(word, heard, digraphs);
    return vowels == pieces.size() ? fitter.spelled(pieces) : fitter.share(pieces);
  }

  private List<SpelledSyllable> share(List<String> pieces) {
    List<String> texts = new ArrayList<>();
    int start = 0;
    for (String piece : pieces) {
      int end = start + piece.length();
      if (vowels(start, end).isEmpty()) {
        giveVowel(start, end);
      }
      if (pieces.size() > 1 && vowels(start, end).size() == 2 && RISING.matcher(piece).matches()) {
        merge(vowels(start, end));
      }
      List<Integer> vowels = vowels(start, end);
      if (vowels.size() > piece.length()) {
        return List.of();
      }
      for (int i = 1; i < vowels.size(); i++) {
        int cut = cutBetween(vowels.get(i - 1), vowels.get(i));
        cut = Math.min(Math.max(cut, start + 1), end - (vowels.size() - i));
        texts.add(word.substring(start, cut));
        start = cut;
      }
      texts.add(word.substring(start, end));
      start = end;
    }
    return spelled(texts);
  }

  /** A glide opens into a vowel (Ma-ri-a); else a silent letter is sounded (bless-ed). */
  private void giveVowel(int start, int end) {
    int letter =
        IntStream.range(start, end)
            .filter(i -> LetterAligner.isVowel(word.charAt(i)))
            .findFirst()
            .orElse(Math.max(start, end - 2));
    int at = 0;
    while (at < sounds.size() && sounds.get(at).letter() < letter) {
      at++;
    }
    boolean sounded = at < sounds.size() && sounds.get(at).letter() == letter;
    Phoneme vowel = LetterAligner.vowelOf(word.charAt(letter));
    if (sounded && sounds.get(at).phoneme().manner() == Manner.GLIDE) {
      boolean front = Ipa.nasal(sounds.remove(at).phoneme()) == Phoneme.J_NASAL;
      vowel = front ? Phoneme.I : Phoneme.U;
    } else if (at > 0 && !sounded && isLastR(at - 1)) {
      sounds.remove(--at); // fi-re
      vowel = Phoneme.SCHWA_WITH_R;
    } else if (sounded) {
      at++;
    } else if (at > 0
        && sounds.get(at - 1).phoneme().isVowel()
        && Character.toLowerCase(word.charAt(sounds.get(at - 1).letter()))
            == Character.toLowerCase(word.charAt(letter))) {
      vowel = sounds.get(at - 1).phoneme(); // lo-ove
    }
    sounds.add(at, new Placed(vowel, false, letter));
    Placed last = sounds.get(sounds.size() - 1);
    if (last.phoneme() == Phoneme.T && word.substring(letter).equalsIgnoreCase("ed")) {
      sounds.set(sounds.size() - 1, new Placed(Phoneme.D, false, last.letter()));
    }
  }

  private boolean isLastR(int at) {
    return sounds.get(at).phoneme() == Phoneme.R_SMOOTH
        && sounds.stream().skip(at).noneMatch(placed -> placed.phoneme().isVowel());
  }

  /** Of two vowels side by side the first glides (glo-ria), or else the second goes (dia-mond). */
  private void merge(List<Integer> vowels) {
    int first = vowels.get(0);
    int second = vowels.get(1);
    if (sounds.subList(first, second).stream()
        .anyMatch(placed -> placed.phoneme().manner().compareTo(Manner.GLIDE) < 0)) {
      return;
    }
    Phoneme glide = Ipa.glide(sounds.get(first).phoneme());
    if (glide.isVowel() || second > first + 1) {
      sounds.remove(second);
    } else {
      sounds.set(first, new Placed(glide, true, sounds.get(first).letter()));
    }
  }

  /** Where the later vowel's onset is written; a doubled consonant is cut in two. */
  private int cutBetween(int vowel, int next) {
    int onset = syllables(vowel, next + 1).get(1).onset().size();
    int cut = Math.max(sounds.get(next - onset).letter(), sounds.get(vowel).letter() + 1);
    if (cut < word.length() && digraphs.matcher(word.substring(cut - 1, cut + 1)).matches()) {
      return cut - 1;
    }
    String pair = word.substring(cut, Math.min(word.length(), cut + 2));
    boolean doubled = pair.matches("(?i)(.)\\1") && !LetterAligner.isVowel(pair.charAt(0));
    return doubled && !digraphs.matcher(pair).matches() ? cut + 1 : cut;
  }

  /** The indexes of the vowels that these letters give. */
  private List<Integer> vowels(int start, int end) {
    return IntStream.range(0, sounds.size())
        .filter(i -> sounds.get(i).phoneme().isVowel())
        .filter(i -> sounds.get(i).letter() >= start && sounds.get(i).letter() < end)
        .boxed()
        .toList();
  }

  private List<Syllable> syllables(int from, int to) {
    List<Syllable> syllables = new ArrayList<>();
    List<Phoneme> phonemes = new ArrayList<>();
    for (int i = from; i < to; i++) {
      if (sounds.get(i).opens()
          && i + 1 < to
          && sounds.get(i + 1).phoneme().isVowel()
          && phonemes.stream().anyMatch(Phoneme::isVowel)
          && phonemes.get(phonemes.size() - 1).manner().compareTo(Manner.GLIDE) >= 0) {
        syllables.addAll(Ipa.syllables(phonemes));
        phonemes.clear();
      }
      phonemes.add(sounds.get(i).phoneme());
    }
    syllables.addAll(Ipa.syllables(phonemes));
    return syllables;
  }

  private List<SpelledSyllable> spelled(List<String> texts) {
    List<Syllable> syllables = syllables(0, sounds.size());
    List<SpelledSyllable> spelled = new ArrayList<>();
    int start = 0;
    for (String text : texts) {
      boolean stressed = stressedLetter >= start && stressedLetter < start + text.length();
      spelled.add(new SpelledSyllable(text, syllables.get(spelled.size()), stressed));
      start += text.length();
    }
    return spelled;
  }
}
