package sabia.language.portuguese;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sabia.language.common.LanguageTables;

/** Chooses the open or the closed vowel of a spelling that has both, by the words around it. */
final class Homographs {
  /** Closed as a noun or an adjective, and open as a verb, which it is more often in songs. */
  private static final Set<String> MOSTLY_VERBS =
      LanguageTables.words(
          "gôsto ôlho chôro jôgo acôrdo comêço tôco trôco pêgo nêgo nêga bôto rôgo fôrço rôla sôlta");

  private static final Set<String> MOSTLY_NOUNS =
      LanguageTables.words(
          """
      abôrto acêrto adôrno almôço apêgo apêlo apêrto apôio arremêsso atropêlo bôlo brôto cêrca cêrco chôco
      confôrto consêrto consôlo contôrno contrôle côro decôro desapêgo desespêro desgôsto desprêzo dôbro emprêgo
      encôsto endôsso entêrro êrro esbôço esfôrço espêto estôrvo exagêro fôrça fôrro gêlo govêrno gôzo interêsse
      modêlo môlho namôro pêso pôsto recomêço refôrço rêgo retôrno rôlo sêca sêco sêlo sôco socôrro sôlto sôpro
      sossêgo sufôco tempêro tôpo tôrno tôrre transtôrno tropêço zêlo
      """);

  /**
   * Words of their own pattern: the usual reading, and the phrase in which it is the other. The
   * phrase is two words before, a star for the word, and two after.
   */
  private static final Map<String, String> OTHERS =
      Map.of(
          "sêde",
              ".*\\* (d[oa] (clube|governo|empresa|fazenda|escola|igreja|partido|banco|copa|time|firma|sindicato)|social|própria).*|.* (na|nova) \\* (?!de ).*",
          "dêste", ".* (tu|me|te|lhe|nos|não|já) \\*.*|.*\\* (a|à|ao|o|um|uma|tudo) .*",
          "léste", ".* (tu|não|já) \\*.*",
          "colhêr",
              ".* (uma|a|de|da|na|sua|minha|essa|esta) \\* (de .*| *)|.* (uma|da|na|sua|minha|essa|esta|com a) \\*.*",
          "córte", ".* (a|da|na|à|pela|sua|uma) \\*.*",
          "fórma", ".*\\* d[eo] (bolo|pão|gelo|pudim|queijo).*");

  private static final Set<String> BEFORE_NOUNS =
      LanguageTables.words(
          """
      o a os um uma do da no na ao à pelo pela pro pra para num numa dum de em com sem por entre até
      meu teu seu nosso minha tua sua nossa esse este aquele essa esta aquela desse deste nesse neste daquele naquele
      dessa nessa cada todo toda outro outra algum nenhum qualquer tanto tanta muito muita pouco mesmo bom mau belo
      grande novo velho doce último primeiro próprio puro tem tenho tinha ter há é era foi sou tô estou tá está
      faz fazer dá dar sinto peço pede
      """);

  private static final Set<String> BEFORE_VERBS =
      LanguageTables.words(
          "eu não nunca jamais já também sempre ainda me te lhe se nos quando enquanto onde ele ela você gente quem ninguém");
  private static final Set<String> AFTER_VERBS =
      LanguageTables.words("o a os as um uma meu minha teu tua seu sua você tudo");
  private static final Pattern OF = Pattern.compile("d[eoa]s?");
  private static final Pattern AFTER_ENGLISH_I = Pattern.compile("love|need|want|miss|like");
  private static final Map<String, String> ACCENTED = accented();

  private Homographs() {}

  static List<String> inContext(List<String> words) {
    List<String> plain =
        words.stream().map(word -> word.replace("-", "").toLowerCase(Locale.ROOT)).toList();
    List<String> chosen = new ArrayList<>(words);
    for (int i = 0; i < plain.size(); i++) {
      String usual = ACCENTED.get(plain.get(i));
      if (usual != null) {
        chosen.set(
            i, withHyphensOf(words.get(i), isOther(usual, plain, i) ? flipped(usual) : usual));
      } else if (plain.get(i).equals("i") && AFTER_ENGLISH_I.matcher(at(plain, i + 1)).matches()) {
        chosen.set(i, "ai");
      }
    }
    return chosen;
  }

  private static boolean isOther(String usual, List<String> words, int i) {
    String before = at(words, i - 1);
    String after = at(words, i + 1);
    String phrase = OTHERS.get(usual);
    if (phrase != null) {
      return String.join(" ", "", at(words, i - 2), before, "*", after, at(words, i + 2))
          .matches(phrase);
    } else if (BEFORE_NOUNS.contains(before)) {
      // In eu o olho, the o is a pronoun.
      return before.matches("[oa]s?|muito|tanto|até") && at(words, i - 2).equals("eu");
    } else if (BEFORE_VERBS.contains(before) || AFTER_VERBS.contains(after)) {
      return true;
    } else if (OF.matcher(after).matches()) {
      // Only gostar takes de, which makes any other a noun: choro de criança.
      return usual.equals("gôsto");
    }
    boolean mirrored = at(words, i + 2).equals(words.get(i)) && after.matches("no|por");
    return MOSTLY_VERBS.contains(usual) && words.size() > 1 && !mirrored;
  }

  private static String at(List<String> words, int i) {
    return i < 0 || i >= words.size() ? "" : words.get(i);
  }

  private static String flipped(String word) {
    return word.matches(".*[êô].*")
        ? word.replace('ê', 'é').replace('ô', 'ó')
        : word.replace('é', 'ê').replace('ó', 'ô');
  }

  private static String withHyphensOf(String written, String letters) {
    StringBuilder word = new StringBuilder(letters);
    for (int at = written.indexOf('-'); at >= 0; at = written.indexOf('-', at + 1)) {
      word.insert(at, '-');
    }
    return word.toString();
  }

  private static Map<String, String> accented() {
    return Stream.of(MOSTLY_VERBS, MOSTLY_NOUNS, OTHERS.keySet())
        .flatMap(Set::stream)
        .collect(
            Collectors.toMap(
                word -> word.replaceAll("[éê]", "e").replaceAll("[óô]", "o"), word -> word));
  }
}
