package sabia.sound.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EventSchedulerTest {
  /** Near where {@link System#nanoTime} wraps, as it may. */
  private static final long ORIGIN = Long.MAX_VALUE - 2_000_000;

  private final EventInlets inlets = new EventInlets();
  private final EventInlet inlet = inlets.open();
  private final List<Integer> messages = new ArrayList<>();
  private final List<Integer> frames = new ArrayList<>();
  private int rendered;
  private final EventScheduler scheduler =
      new EventScheduler(
          inlets,
          message -> {
            messages.add(message);
            frames.add(rendered);
          },
          (left, right, offset, count) -> {
            assertThat(offset).isEqualTo(rendered % 64);
            rendered += count;
          });

  @Test
  void everyEventIsPlayedAtTheSampleThatItArrivedOn() {
    List<Integer> arrivals = IntStream.range(0, 130).map(i -> i * 7).boxed().toList();
    arrivals.forEach(frame -> inlet.send(nanosAt(frame + 0.5), frame));
    playPeriods(15);
    assertThat(frames).isEqualTo(arrivals);
    assertThat(rendered).isEqualTo(15 * 64);
  }

  @Test
  void severalProducersAreHeardInTheOrderOfArrival() {
    EventInlet other = inlets.open();
    inlet.send(nanosAt(10), 1);
    inlet.send(nanosAt(120), 4);
    other.send(nanosAt(20), 2);
    other.send(nanosAt(70), 3);
    playPeriods(2);
    assertThat(messages).containsExactly(1, 2, 3, 4);
  }

  @Test
  void anEventThatMissedItsPeriodIsPlayedAtOnce() {
    playPeriods(2);
    inlet.send(nanosAt(5), 1);
    playPeriods(1);
    assertThat(frames).containsExactly(128);
  }

  @Test
  void aFloodIsSpreadOverPeriodsAndNoneOfItIsLost() {
    IntStream.range(0, 200).forEach(i -> inlet.send(nanosAt(1), i));
    playPeriods(1);
    assertThat(messages).hasSize(EventScheduler.MOST_EVENTS_PER_PERIOD);
    playPeriods(3);
    assertThat(messages).hasSize(200).isSorted();
  }

  private void playPeriods(int count) {
    for (int i = 0; i < count; i++) {
      scheduler.cover(nanosAt(rendered), nanosAt(rendered + 64));
      scheduler.render(new float[64], new float[64], 0, 64);
    }
  }

  private static long nanosAt(double frame) {
    return ORIGIN + Math.round(frame * 1e9 / 48_000);
  }
}
