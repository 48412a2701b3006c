package sabia.sound.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CardClockTest {
  private final CardClock clock = new CardClock(new Output.Shape(48_000, 48, 96));

  @ParameterizedTest
  @ValueSource(ints = {-200, 0, 200})
  void lateWakesAndADriftingCrystalLeaveLessThanTwoSamplesOfJitter(int partsPerMillion) {
    Random random = new Random(1);
    for (long period = 0; period < 100_000; period++) {
      long ended = period * (1_000_000 + partsPerMillion);
      long late = random.nextInt(4) == 0 ? random.nextInt(900_000) : random.nextInt(20_000);
      long told = clock.periodEnded(ended + late, 48);
      if (period > 10) {
        assertThat(told - ended).isBetween(0L, 40_000L);
      }
    }
  }

  @Test
  void aCardThatHasPlayedOnTellsHowLateTheWakeWas() {
    assertThat(clock.periodEnded(7_500_000, 72)).isEqualTo(7_000_000);
  }

  @Test
  void aPauseIsFollowedAtOnce() {
    clock.periodEnded(0, 48);
    assertThat(clock.periodEnded(80_000_000, 48)).isEqualTo(80_000_000);
  }
}
