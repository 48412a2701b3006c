package sabia.sound.keyboard;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CableTest {
  @ParameterizedTest
  @CsvSource({
    "Launchkey MK3 49, Launchkey MK3 49 LKMK3 MIDI Out, '',  true",
    "Launchkey MK3 49, Launchkey MK3 49 LKMK3 DAW Out,  '',  false",
    "Minilab3,         Minilab3 MCU/HUI,                '',  false",
    "Oxygen Pro 49,    Oxygen Pro 49 MACKIE/HUI,        '',  false",
    "DAW Keys,         DAW Keys MIDI 2,                 '',  true",
    "Keys,             Keys Dawn,                       '',  true",
    "Keys,             '',                              '',  true",
    "Keys,             Keys DAW,                        daw, true",
    "Keys,             Keys DAW,                        2,   true",
    "Keys 1,           Keys 1 MIDI 2,                   1,   false",
    "Keys,             Keys MIDI 2,                     din, false"
  })
  void aSecondCableIsReadUnlessItIsADawsOrAnotherIsChosen(
      String device, String name, String setting, boolean read) {
    assertThat(new Cable(2, name).isChosen(setting, device)).isEqualTo(read);
  }
}
