package sabia.language.portuguese;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import sabia.language.common.LanguageTables;

/** The Portuguese words that songs use most, with their regular inflections. */
final class CommonWords {
  private static final Set<String> WORDS = words();

  /** An ending, and what the listed form has in its place. */
  private static final List<Map.Entry<String, String>> ENDINGS =
      endings(
          """
      =s =es o=a,as,inho,inha,inhos,inhas,amente a=inha,inhas ão=ões,ães m=ns l=is,lmente e=emente
      ar=o,a,as,amos,ais,am,ei,aste,ou,aram,ava,avas,avam,e,es,emos,em,ai,asse,assem,ando,ado,ada,ados,adas,á
      ar=arei,arás,ará,aremos,arão,aria,ariam,arem,ares,ador
      er=o,e,es,emos,em,i,este,eu,eram,ia,ias,iam,a,as,amos,am,ei,esse,essem,endo,ido,ida,idos,idas,ê
      er=erei,erás,erá,eremos,erão,eria,eriam,erem,eres
      ir=o,e,es,imos,em,i,iste,iu,iram,ia,ias,iam,a,as,amos,am,isse,issem,indo,ido,ida,idos,idas
      ir=irei,irás,irá,iremos,irão,iria,iriam,irem,ires
      car=quei,que,quem gar=guei,gue,guem çar=cei,ce,cem cer=ço,ça,çam ger=jo,ja ear=eio,eia,eiam
      """);

  private static final int MIN_STEM_LENGTH = 2;

  private CommonWords() {}

  /** Takes a word in lower case, as does {@link #hasForm}. */
  static boolean lists(String word) {
    return WORDS.contains(word) || PortugueseSounds.isUnstressed(word);
  }

  /** Whether this is a listed word, or an inflection of one. */
  static boolean hasForm(String word) {
    if (lists(word)) {
      return true;
    }
    for (Map.Entry<String, String> ending : ENDINGS) {
      int stem = word.length() - ending.getKey().length();
      if (stem >= MIN_STEM_LENGTH
          && word.endsWith(ending.getKey())
          && WORDS.contains(word.substring(0, stem) + ending.getValue())) {
        return true;
      }
    }
    return false;
  }

  /** People leave accents out, which makes another word only of a short one. */
  private static Set<String> words() {
    Set<String> listed =
        LanguageTables.words(LanguageTables.resource(CommonWords.class, "common-words.txt"));
    Set<String> words = new HashSet<>(listed);
    for (String word : listed) {
      if (word.length() > 3) {
        words.add(
            word.replace('á', 'a')
                .replace('é', 'e')
                .replace('ê', 'e')
                .replace('í', 'i')
                .replace('ó', 'o')
                .replace('ú', 'u'));
      }
    }
    return words;
  }

  private static List<Map.Entry<String, String>> endings(String table) {
    List<Map.Entry<String, String>> endings = new ArrayList<>();
    for (String cell : LanguageTables.words(table)) {
      String[] sides = cell.split("=", -1);
      for (String ending : sides[1].split(",", -1)) {
        endings.add(Map.entry(ending, sides[0]));
      }
    }
    return endings;
  }
}
