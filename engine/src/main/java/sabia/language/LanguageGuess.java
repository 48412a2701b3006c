package sabia.language;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a lyric's language by its script, its commonest words and its telling letters. */
final class LanguageGuess {
  private record Clues(String tag, List<String> words, Pattern spelling) {
    Clues(String tag, String spelling, String words) {
      this(tag, List.of(words.split(" ", -1)), Pattern.compile(spelling));
    }

    long count(List<String> lyric) {
      return lyric.stream().filter(w -> words.contains(w) || spelling.matcher(w).find()).count();
    }
  }

  private static final Clues PORTUGUESE =
      new Clues(
          "pt",
          "[ãõô]|ç[aou]|[aeiou][nl]h[aeo]",
          "a o e é as os um uma de do da dos das em no na que se eu tu me te meu minha seu sua com"
              + " sem por para pra mais mas você ele ela foi sou vou vai tem quem quando amor bem"
              + " já só lá ao nos vida mar dia sol como tudo era ser vem eis ver luz deus céu");

  private static final List<Clues> OTHERS =
      List.of(
          new Clues(
              "en",
              "^(th|wh)[aeiou]|ght|..ing$|'(s|ll|t|m|d|ve|re)$",
              "a i and of to in is it you my me we he she was be are on for with your all love not"
                  + " but so no do her his will can how like little up at from have one oh by now"
                  + " see know day night baby never if out down go had were our world"),
          new Clues(
              "es",
              "ñ|ción$",
              "a el la los las y de del que en un una yo tu mi me te se no con sin por para es soy"
                  + " muy más pero cuando amor corazón quiero hay lo al su vida como ella tiene"),
          new Clues(
              "it",
              "zz|gli|cch|[ìò]$",
              "a e è il la le lo di del della che non un una io tu mi ti si per con sono sei più"
                  + " ma mio mia amore cuore nel al se come questo quando ho bella ciao ci"),
          new Clues(
              "fr",
              "eaux?$|[èûœ].|^(j|c|qu)'",
              "le la les de des du et un une je tu il elle nous vous que qui ne pas est dans pour"
                  + " sur mon ma mes moi toi au avec amour ce en on suis mais plus tout"),
          new Clues(
              "de",
              "ß|sch|[äöü].*ch|cht$",
              "der die das und ich du ist nicht ein eine mein meine dein mit auf in im zu den dem"
                  + " es wir sie mich dich mir dir wie so von was liebe herz für nur auch"),
          new Clues(
              "sv",
              "å|[äö].*(a|or|ar)$",
              "och i jag du det att en ett är som för med har den inte vi mig dig min din till av"
                  + " om men kan ska skall där när han hon ingen sig ej"),
          new Clues(
              "eu",
              "tx|tz[aeiou]|..(ko|ak|rekin|aren|tik)$",
              "eta ta da ez bat bi du dut dira zen naiz zara gara ni zu gu hau hori nire nere zure"
                  + " gure bere dago ere bai baina zer nor nork non beti maite maitea behar nahi"),
          new Clues(
              "la",
              "(orum|ibus|[^aeiou]um|[^m]ae)$|^(prae|coel|cael|sanct)",
              "et in est non ad de cum qui quae quod ut pro per ave maria deus dei deo domine"
                  + " dominus nobis gloria corpus mortis sunt tibi te nos ora mater agnus mundi"
                  + " kyrie eleison christe excelsis pacem dona tuis tui plena gratia"));

  private static final Pattern KANA = Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}]");
  private static final Pattern EAST_ASIAN = Pattern.compile(KANA + "|[\\p{IsHan}ㄅ-ㄩ]");

  /** The marks of pinyin that neither Portuguese nor romaji has. */
  private static final Pattern TONE = Pattern.compile("[ǎěǐǒǔǚǜèìòù]|\\p{L}[1-5]");

  private static final int MIN_CLUES = 3;

  private LanguageGuess() {}

  static List<String> tags() {
    return List.of("pt", "ja", "en", "es", "it", "fr", "de", "sv", "eu", "zh", "la");
  }

  /** Portuguese keeps every doubtful case: a foreign refrain must not turn a whole song. */
  static Optional<String> of(List<String> words) {
    List<String> lyric = distinct(words);
    long kana = count(lyric, KANA);
    if (2 * count(lyric, EAST_ASIAN) > lyric.size()) {
      // Japanese has kana among its characters, while a stray の does not make Chinese Japanese.
      return Optional.of(10 * kana > lyric.size() ? "ja" : "zh");
    }
    if (count(lyric, TONE) > Math.max(1, lyric.size() / 5)
        && 4 * lyric.stream().filter(Languages::isPinyin).count() > 3L * lyric.size()) {
      return Optional.of("zh");
    }
    long most =
        Math.max(MIN_CLUES - 1, Math.max(lyric.size() / 8, PORTUGUESE.count(lyric) * 3 / 2));
    String best = null;
    for (Clues clues : OTHERS) {
      long count = clues.count(lyric);
      if (count > most) {
        most = count;
        best = clues.tag();
      }
    }
    return Optional.ofNullable(best);
  }

  /** The language that words are plainly in, if it is not the one that they were said to be in. */
  static Optional<String> insteadOf(String tag, List<String> words) {
    List<String> lyric = distinct(words);
    String said = tag.split("[-_]", 2)[0].toLowerCase(Locale.ROOT);
    String found = of(words).orElse("pt");
    if (found.equals(said) || !tags().contains(said)) {
      return Optional.empty();
    }
    // These two are told by their scripts, and may be written in Latin letters as well.
    boolean byScript = found.equals("ja") || found.equals("zh");
    if (said.equals("ja") || said.equals("zh")) {
      return Optional.empty();
    }
    long clues = clues(found, lyric);
    return byScript || (clues >= MIN_CLUES && clues > 2 * clues(said, lyric))
        ? Optional.of(found)
        : Optional.empty();
  }

  /** Whether a line, which is too short to tell other languages by, is plainly English. */
  static boolean isEnglish(List<String> words) {
    List<String> line = distinct(words);
    long clues = clues("en", line);
    return clues >= MIN_CLUES && 2 * clues >= line.size() && clues > 2 * clues("pt", line);
  }

  private static long clues(String tag, List<String> lyric) {
    return Stream.concat(Stream.of(PORTUGUESE), OTHERS.stream())
        .filter(clues -> clues.tag().equals(tag))
        .mapToLong(clues -> clues.count(lyric))
        .sum();
  }

  private static List<String> distinct(List<String> words) {
    return words.stream()
        .map(word -> word.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT))
        .distinct()
        .limit(2000)
        .toList();
  }

  private static long count(List<String> lyric, Pattern sign) {
    return lyric.stream().filter(word -> sign.matcher(word).find()).count();
  }
}
