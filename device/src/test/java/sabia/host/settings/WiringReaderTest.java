package sabia.host.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.sound.gpio.ButtonFunction.Special.NONE;
import static sabia.sound.gpio.ButtonFunction.Special.SUSTAIN;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;
import sabia.perform.control.Action;
import sabia.sound.gpio.ButtonFunction;
import sabia.sound.gpio.Wiring;

class WiringReaderTest {
  private final List<String> faults = new ArrayList<>();

  @Test
  void whatTheFileNamesReplacesTheDefaultOnThatPinAlone() {
    Wiring wiring =
        read(
            """
            {led: 4, encoder: {pins: "6, 5", left: previous-line, right: none},
             buttons: {17: {press: panic}, 26: {normally: closed}, 12: {press: none}, 7: {hold: restart}}}
            """);
    assertThat(faults).isEmpty();
    assertThat(wiring.pins()).containsExactly(4, 5, 6, 7, 13, 17, 26, 27);
    assertThat(wiring.ledIsNamed()).isTrue();
    assertThat(wiring.encoder())
        .isEqualTo(new Wiring.Encoder(6, 5, new ButtonFunction.Act(Action.PREVIOUS_LINE), NONE));
    assertThat(wiring.buttons())
        .contains(
            new Wiring.Button(17, new ButtonFunction.Act(Action.PANIC), NONE, false),
            new Wiring.Button(26, SUSTAIN, NONE, true),
            new Wiring.Button(7, NONE, new ButtonFunction.Act(Action.RESTART), false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{led: 17} | [12, 13, 17, 23, 24, 26, 27]",
        "{led: 24} | [12, 13, 17, 24, 26, 27]",
        "{buttons: {16: {press: panic}}} | [12, 13, 16, 17, 23, 24, 26, 27]",
        "{encoder: {pins: 16 17}} | [12, 13, 16, 17, 26, 27]",
        "{led: none, encoder: {pins: none}} | [12, 13, 17, 26, 27]",
        "{enabled: false} | []"
      })
  void aDefaultGivesWayWithoutAWord(String gpio, String pins) {
    assertThat(read(gpio).pins()).hasToString(pins);
    assertThat(faults).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{led: 40} | gpio.led must be from 0 to 27",
        "{buttons: {40: {press: panic}}} | there is no setting \"gpio.buttons.40\"",
        "{buttons: {17: {press: pnaic}}} | gpio.buttons.17.press must be one of",
        "{buttons: {17: {hold: sustain}}} | gpio.buttons.17.hold must be one of",
        "{buttons: {26: {hold: panic}}} | must be none on a sustain pedal",
        "{buttons: {17: panic}} | gpio.buttons.17 must hold lines",
        "{encoder: {pins: 5}} | must be two pins",
        "{encoder: {pins: 5 5}} | on pins that have no other use",
        "{encoder: {pins: 5 99999999999}} | gpio.encoder.pins must be",
        "{encoder: {left: sustain}} | gpio.encoder.left must be one of"
      })
  void aMistakeIsNamedAndKeepsTheDefault(String gpio, String words) {
    assertThat(read(gpio)).isEqualTo(Wiring.DEFAULT);
    assertThat(faults).singleElement().asString().contains(words);
  }

  @Property(seed = "1", tries = 200)
  void noPinEverHasTwoUses(@ForAll @Size(4) List<@IntRange(min = 11, max = 28) Integer> pins) {
    String gpio = "{led: %d, encoder: {pins: %d %d}, buttons: {%d: {press: panic}}}";
    assertThat(read(gpio.formatted(pins.toArray())).pins()).doesNotHaveDuplicates();
  }

  private Wiring read(String gpio) {
    return SettingsSection.read(
        new Yaml().compose(new StringReader("gpio: " + gpio)),
        (node, fault) -> faults.add(fault),
        WiringReader::read);
  }
}
