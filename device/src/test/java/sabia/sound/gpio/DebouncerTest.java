package sabia.sound.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.sound.gpio.ButtonFunction.Special.NONE;
import static sabia.sound.gpio.ButtonFunction.Special.PAIR;
import static sabia.sound.gpio.ButtonFunction.Special.SUSTAIN;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import sabia.perform.control.Action;

class DebouncerTest {
  private static final ButtonFunction NEXT = new ButtonFunction.Act(Action.NEXT_SONG);

  private record Done(ButtonFunction job, boolean down) {}

  private final List<Done> done = new ArrayList<>();

  @Test
  void thePressIsTheFirstEdge() {
    contact(NEXT, NONE, false, false).edge(true, 0);
    assertThat(done).containsExactly(new Done(NEXT, true));
  }

  @Property(seed = "1", tries = 200)
  void howeverASwitchBouncesEachTapIsOnePress(
      @ForAll @Size(max = 20) List<@IntRange(max = 20) Integer> gapsMillis,
      @ForAll boolean hasHold) {
    done.clear();
    Debouncer debouncer = contact(NEXT, hasHold ? PAIR : NONE, false, false);
    long millis = -2000;
    for (int tap = 0; tap < 3; tap++) {
      debouncer.edge(true, millis);
      for (int gap : gapsMillis) {
        debouncer.edge(false, millis += gap / 2);
        debouncer.passTo(millis + gap / 2);
        debouncer.edge(true, millis += gap);
      }
      debouncer.edge(false, millis);
      millis += 40;
    }
    debouncer.passTo(millis + 5000);
    assertThat(done).hasSize(3).containsOnly(new Done(NEXT, true));
  }

  @Test
  void aLongPressActsOnceWhileStillDownAndIsNotAShortOneToo() {
    Debouncer debouncer = contact(NEXT, PAIR, false, false);
    debouncer.edge(true, 0);
    debouncer.edge(false, 400);
    debouncer.edge(true, 402);
    debouncer.passTo(799);
    assertThat(done).isEmpty();
    debouncer.passTo(800);
    assertThat(done).containsExactly(new Done(PAIR, true));
    debouncer.passTo(5000);
    debouncer.edge(false, 6000);
    debouncer.passTo(7000);
    assertThat(done).hasSize(1);
  }

  @Test
  void aShortPressThatIsNoticedLateIsStillShort() {
    Debouncer debouncer = contact(NEXT, PAIR, false, false);
    debouncer.edge(true, 0);
    debouncer.edge(false, 790);
    debouncer.passTo(3000);
    assertThat(done).containsExactly(new Done(NEXT, true));
  }

  @Test
  void aPedalThatIsNormallyClosedSustainsWhileItIsOpen() {
    Debouncer debouncer = contact(SUSTAIN, NONE, true, true);
    debouncer.edge(false, 0);
    debouncer.passTo(9000);
    assertThat(done).containsExactly(new Done(SUSTAIN, true));
    debouncer.edge(true, 9000);
    debouncer.passTo(9100);
    assertThat(done).containsExactly(new Done(SUSTAIN, true), new Done(SUSTAIN, false));
  }

  @Test
  void aSwitchThatIsDownFromTheStartDoesNothingUntilPressedAfresh() {
    Debouncer debouncer = contact(NEXT, PAIR, false, true);
    debouncer.passTo(5000);
    debouncer.edge(false, 6000);
    debouncer.edge(true, 7000);
    assertThat(done).isEmpty();
    debouncer.passTo(8000);
    assertThat(done).containsExactly(new Done(PAIR, true));
  }

  private Debouncer contact(
      ButtonFunction press, ButtonFunction hold, boolean normallyClosed, boolean closed) {
    return new Debouncer(
        new Wiring.Button(5, press, hold, normallyClosed),
        closed,
        (function, down) -> done.add(new Done(function, down)));
  }
}
