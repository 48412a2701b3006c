package sabia.sound.live;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventInletTest {
  private final RingCollector collector = new RingCollector();
  private final EventInlet inlet = collector.inlets.open();

  @ParameterizedTest
  @CsvSource({"0x003C80, 80 3C 00", "0x003C90, 90 3C 00", "0x0040B0, B0 40 00"})
  void aFullRingDropsANoteOnButNeverAReleaseAndCountsBoth(int release, String expected) {
    for (int i = 0; i < EventInlet.CAPACITY; i++) {
      inlet.send(i, 0x643C90);
    }
    inlet.send(2000, 0x643E90);
    CompletableFuture<Void> sent = CompletableFuture.runAsync(() -> inlet.send(2001, release));

    eventually(() -> assertThat(collector.overflows()).isEqualTo(2));
    collector.messages();
    sent.join();
    assertThat(collector.messages())
        .hasSize(EventInlet.CAPACITY + 1)
        .endsWith("90 3C 64", expected);
  }

  @Test
  void replugsReuseTheRingAndLoseNothingLeftInIt() {
    assertThat(collector.inlets.open()).isNotSameAs(inlet);
    inlet.send(0, 0x003C80);
    inlet.close();
    assertThat(collector.inlets.open()).isSameAs(inlet);
    assertThat(collector.messages()).containsExactly("80 3C 00");
  }
}
