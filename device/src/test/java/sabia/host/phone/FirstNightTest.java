package sabia.host.phone;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A Brazilian player's first use of a phone, from pairing to a restart. */
@Timeout(600)
class FirstNightTest {
  private static final String LIT = ".prompter [aria-current]";
  private static final String VOICE = "select[name=voice]";
  private static final List<String> NOTES =
      List.of("Dó", "Dó♯", "Ré", "Ré♯", "Mi", "Fá", "Fá♯", "Sol", "Sol♯", "Lá", "Lá♯", "Si");
  private static final String LYRIC =
      """
      [Refrão]
      Minha terra tem palmeiras
      onde canta~o sabiá
      As aves que~aqui gorjeiam
      não gorjeiam como lá

      Nosso céu tem mais estrelas
      """;

  @Test
  void pairPasteFixPickPlayAndFindItAllKeptAfterARestart(@TempDir Path home) throws Exception {
    try (Browser phone = new Browser("pt-BR");
        Daemon daemon = new Daemon(home, "--audio=file:out.wav")) {
      pair(phone, daemon);
      pasteAndFix(phone);

      phone.tap("Cantar");
      phone.sees(LIT, "Mi");
      phone.tap("Mais");
      phone.choose(VOICE, "baritone");
      phone.inspect("more");
      phone.tap("Fechar");
      eventually(() -> assertThat(daemon.client().status()).containsEntry("voice", "baritone"));
      daemon.sing(48);
      phone.sees(LIT, "nha");
      phone.tapOn(".prompter p:nth-of-type(2) .word:last-child .syllable");
      phone.sees(LIT, "sa");
      daemon.sing(50);
      phone.sees(LIT, "biá");
      phone.inspect("stage");
      phone.tap("Mais");
      phone.tap("Som");
      phone.tap("Transposição: descer");
      phone.choose("[name='playing.style']", "Bossa");
      eventually(() -> assertThat(home.resolve("settings.yaml")).content().contains("bossa"));
      phone.inspect("mixer");
      phone.tap("Fechar");

      daemon.stop();
      phone.reads("Reconectando");
      daemon.start();
      assertKept(phone, daemon);
      assertThat(phone.errors()).isEmpty();
    }
  }

  private static void pair(Browser phone, Daemon daemon) throws Exception {
    phone.beRemote();
    phone.open(daemon, "");
    phone.tap("Parear este celular");
    phone.reads("Toque estas notas");
    phone.inspect("pairing");
    for (String note : phone.texts(".notes li")) {
      daemon.sing(60 + NOTES.indexOf(note));
    }
    phone.reads("Autocanto");
  }

  private static void pasteAndFix(Browser phone) throws Exception {
    phone.tap("Músicas");
    phone.tap("Colar letra");
    phone.type("[name=title]", "Canção do exílio");
    phone.type("textarea", LYRIC);
    phone.sees(".proof .line i", "2", "3", "4", "5", "7");
    phone.sees(".proof .section", "REFRÃO");
    phone.inspect("editor");

    String word = ".line:nth-child(2 of .line) .sung:last-child";
    phone.sees(word + " b", "sa", "bi", "á");
    phone.tapOn(word);
    phone.tap("Separar depois de sabi");
    phone.reads("Escreve-se sa-biá");
    phone.inspect("fixer");
    phone.tap("Usar");
    phone.sees(word + " b", "sa", "biá");

    String terra = ".line:nth-child(1 of .line) .sung:nth-of-type(2)";
    phone.tapOn(terra);
    phone.tap("e");
    phone.tap("é");
    phone.reads("Escreve-se tê");
    phone.tap("Usar");
    phone.sees(terra + " span:first-child small", "te");
    phone.tap("Salvar");
  }

  private static void assertKept(Browser phone, Daemon daemon) throws Exception {
    eventually(() -> assertThat(phone.texts("body").get(0)).doesNotContain("Reconectando"));
    phone.tap("Mais");
    phone.sees(VOICE, "baritone");
    phone.sees(".prompter .now .word:last-child .syllable", "sa", "biá");
    phone.tap("Próximo verso");
    phone.sees(LIT, "As");
    daemon.sing(50);
    phone.sees(LIT, "a");
    phone.tap("Som");
    phone.sees("output", "−1");
    phone.sees("[name='playing.style']", "bossa");
    phone.tap("Fechar");

    phone.tap("Ajustes");
    phone.reads("Este celular");
    phone.inspect("settings");
    phone.tap("Revogar");
    phone.reads("parear de novo");
    phone.tap("Revogar");
    phone.reads("Parear este celular");
  }
}
