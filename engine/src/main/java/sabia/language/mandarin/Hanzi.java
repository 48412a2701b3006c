package sabia.language.mandarin;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sabia.language.common.Espeak;
import sabia.language.common.LanguageTables;
import sabia.language.common.SpelledSyllable;

/** Reads Chinese characters, simplified or traditional, as pinyin. Made for one song. */
final class Hanzi {
  /** espeak-ng's plain cmn voice reads its own pinyin as if it were English. */
  private static final String VOICE = "cmn-latn-pinyin";

  private static final int LONGEST_WORD = 4;

  /**
   * espeak-ng has one reading for a character. These are common words that have another, or that
   * keep it against a shorter entry. Model-labelled.
   */
  private static final Map<String, String> WORDS =
      words(
          """
          地=di 嗯=en 哦=o 噢=o 喔=o 呵=he 著=zhe 朝=chao 似=si 薄=bo 兒=er 弹,彈=tan
          轻轻地,輕輕地=qing.qing.de 慢慢地=man.man.de 静静地,靜靜地=jing.jing.de 悄悄地=qiao.qiao.de
          深深地=shen.shen.de 默默地=mo.mo.de 紧紧地,緊緊地=jin.jin.de 好好地=hao.hao.de
          音乐,音樂=yin.yue 乐曲,樂曲=yue.qu 乐器,樂器=yue.qi 乐队,樂隊=yue.dui 乐章,樂章=yue.zhang
          银行,銀行=yin.hang 行业,行業=hang.ye 行列=hang.lie 两行,兩行=liang.hang
          长大,長大=zhang.da 成长,成長=cheng.zhang 生长,生長=sheng.zhang 长出,長出=zhang.chu
          长满,長滿=zhang.man 家长,家長=jia.zhang 校长,校長=xiao.zhang 船长,船長=chuan.zhang
          睡觉,睡覺=shui.jiao 午觉,午覺=wu.jiao 了解,瞭解=liao.jie 不了=bu.liao 明了,明瞭=ming.liao
          了不起=liao.bu.qi 未了=wei.liao 重新=chong.xin 重来,重來=chong.lai 重逢=chong.feng
          重复,重複,重覆=chong.fu 重叠,重疊=chong.die 重重=chong.chong 重温,重溫=chong.wen
          重回=chong.hui 重生=chong.sheng 归还,歸還=gui.huan 还给,還給=huan.gei 偿还,償還=chang.huan
          目的=mu.di 的确,的確=di.que 首都=shou.du 都市=du.shi 成都=cheng.du 似的=shi.de
          着急,著急=zhao.ji 着迷,著迷=zhao.mi 睡着,睡著=shui.zhao 不着,不著=bu.zhao
          执着,執著,執着=zhi.zhuo 著名=zhu.ming 朝阳,朝陽=zhao.yang 朝霞=zhao.xia 今朝=jin.zhao
          朝夕=zhao.xi 朝朝=zhao.zhao 淹没,淹沒=yan.mo 沉没,沉沒=chen.mo 埋没,埋沒=mai.mo
          传记,傳記=zhuan.ji 便宜=pian.yi 调皮,調皮=tiao.pi 空调,空調=kong.tiao 调整,調整=tiao.zheng
          子弹,子彈=zi.dan 宝藏,寶藏=bao.zang 西藏=xi.zang 投降=tou.xiang 出差=chu.chai
          角色=jue.se 主角=zhu.jue 反省=fan.xing 模样,模樣=mu.yang 倔强,倔強=jue.jiang
          """);

  private final Map<String, String> byCharacter = new HashMap<>();

  /** espeak-ng tells sounds and not pinyin, so it is asked for the sounds of all pinyin as well. */
  Hanzi(Espeak espeak, Collection<String> texts) {
    Set<String> characters =
        texts.stream()
            .flatMapToInt(String::codePoints)
            .filter(Hanzi::isCharacter)
            .mapToObj(Character::toString)
            .collect(Collectors.toSet());
    if (characters.isEmpty()) {
      return;
    }
    List<String> spellings = Pinyin.spellings().stream().flatMap(Hanzi::withTones).toList();
    Map<String, String> answers =
        espeak.transcribe(VOICE, Stream.concat(spellings.stream(), characters.stream()).toList());
    Map<String, String> bySound = new HashMap<>();
    for (String spelling : spellings) {
      bySound.putIfAbsent(
          toneless(answers.getOrDefault(spelling, "")), spelling.replaceAll("\\d", ""));
    }
    for (String character : characters) {
      byCharacter.computeIfAbsent(
          character, unused -> bySound.get(toneless(answers.getOrDefault(character, ""))));
    }
  }

  /** espeak-ng 1.52 reads "-iong" as English, and its tone as a number, so each tone differs. */
  private static Stream<String> withTones(String spelling) {
    return IntStream.rangeClosed(1, spelling.endsWith("iong") ? 5 : 1)
        .mapToObj(tone -> spelling + tone);
  }

  static boolean isCharacter(int codePoint) {
    return Character.UnicodeScript.of(codePoint) == Character.UnicodeScript.HAN;
  }

  /** A syllable for each character of a run of them; none if one of them is not known. */
  List<SpelledSyllable> read(String run) {
    List<String> characters = run.codePoints().mapToObj(Character::toString).toList();
    List<SpelledSyllable> syllables = new ArrayList<>();
    while (syllables.size() < characters.size()) {
      String pinyin = next(characters.subList(syllables.size(), characters.size()));
      if (pinyin.isEmpty()) {
        return List.of();
      }
      for (String spelling : pinyin.split("\\.", -1)) {
        syllables.add(
            new SpelledSyllable(
                characters.get(syllables.size()), Pinyin.syllable(spelling), false));
      }
    }
    return syllables;
  }

  private String next(List<String> rest) {
    for (int length = Math.min(LONGEST_WORD, rest.size()); length > 0; length--) {
      String pinyin = WORDS.get(String.join("", rest.subList(0, length)));
      if (pinyin != null) {
        return pinyin;
      }
    }
    return byCharacter.getOrDefault(rest.get(0), "");
  }

  /** espeak-ng prints the tone 2 as ɜ, and two vowels in two ways each, by their tones. */
  private static String toneless(String answer) {
    return answer.replaceAll("[\\dɜˈˌ_ ]", "").replace("o-", "ə").replace('ɑ', 'a');
  }

  private static Map<String, String> words(String cells) {
    Map<String, String> table = new HashMap<>();
    LanguageTables.pairs(cells)
        .forEach(
            (forms, pinyin) ->
                Stream.of(forms.split(",", -1)).forEach(form -> table.put(form, pinyin)));
    return table;
  }
}
