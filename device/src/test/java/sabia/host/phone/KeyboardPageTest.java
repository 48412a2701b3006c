package sabia.host.phone;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** Setting a keyboard up from the page, in Portuguese, whose words are the longer. */
class KeyboardPageTest extends SharedBrowser {
  KeyboardPageTest() {
    super("pt-BR");
  }

  @Test
  void theKeysThatSingAreLearnedSavedOnlyWhenAskedAndUndone() throws Exception {
    phone.open(daemon, "settings");
    phone.sees(".singing-keys", "Todas as teclas · canais automáticos");
    phone.tap("Detectar teclas");
    phone.reads("Toque a tecla mais grave");
    phone.sees("dialog .primary:disabled", "Salvar");
    daemon.midi("92 3C 64 3C 00 54 64 54 00");
    phone.sees("dialog .good", "Dó4 – Dó6 · canais: 3");
    phone.inspect("learn-keys");
    saved("playing.keys", "all");
    phone.tap("Salvar");
    saved("playing.keys", "60-84");
    saved("playing.channels", "3");
    phone.sees("dialog");

    phone.choose("[name='playing.velocity-curve']", "Pesado");
    saved("playing.velocity-curve", "heavy");
    phone.on(By.name("playing.chord-window"), slider -> slider.sendKeys(Keys.RIGHT));
    saved("playing.chord-window", 31);
    phone.reads("31 ms");
    phone.inspect("keys-and-pedal");
    phone.tap("Todas as teclas");
    saved("playing.keys", "all");
    saved("playing.channels", "auto");
  }

  @Test
  void aReversedPedalIsLearnedAndSwitchedBack() throws Exception {
    phone.open(daemon, "settings");
    phone.tap("Detectar o pedal");
    phone.reads("Pise no pedal");
    daemon.midi("B0 40 00 40 7F");
    phone.sees("dialog .good", "O pedal é invertido");
    phone.tap("Salvar");
    saved("playing.pedal-reversed", true);
    phone.tapOn("[name='playing.pedal-reversed']:checked");
    saved("playing.pedal-reversed", false);
    daemon.midi("B0 40 00");
  }

  @Test
  void theStageOffersSustainWhenThePedalHoldsTheWords() throws Exception {
    phone.open(daemon, "stage");
    phone.sees(".pedal-hint:not([hidden])");
    daemon.midi("B0 40 7F");
    eventually(
        () -> {
          daemon.midi("90 3C 64 3C 00");
          assertThat(api.status()).containsEntry("pedalHoldsWords", true);
        });
    phone.reads("O pedal está segurando a letra.");
    phone.inspect("pedal-hint");
    phone.tap("Usar como sustain");
    saved("playing.pedal", "sustain");
    phone.sees(".pedal-hint:not([hidden])");
    daemon.midi("B0 40 00");
  }
}
