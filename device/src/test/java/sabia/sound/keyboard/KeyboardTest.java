package sabia.sound.keyboard;

import static org.assertj.core.api.Assertions.assertThat;

import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.ShortMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.Shell;
import sabia.sound.live.RingCollector;

class KeyboardTest {
  private static final long MILLI = 1_000_000;

  private final RingCollector collector = new RingCollector();
  private final Keyboard keyboard = new Keyboard(collector.inlets.open(), message -> {});

  @Test
  void aFloodOfClockAndSensingInsideAMessageLeavesItWholeAndTheRingEmpty() {
    receive("90 3C", 0);
    for (int i = 0; i < 5000; i++) {
      receive("F8 FE", 0);
    }
    receive("64", 0);
    assertThat(collector.messages()).containsExactly("90 3C 64");
    assertThat(collector.overflows()).isZero();
  }

  @Test
  void startContinueAndStopPassEvenInsideAMessage() {
    receive("FA 90 3C FB 64 FC", 0);
    assertThat(collector.messages())
        .containsExactly("FA 00 00", "FB 00 00", "90 3C 64", "FC 00 00");
  }

  @Test
  void whenActiveSensingStopsTheKeysAreReleasedOnce() {
    receive("FE 90 3C 64", 0);
    receive("FE", 300 * MILLI);
    keyboard.quietUntil(630 * MILLI);
    assertThat(collector.messages()).containsExactly("90 3C 64");

    keyboard.quietUntil(631 * MILLI);
    keyboard.quietUntil(2000 * MILLI);
    assertThat(collector.messages()).containsExactly("90 3C 64", "80 3C 00");
  }

  @Test
  void aKeyboardThatDoesNotSenseMayHoldAKeyForEverEvenAfterOneThatDid() {
    receive("FE", 0);
    keyboard.quietUntil(1000 * MILLI);
    receive("90 3C 64", 2000 * MILLI);
    keyboard.quietUntil(900_000 * MILLI);
    assertThat(collector.messages()).containsExactly("90 3C 64");
  }

  @Test
  void unpluggingLetsGoOfJustWhatThisKeyboardHeld() {
    new Keyboard(collector.inlets.open(), message -> {}).receive(Shell.bytes("90 30 64"), 3, 0);
    receive("90 3C 64 3E 64 3C 00 95 3E 64 B5 40 7F E0 00 60 D0 20", 0);
    collector.messages().clear();

    keyboard.unplug();
    receive("90 40 64", 0);
    assertThat(collector.messages())
        .containsExactly("80 3E 00", "85 3E 00", "B5 40 7F withdrawn", "D0 00 00", "E0 00 40");
  }

  @Test
  void anMpeZoneEndsWithItsKeyboardButOutlivesALapseOfActiveSensing() {
    receive("FE BF 65 00 64 06 06 05", 0);
    collector.messages().clear();
    keyboard.quietUntil(1000 * MILLI);
    assertThat(collector.messages()).isEmpty();

    keyboard.unplug();
    assertThat(collector.messages()).containsExactly("BF 65 00", "BF 64 06", "BF 06 00");
  }

  @ParameterizedTest
  @CsvSource({
    "true,  0xE0, 0x00, 0x00, E0 00 40",
    "true,  0xE3, 0x7F, 0x3F, E3 7F 7F",
    "true,  0xE0, 0x00, 0x40, E0 00 00",
    "true,  0x90, 0x3C, 0x64, 90 3C 64",
    "false, 0xE0, 0x00, 0x40, E0 00 40"
  })
  void theJdksPitchBendIsMendedOnLinuxAlone(
      boolean linux, int status, int first, int second, String expected)
      throws InvalidMidiDataException {
    JavaConnection.receiver(linux, keyboard, () -> {})
        .send(new ShortMessage(status, first, second), -1);
    assertThat(collector.messages()).containsExactly(expected);
  }

  private void receive(String hex, long nanos) {
    byte[] bytes = Shell.bytes(hex);
    keyboard.receive(bytes, bytes.length, nanos);
  }
}
