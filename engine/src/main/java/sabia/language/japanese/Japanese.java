package sabia.language.japanese;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sabia.language.common.Language;
import sabia.language.common.SpelledSyllable;
import sabia.phonetics.Ipa;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

/** Japanese in kana or romaji, a mora to a note. It needs no espeak-ng. */
public final class Japanese implements Language {
  private static final String VOWELS = "aiueo";
  private static final String SMALL = "ぁぃぅぇぉゃゅょゎ";
  private static final List<String> SMALL_SOUNDS =
      List.of("a", "i", "u", "e", "o", "ja", "ju", "jo", "wa");

  /** A consonant, then its kana in the order of the vowels. */
  private static final String KANA_ROWS =
      " あいうえお, ぁぃぅぇぉ,k かきくけこ,ɡ がぎぐげご,s さ・すせそ,ʃ ・し,z ざ・ずぜぞ,dʒ ・じ,dʒ ・ぢ,"
          + "t た・・てと,tʃ ・ち,ts ・・つ,d だ・・でど,z ・・づ,n な・ぬねの,ɲ ・に,h はひ・へほ,f ・・ふ,"
          + "b ばびぶべぼ,p ぱぴぷぺぽ,m まみむめも,j や・ゆ・よ,j ゃ・ゅ・ょ,ɾ らりるれろ,w わ, ・ゐ・ゑを,v ・・ゔ";

  private static final Map<Character, String> KANA = kana();

  /** Where Hepburn's and Kunrei's spellings are not IPA, in the order in which they apply. */
  private static final List<String> ROMAJI =
      List.of(
          "j|zy|z(?=i)>dʒ",
          "sh|sy>ʃ",
          "ch|ty>tʃ",
          "ny|n(?=i)>ɲ",
          "y>j",
          "r>ɾ",
          "^t(?=u)>ts",
          "^s(?=i)>ʃ",
          "^h(?=u)>f");

  /** A doubled consonant, which is a pause and has no note, goes with a neighbour. */
  private static final Pattern MORA =
      Pattern.compile(
          "っ*(?:(?<kana>[ぁ-ゔ&&[^っん]])(?<small>["
              + SMALL
              + "])?|(?<long>ー)"
              + "|(?<nasal>ん|n'|n(?![aiueoy])|m(?=[bmp]))"
              + "|(?:(?<twice>[kstpgdbzfh])(?=\\k<twice>)|t(?=ch))?"
              + "(?<romaji>(?:sh|ch|ts|[kgsztdnhbpmrfv]y|[kg]w|[kgsztdnhbpmrfvjywl])?[aiueo]))っ*");

  private static final Pattern WA =
      Pattern.compile("(こ-?ん-?(?:に-?ち|ば-?ん)-?|(?<!^この|^いろ)(?<=[^-]{2})(?<!は)(?=は$))は");

  private static final Syllable HUM = new Syllable(List.of(), Phoneme.HUM, List.of());

  @Override
  public String tag() {
    return "ja";
  }

  @Override
  public List<List<SpelledSyllable>> pronounce(List<String> words) {
    return words.stream().map(Japanese::word).toList();
  }

  @Override
  public String whyNot(String word) {
    return word.matches(".*\\p{IsHan}.*")
        ? "has kanji, whose reading Sabiá cannot tell; write it in kana or romaji."
        : "is not Japanese kana or romaji; spell it as it sounds.";
  }

  /**
   * The particles は and へ are wa and e, where spaces or a greeting show that they are particles.
   */
  @Override
  public List<String> inContext(List<String> words) {
    List<String> sung = new ArrayList<>();
    for (String word : words) {
      boolean followsWord = !sung.isEmpty() && words.get(sung.size() - 1).length() > 1;
      String particle = word.equals("は") ? "わ" : word.equals("へ") ? "え" : word;
      sung.add(WA.matcher(followsWord ? particle : word).replaceAll("$1わ"));
    }
    return sung;
  }

  /** A hum takes the place of the consonant after it. */
  @Override
  public Syllable linked(SpelledSyllable last, Phoneme next) {
    if (last.sounds().lastSound() != Phoneme.HUM) {
      return last.sounds();
    }
    return switch (next) {
      case P, B, M -> last.sounds().linkedBy(Phoneme.M);
      case K, G -> last.sounds().linkedBy(Phoneme.NG);
      default -> last.sounds();
    };
  }

  private static List<SpelledSyllable> word(String word) {
    List<SpelledSyllable> syllables = new ArrayList<>();
    Phoneme vowel = Phoneme.A;
    for (String piece : word.split("-", -1)) {
      Matcher mora = MORA.matcher(folded(piece));
      for (int at = 0; at < piece.length(); ) {
        boolean found = mora.region(at, piece.length()).lookingAt();
        if (!found && !folded(piece).equals("っ")) {
          return List.of();
        }
        int end = found ? mora.end() : piece.length();
        Syllable sounds = found ? sounds(mora, vowel) : bare(vowel);
        syllables.add(new SpelledSyllable(piece.substring(at, end), sounds, false));
        vowel = sounds.vowel();
        at = end;
      }
    }
    return syllables;
  }

  private static Syllable sounds(Matcher mora, Phoneme before) {
    if (mora.group("long") != null) {
      return bare(before);
    }
    if (mora.group("nasal") != null) {
      return HUM;
    }
    String ipa = mora.group("romaji");
    if (ipa == null) {
      ipa = blend(KANA.getOrDefault(mora.group("kana").charAt(0), "wa"), mora.group("small"));
    } else {
      for (String rule : ROMAJI) {
        int arrow = rule.indexOf('>');
        ipa = ipa.replaceFirst(rule.substring(0, arrow), rule.substring(arrow + 1));
      }
    }
    return Ipa.syllables(Ipa.phonemes(ipa.replace("ts", "t\u0361s"), none -> {})).get(0);
  }

  /** A small kana takes the place of the vowel before it: きゃ is kja, ふぁ fa, and うぃ wi. */
  private static String blend(String full, @Nullable String small) {
    if (small == null) {
      return full;
    }
    String ending = SMALL_SOUNDS.get(SMALL.indexOf(small));
    String onset = full.substring(0, full.length() - 1);
    if (onset.matches(".*[ʃʒɲj]")) {
      return onset + ending.replace("j", "");
    }
    if (ending.length() == 1 && !full.endsWith(ending)) {
      onset += full.endsWith("i") ? "j" : full.matches("[kɡ]?u") ? "w" : "";
    }
    return onset + ending;
  }

  private static Syllable bare(Phoneme vowel) {
    return new Syllable(List.of(), vowel, List.of());
  }

  /** In hiragana and lower case with no macrons, one letter for one. */
  private static String folded(String text) {
    StringBuilder folded = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      String lower = String.valueOf(letter).toLowerCase(Locale.ROOT);
      char plain =
          letter < '\u0250' ? Normalizer.normalize(lower, Normalizer.Form.NFD).charAt(0) : letter;
      folded.append(plain >= 'ァ' && plain <= 'ヴ' ? (char) (plain - 'ァ' + 'ぁ') : plain);
    }
    return folded.toString();
  }

  private static Map<Character, String> kana() {
    Map<Character, String> table = new HashMap<>();
    for (String row : KANA_ROWS.split(",", -1)) {
      String[] cells = row.split(" ", -1);
      for (int i = 0; i < cells[1].length(); i++) {
        table.put(cells[1].charAt(i), cells[0] + VOWELS.charAt(i));
      }
    }
    return table;
  }
}
