package sabia.language.portuguese;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.song.read.TestLyrics.sounds;
import static sabia.song.read.TestLyrics.written;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.song.read.TestLyrics;

class PortugueseTest {
  @BeforeAll
  static void needsEspeak() {
    TestLyrics.assumeEspeak();
  }

  @Test
  void wordsSplitAsADictionarySplitsThem() {
    String split =
        "sa-bi-á sau-da-de sa-ú-de ra-i-nha ru-im ca-iu par-tiu bair-ro car-ro pás-sa-ro nas-cer"
            + " á-gua Pa-ra-guai quei-jo prai-a co-e-lho pers-pi-caz a-tle-ta pneu rit-mo"
            + " le-ões mãe vo-o uai iai-á Yô-yô el-la d'á-gua";
    assertThat(written(split.replace("-", ""))).isEqualTo(split);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          lone letters | o a e é à ô ê ó | u a i ɛ a o e ɔ
          small words | de que pra tá tô lá hum hmm | dʒi ki pɾa ta to la ũ ũ
          r | rua caro carro prato amor honra | ʁu.ɐ ka.ɾʊ ka.ʁʊ pɾa.tʊ a.moɾ õ.ʁɐ
          s | casa mesmo mais luz nascer trânsito | ka.zɐ mez.mʊ majz luz na.sex tɾɐ̃.zi.tʊ
          l | sol filho família | sɔw fi.ʎʊ fa.mi.li.ɐ
          t and d | dia noite tudo tchau | dʒi.ɐ noj.tʃɪ tu.dʊ tʃaw
          nasal vowels | quando sim som cama sonho | kwɐ̃.dʊ sĩ sõ kɐ̃.mɐ sõ.ɲʊ
          nasal glides | mãe põe pão também falam muito | mɐ̃j̃ põj̃ pɐ̃w̃ tɐ̃.bẽj̃ fa.lɐ̃w̃ mũj̃.tʊ
          open e | ela ele terra medo sozinho | ɛ.lɐ e.lɪ tɛ.ʁɐ me.dʊ sɔ.zĩ.ɲʊ
          open o | novo nova flor melhor móvel | no.vʊ nɔ.vɐ flox me.ʎɔx mɔ.vew
          x | peixe exame táxi próximo | pej.ʃɪ e.zɐ̃.mɪ ta.ksi pɾɔ.si.mʊ
          qu and gu | quero cinquenta guerra água | kɛ.ɾʊ sĩ.kwẽ.tɐ ɡɛ.ʁɐ a.ɡwɐ
          drawn out | ôôô ooo amooor | o.o.o o.o.o a.mo.o.ox
          old spellings | Yôyô ella anno pharol | jo.jo ɛ.lɐ ɐ̃.nʊ fa.ɾɔw
          apostrophes | d'água d' água minh'alma | da.ɡwɐ da.ɡwɐ mĩ.ɲaw.mɐ
          compounds | guarda-roupa bem-te-vi | ɡwax.dɐ.ʁow.pɐ bẽj̃.tʃi.vi
          pronouns | vê-se es-que-ceu-se | ve.si es.ke.sew.si
          forced splits | ca-sa ca-rro sa-u-da-de | ka.zɐ ka.ʁʊ sa.u.da.dʒɪ
          forced diphthongs | his-tó-ria va-zio | is.tɔ.ɾjɐ va.ziw
          joins | de~a vi~o minha~alma como~o e~a | dʒja viw mĩ.ɲaw.mɐ kõ.mu ja
          joins over r | por~a amor~e | pɾa a.moɾj
          """)
  void wordsSoundAsTheyAreSung(String topic, String lyric, String expected) {
    assertThat(sounds(lyric)).as(topic).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "0, zero",
    "21, vinte e um",
    "100, cem",
    "101, cento e um",
    "1500, mil e quinhentos",
    "2024, dois mil e vinte e quatro",
    "1999, mil novecentos e noventa e nove"
  })
  void numbersAreSpelled(int number, String words) {
    assertThat(PortugueseNumbers.spell(number)).isEqualTo(words);
  }
}
