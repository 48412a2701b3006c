package sabia.phonetics;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads IPA text as the nearest {@link Phoneme}s, and groups sounds into syllables. */
public final class Ipa {
  private static final String TILDE = "\u0303";
  private static final String SYLLABIC = "\u0329";
  private static final String NOT_SYLLABIC = "\u032f";

  /**
   * A letter or an affricate, then its marks. Stress, length and tone have no sound of their own.
   */
  private static final Pattern SYMBOL =
      Pattern.compile("(t\\p{M}?[ʃɕʂ]|d\\p{M}?[ʒʑʐ]|t\u0361s|d\u0361z|[^\\p{M}\\p{Lm}])(\\p{M}*)");

  /** Each row is a sound, then the symbols that are sung as it. */
  private static final String NEAREST =
      "y ʏ,ɪ ᵻ,e ɘ,ɛ ε,ø œɶ,ə ɵɞɤ,ɝ ɚɜ,ɔ ɒ,u ʉɯ,ʊ ᵿ,j ʝ,w ʍɰ,b ɓʙ,t ʈ,d ɖɗ,k cq,ɡ ɟɢɠʄɣ,"
          + "f ɸ,v βʋⱱ,ʃ ɕʂɧɬ,ʒ ʑʐɮ,x χ,ʁ ʀʕ,h ɦħʔ,m ɱ,n ɳ,ŋ ɴ,ɹ ɻ,ɾ ɽɺ,l ɫɭʟ,tʃ ʧ,dʒ ʤ,ts ʦ,dz ʣ";

  private static final Map<String, Phoneme> SUBSTITUTES = substitutes();

  private Ipa() {}

  /** Returns the sounds of this text, and hands each symbol that is not IPA to {@code unknown}. */
  public static List<Phoneme> phonemes(String text, Consumer<String> unknown) {
    List<Phoneme> phonemes = new ArrayList<>();
    Matcher symbol = SYMBOL.matcher(Normalizer.normalize(text, Normalizer.Form.NFD));
    while (symbol.find()) {
      String letters = symbol.group(1).replaceAll("\\p{M}", "");
      if (letters.length() == 2 && Phoneme.of(letters).isEmpty()) {
        letters = letters.startsWith("t") ? "tʃ" : "dʒ";
      }
      String marks = symbol.group(2);
      Phoneme phoneme = Phoneme.of(letters).orElse(SUBSTITUTES.get(letters));
      if (phoneme == null || phoneme == Phoneme.SILENCE) {
        unknown.accept(symbol.group());
        continue;
      }
      if (phoneme == Phoneme.K && marks.contains("\u0327")) {
        phoneme = Phoneme.SH; // ç, which decomposes into a c and a cedilla
      }
      if (marks.contains(SYLLABIC) && !phoneme.isVowel()) {
        phonemes.add(Phoneme.SCHWA);
      }
      phoneme = marks.contains(NOT_SYLLABIC) ? glide(phoneme) : phoneme;
      phonemes.add(marks.contains(TILDE) ? nasal(phoneme) : phoneme);
    }
    return phonemes;
  }

  /** One syllable for each vowel. A consonant between vowels starts the later syllable. */
  public static List<Syllable> syllables(List<Phoneme> phonemes) {
    List<Syllable> syllables = new ArrayList<>();
    int start = 0;
    for (int vowel = nextVowel(phonemes, 0); vowel < phonemes.size(); ) {
      int next = nextVowel(phonemes, vowel + 1);
      int end = next == phonemes.size() ? next : onsetStart(phonemes, vowel, next);
      syllables.add(Syllable.around(phonemes.subList(start, end), vowel - start));
      start = end;
      vowel = next;
    }
    return syllables;
  }

  /** The nasal form of a vowel or glide; any other sound as it is. */
  public static Phoneme nasal(Phoneme phoneme) {
    return switch (phoneme) {
      case A, A_RAISED, A_BACK, A_SHORT, SCHWA -> Phoneme.A_NASAL;
      case E, E_OPEN, E_ROUNDED, A_FRONT -> Phoneme.E_NASAL;
      case I, I_LAX -> Phoneme.I_NASAL;
      case O, O_OPEN -> Phoneme.O_NASAL;
      case U, U_LAX -> Phoneme.U_NASAL;
      case J -> Phoneme.J_NASAL;
      case W -> Phoneme.W_NASAL;
      default -> phoneme;
    };
  }

  /** What a vowel becomes when another is held beside it. Central vowels have no glide. */
  public static Phoneme glide(Phoneme phoneme) {
    return switch (phoneme) {
      case I, I_LAX, E, E_OPEN -> Phoneme.J;
      case U, U_LAX, O, O_OPEN -> Phoneme.W;
      case I_ROUNDED, E_ROUNDED -> Phoneme.J_ROUNDED;
      case I_NASAL, E_NASAL -> Phoneme.J_NASAL;
      case U_NASAL, O_NASAL -> Phoneme.W_NASAL;
      default -> phoneme;
    };
  }

  private static int nextVowel(List<Phoneme> phonemes, int from) {
    int index = from;
    while (index < phonemes.size() && !phonemes.get(index).isVowel()) {
      index++;
    }
    return index;
  }

  private static int onsetStart(List<Phoneme> phonemes, int vowel, int nextVowel) {
    int start = nextVowel;
    while (start - 1 > vowel && phonemes.get(start - 1).manner() == Manner.GLIDE) {
      start--;
    }
    if (start - 1 == vowel) {
      return nextVowel;
    }
    Manner last = phonemes.get(start - 1).manner();
    Phoneme before = phonemes.get(start - 2);
    boolean cluster =
        (last == Manner.TAP || last == Manner.LATERAL)
            && (before.manner() == Manner.PLOSIVE || before == Phoneme.F || before == Phoneme.V);
    return start - (cluster ? 2 : 1);
  }

  private static Map<String, Phoneme> substitutes() {
    Map<String, Phoneme> table = new HashMap<>();
    for (String row : NEAREST.split(",", -1)) {
      int space = row.indexOf(' ');
      Phoneme phoneme = Phoneme.of(row.substring(0, space)).orElseThrow();
      row.substring(space + 1).chars().forEach(c -> table.put(Character.toString(c), phoneme));
    }
    return table;
  }
}
