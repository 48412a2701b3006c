package sabia.sound.keyboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Memory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.sound.live.RingCollector;

/** With libasound's own decoder. The tests in systemd/qemu have the kernel's sequencer too. */
@EnabledOnOs(OS.LINUX)
class SequencerTest {
  private static final int NOTE_ON = 6;
  private static final int PITCH_BEND = 13;
  private static final int REGISTERED_PARAMETER = 16;
  private static final int SENSING = 42;
  private static final int PUBLIC = 0;
  private static final int ANNOUNCEMENTS = 1;

  private final RingCollector collector = new RingCollector();
  private final SequencerSenders senders =
      new SequencerSenders(() -> new Keyboard(collector.inlets.open(), message -> {}), PUBLIC);
  private long nanos;

  @AfterEach
  void close() {
    senders.close();
  }

  @Test
  void eventsBecomeTheMessagesThatACableWouldCarry() {
    key(128, 60);
    key(129, 62);
    send(PITCH_BEND, 128, PUBLIC, 2, 0, 0);
    send(REGISTERED_PARAMETER, 128, PUBLIC, 0, 6, 15 << 7);

    assertThat(collector.messages())
        .containsExactly(
            "90 3C 64", "90 3E 64", "E2 00 40", "B0 65 00", "B0 64 06", "B0 06 0F", "B0 26 00");
  }

  @Test
  void aSenderThatLeavesTakesOnlyItsOwnKeysAlong() {
    key(128, 60);
    key(129, 62);
    key(130, 64);
    collector.messages().clear();

    send(SequencerSenders.PORT_UNSUBSCRIBED, 0, ANNOUNCEMENTS, 130, 0, 0);
    send(SequencerSenders.PORT_EXIT, 0, ANNOUNCEMENTS, 128, 0, 0);
    send(SequencerSenders.PORT_UNSUBSCRIBED, 0, PUBLIC, 129, 0, 0);
    assertThat(collector.messages()).containsExactly("80 3C 00", "80 3E 00");
    assertThat(senders.has(SequencerPort.address(130, 0))).isTrue();
    assertThat(senders.has(SequencerPort.address(129, 0))).isFalse();
  }

  @Test
  void keysAreReleasedWhenActiveSensingStopsOrEventsAreLost() {
    send(SENSING, 128, PUBLIC, 0, 0, 0);
    key(128, 60);
    key(129, 62);
    senders.quietUntil(400_000_000);
    assertThat(collector.messages()).containsExactly("90 3C 64", "90 3E 64", "80 3C 00");
    senders.overran(500_000_000);
    assertThat(collector.messages()).endsWith("80 3C 00", "80 3E 00");
  }

  @Test
  void sendersPastTheLimitAreNotHeard() {
    for (int sender = 0; sender <= SequencerSenders.MAX_SENDERS; sender++) {
      key(128 + sender, sender);
    }
    assertThat(collector.messages()).hasSize(SequencerSenders.MAX_SENDERS);
  }

  @ParameterizedTest
  @CsvSource({
    "Keys, Keys Bluetooth,      -1, 0x63, 0x010002, '',      true",
    "Keys, Keys Bluetooth,      -1, 0x63, 0x010002, other,   false",
    "Keys, Keys DAW,            -1, 0x63, 0x010002, '',      false",
    "Net Client, Network,       -1, 0x63, 0x000002, '',      true",
    "Through, Through Port-0,   -1, 0x63, 0x0A0002, '',      false",
    "Through, Through Port-0,   -1, 0x63, 0x0A0002, through, true",
    "Synth, In,                 -1, 0x42, 0x000002, '',      false",
    "Private, Out,              -1, 0xA1, 0x000002, '',      false",
    "Keytar, Keytar MIDI 1,      1, 0x7F, 0x090002, keytar,  false",
    "MIDI 2.0 Keys, Group 1,     2, 0x7F, 0x090002, '',      true"
  })
  void itConnectsToKeyboardsThatAreNotReadRawAndToProgramsThatAreNamed(
      String client,
      String port,
      int card,
      int capabilities,
      int type,
      String words,
      boolean connects,
      @TempDir Path root)
      throws IOException {
    Files.createFile(Files.createDirectories(root.resolve("dev/snd")).resolve("midiC1D0"));
    assertThat(
            new SequencerPort(128, 0, client, port, card, capabilities, type)
                .isKeyboard(words, root))
        .isEqualTo(connects);
  }

  private void key(int client, int key) {
    send(NOTE_ON, client, PUBLIC, key << 8 | 100 << 16, 0, 0);
  }

  private void send(int type, int client, int toPort, int... data) {
    try (Memory event = new Memory(28)) {
      event.clear();
      event.setByte(0, (byte) type);
      event.setByte(12, (byte) client);
      event.setByte(15, (byte) toPort);
      event.write(16, data, 0, data.length);
      senders.receive(event, nanos++);
    }
  }
}
