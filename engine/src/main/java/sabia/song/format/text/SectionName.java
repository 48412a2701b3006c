package sabia.song.format.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sabia.language.common.LanguageTables;

/**
 * What a sheet calls a part of the song: Refrão 2x, Segunda Parte, Repete a ponte.
 *
 * @param key the same for every mention of that part
 * @param times how often it is to be sung
 * @param plain whether it could hardly be words to sing, as Final could
 */
record SectionName(String key, int times, boolean plain, boolean asksRepeat) {
  static final String TIMES = "(?iu:\\d{1,2} ?[x×]|[x×] ?\\d{1,2})";

  /** A mark that asks for a repeat, with its brackets if it needs them. */
  static final Pattern REPEAT =
      Pattern.compile(
          "(?iu)[(\\[{] ?(?:(?:repet(?:e|ir|e-se)|repeat|bis)[ :]{0,2})?(?:%1$s|(?:\\d{1,2}|duas|tr[eê]s|quatro) vezes|bis|repet(?:e|ir)|repeat) ?[)\\]}]|%1$s(?![\\p{L}\\d])"
              .formatted(TIMES));

  private static final Set<String> CHORUS =
      LanguageTables.words("refrao ref refr estribilho coro chorus estribillo refrain");
  private static final Set<String> PLAIN =
      LanguageTables.words(
          "refrao ref refr estribilho chorus estribillo intro intr introd introducao interludio instrumental estrofe riff riffs tab tabs tablatura dedilhado acordes prerefrao prechorus vocalize ministracao");
  private static final Set<String> ALSO_WORDS =
      LanguageTables.words(
          "solo final fim ponte coro verso verse bridge outro coda refrain interlude");

  /** These name a section only beside a number, or with a colon or brackets. */
  private static final Set<String> MOSTLY_WORDS =
      LanguageTables.words(
          """
      parte partes versos passagem base frase vez variacao baixaria ritmo batida arranjo convencao virada pausa break
      falado falada recitado declamado espontaneo todos homens mulheres solista coral vocal voz backing violao guitarra baixo
      bateria teclado piano sax gaita cavaco cavaquinho flauta sanfona assobio musica inicio comeco finalizacao encerramento tag risos aplausos palmas grito gritos sussurro fala fade silencio
      dueto versao violino dobra dica dicas
      """);

  private static final Set<String> ORDINALS =
      LanguageTables.words(
          "primeira segunda terceira quarta quinta sexta setima oitava nona decima primeiro segundo terceiro quarto ultima ultimo pre pos post i ii iii iv");

  private static final Set<String> REPEAT_VERBS =
      LanguageTables.words("repete repetir repita repeat volta voltar");
  private static final Set<String> SMALL =
      LanguageTables.words("o a os as e de do da ao no na com para pro pra toda tudo desde");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,2}[ªº°ao]?");
  private static final int MAX_LENGTH = 80;

  /** The section that this text names, if it has only words that such names have. */
  static Optional<SectionName> of(String text) {
    List<String> words = text.length() > MAX_LENGTH ? List.of() : words(text);
    boolean onlyNames =
        words.stream()
            .allMatch(
                word ->
                    isHead(word)
                        || isNumber(word)
                        || SMALL.contains(word)
                        || REPEAT_VERBS.contains(word));
    boolean opensWell = !words.isEmpty() && !SMALL.contains(words.get(0));
    return onlyNames && opensWell && words.stream().anyMatch(SectionName::isHead)
        ? Optional.of(any(text))
        : Optional.empty();
  }

  /** A text that its brackets show to be a section's name, whatever its words. */
  static SectionName any(String text) {
    List<String> words = words(text);
    boolean asksRepeat = !words.isEmpty() && REPEAT_VERBS.contains(words.get(0));
    String key =
        words.stream()
            .filter(word -> isHead(word) || isNumber(word))
            .map(word -> CHORUS.contains(word) ? "chorus" : word)
            .collect(Collectors.joining(" "));
    boolean numbered =
        words.stream().anyMatch(NUMBER.asMatchPredicate()) || key.matches("\\S+ parte.*");
    Matcher repeat = REPEAT.matcher(text);
    int times = repeat.find() ? timesOf(repeat.group()) : 1;
    return new SectionName(
        key, times, numbered || times > 1 || words.stream().anyMatch(PLAIN::contains), asksRepeat);
  }

  /** Whether an aside speaks of the music, and so is for the player. */
  static boolean isRemark(String text) {
    return words(text).stream().anyMatch(word -> isHead(word) || REPEAT_VERBS.contains(word));
  }

  static int timesOf(String mark) {
    String figures = mark.replaceAll("\\D", "");
    String lower = mark.toLowerCase(Locale.ROOT);
    return figures.isEmpty()
        ? (lower.contains("quatro") ? 4 : lower.contains("tr") ? 3 : 2)
        : Math.max(1, Integer.parseInt(figures));
  }

  /** Whether it may name a section when it stands alone, with no colon or brackets. */
  boolean standsAlone() {
    return plain
        || key.matches("(" + String.join("|", ALSO_WORDS) + ")( \\S+)?")
        || (asksRepeat && key.equals("musica"));
  }

  boolean isChorus() {
    return key.matches(
        "(\\d\\S* |(?:primeir|segund|ultim)[oa] )?chorus( \\d+| final| i+| \\d\\S* (voz|vez))?");
  }

  /** Whether it heads tablature inside a section, and not a section of its own. */
  boolean isFingering() {
    return key.matches("(tabs?|tablatura|dedilhado)\\b.*|parte \\d+( \\d+)+.*");
  }

  private static boolean isHead(String word) {
    return PLAIN.contains(word) || ALSO_WORDS.contains(word) || MOSTLY_WORDS.contains(word);
  }

  private static boolean isNumber(String word) {
    return ORDINALS.contains(word) || NUMBER.matcher(word).matches();
  }

  private static List<String> words(String text) {
    String plain =
        Normalizer.normalize(REPEAT.matcher(text).replaceAll(" "), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    return Arrays.stream(plain.split("[^\\p{L}\\d°]+|(?<=[a-z]{3})(?=\\d)", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
