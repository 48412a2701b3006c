package sabia.language.transcribed;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.language.common.Espeak;
import sabia.language.common.Language;
import sabia.language.common.LanguageTables;

/**
 * Reads a language whose spelling tells its sounds, with no espeak-ng. Each rule is {@code
 * letters=sounds}, and at each place in a word the first that matches is taken. A glide after
 * {@code +} ends a diphthong.
 */
public final class LetterRules implements Transcriber {
  private record Rule(Pattern letters, String sounds) {}

  /** What is left when a language's own rules have had their turn. */
  private static final String LATIN =
      """
      [aáàâä]=a [eéèêë]=e [iíìîïy]=i [oóòôö]=o [uúùûü]=u bb?=b [ckq]k?=k ç=s dd?=d ff?=f gg?=ɡ
      [h']= l=l mm?=m n(?=[kgq]|c[^eiéíh])=ŋ nn?=n ñ=ɲ pp?=p rr|^r=r r=ɾ sh=ʃ ss?=s tt?=t v=b w=w
      """;

  /** i and u glide beside another vowel, unless an accent or a diaeresis parts them. */
  private static final String SPANISH =
      """
      ch=tʃ ll=j (?<=[nls])r=r qu(?=[eiéí])=k gu(?=[eiéí])=ɡ g(?=[eiéí])|j=x c(?=[eiéí])|zz?=θ
      (?<=m[eé])x(?=ic)=x ^x=s x=k_s y(?=[aeiouáéíóú])|i(?=[aeouáéóú])=j [uü](?=[aeioáéíó])=w
      (?<=[aeouáéó])y|(?<=[aeoáéó]|[aeo]h)i=+j (?<=[aeoáéó]|[aeo]h)u=+w
      á=ˈa é=ˈe í=ˈi ó=ˈo ú=ˈu
      """;

  /** Only falling diphthongs: ia and ua are two syllables, as bertsolaris count them. */
  private static final String BASQUE =
      """
      tx|ch|tt=tʃ t[zs]=t\u0361s dd=dʒ ll=ʎ x=ʃ z=s j|y(?=[aeiou])=j r(?![raeiou])=r
      (?<=[aeo]|(?<![aeo])u)i=+j (?<=[aeo])u=+w
      """;

  private static final Pattern LAST_VOWEL = Pattern.compile("[aeiou][^aeiou]*$");
  private static final Pattern LAST_VOWEL_BUT_ONE =
      Pattern.compile("[aeiou][^aeiou]*[aeiou][^aeiou]*$|" + LAST_VOWEL);

  private final List<Rule> rules;
  private final BinaryOperator<String> stress;

  /** The stress takes a word and its sounds, and marks those. */
  private LetterRules(String table, BinaryOperator<String> stress) {
    this.stress = stress;
    rules =
        LanguageTables.pairs(table + LATIN).entrySet().stream()
            .map(rule -> new Rule(Pattern.compile(rule.getKey()), rule.getValue()))
            .toList();
  }

  /** Most speakers say z as s; those of Spain do not. */
  public static Language spanish(String tag) {
    String table = tag.equals("es-es") ? SPANISH : SPANISH.replace('θ', 's');
    return new TranscribedLanguage(
        tag, new LetterRules(table, LetterRules::spanishStress), "ch|ll|rr|[qg]u|h[aeiouáéíóú]");
  }

  public static Language basque(String tag) {
    return new TranscribedLanguage(
        tag, new LetterRules(BASQUE, (word, sounds) -> sounds), "t[tsxz]|dd|ll|rr|h[aeiou]");
  }

  @Override
  public Map<String, String> transcribe(Collection<String> words) {
    Map<String, String> answers = new HashMap<>();
    words.forEach(word -> answers.computeIfAbsent(word, this::sounds));
    return answers;
  }

  private String sounds(String word) {
    StringBuilder sounds = new StringBuilder();
    Matcher next = rules.get(0).letters().matcher(word);
    next.useTransparentBounds(true).useAnchoringBounds(false);
    for (int at = 0; at < word.length(); at = next.end()) {
      next.region(at, word.length());
      int rule = 0;
      while (!next.usePattern(rules.get(rule).letters()).lookingAt()) {
        if (++rule == rules.size()) {
          return "";
        }
      }
      sounds.append(Espeak.SEPARATOR).append(rules.get(rule).sounds());
    }
    return stress.apply(word, sounds.toString().replaceAll(Espeak.SEPARATOR + "+\\+", ""));
  }

  private static String spanishStress(String word, String sounds) {
    Pattern place = word.matches(".*[aeiouns]") ? LAST_VOWEL_BUT_ONE : LAST_VOWEL;
    return sounds.contains("ˈ") ? sounds : place.matcher(sounds).replaceFirst("ˈ$0");
  }
}
