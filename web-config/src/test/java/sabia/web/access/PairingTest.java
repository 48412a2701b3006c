package sabia.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.midi.Midi;

class PairingTest {
  private long nowMillis;
  private final KeyboardTouches touches = new KeyboardTouches(() -> nowMillis);
  private Path file;
  private PairedPhones phones;
  private Pairing pairing;

  @BeforeEach
  void startWithNoPhones(@TempDir Path home) {
    file = home.resolve("phones.txt");
    phones = new PairedPhones(file);
    pairing = new Pairing(phones, touches, () -> nowMillis);
  }

  @Test
  void theKeysPairTheirOwnPhoneAndNoOtherThatWaits() {
    Pairing.Request player = pairing.ask("a", "Player");
    Pairing.Request listener = pairing.ask("b", "Listener");
    play(player.keys());
    nowMillis += Pairing.PAUSE_MILLIS;
    assertThat(isPaired(listener)).isFalse();
    assertThat(isPaired(player)).isTrue();
    assertThat(new PairedPhones(file).idOf(player.token())).isPresent();
    assertThat(file).content().doesNotContain(player.token());
  }

  @Test
  void keysThatTurnUpInTheMusicDoNotCount() {
    Pairing.Request request = pairing.ask("a", "Listener");
    play(request.keys());
    assertThat(isPaired(request)).as("with no pause after").isFalse();
    play(request.keys());
    nowMillis += Pairing.PAUSE_MILLIS;
    assertThat(isPaired(request)).as("with no pause before").isFalse();
    play(request.keys());
    nowMillis += Pairing.PAUSE_MILLIS;
    assertThat(isPaired(request)).isTrue();
  }

  @Test
  void aRequestEndsWithTimeOrWhenThePlayerPlaysOn() {
    pairing.ask("a", "Phone");
    nowMillis += Pairing.LIFE_MILLIS;
    assertThat(pairing.confirm()).isFalse();
    pairing.ask("a", "Phone");
    for (int i = 0; i <= Pairing.MAX_KEYS_PLAYED; i++) {
      play(List.of(0));
    }
    assertThat(pairing.confirm()).isFalse();
  }

  @Test
  void theButtonPairsOnlyAPhoneThatWaitsAlone() {
    pairing.ask("a", "Player");
    Pairing.Request again = pairing.ask("a", "Player");
    assertThat(pairing.confirm()).isTrue();
    assertThat(isPaired(again)).isTrue();
    pairing.ask("b", "One");
    pairing.ask("c", "Another");
    assertThat(pairing.confirm()).isFalse();
    assertThat(phones.all()).hasSize(1);
  }

  @Test
  void asksAreLimitedForEachAddressAndInAll() {
    for (int i = 0; i < Pairing.ASKS_IN_ALL; i++) {
      pairing.ask(i < Pairing.ASKS_PER_ADDRESS ? "a" : "b" + i, "Phone");
      if (i == Pairing.ASKS_PER_ADDRESS) {
        assertThatThrownBy(() -> pairing.ask("a", "Phone")).hasMessageContaining("too many");
      }
    }
    assertThatThrownBy(() -> pairing.ask("c", "Phone")).hasMessageContaining("too many");
    nowMillis += 60_000;
    assertThat(pairing.ask("a", "Phone").keys()).hasSize(Pairing.KEYS).doesNotHaveDuplicates();
  }

  @Test
  void aDamagedListKeepsItsGoodLinesAndANewerOneIsLeftAlone() throws IOException {
    String hashOfAbc = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    Files.writeString(file, "sabia phones 1\n???\n" + hashOfAbc + " 2026-01-01 Old phone\n");
    assertThat(new PairedPhones(file).idOf("abc")).isPresent();
    assertThat(new PairedPhones(file).faults()).singleElement().asString().contains("damaged");

    Files.writeString(file, "sabia phones 2\n");
    PairedPhones older = new PairedPhones(file);
    older.add("token", "Phone");
    assertThat(older.faults()).singleElement().asString().contains("newer");
    assertThat(file).hasContent("sabia phones 2\n");
  }

  private void play(List<Integer> keys) {
    for (int key : keys) {
      nowMillis += 300;
      touches.accept(Midi.pack(Midi.NOTE_ON, 36 + key, 80));
      touches.accept(Midi.pack(Midi.NOTE_ON, 36 + key, 0));
    }
  }

  private boolean isPaired(Pairing.Request request) {
    pairing.poll(request.token());
    return phones.idOf(request.token()).isPresent();
  }
}
