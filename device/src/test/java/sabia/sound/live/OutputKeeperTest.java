package sabia.sound.live;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import sabia.SabiaException;
import sabia.sound.audio.Buffering;
import sabia.sound.audio.Output;
import sabia.sound.audio.OutputCandidate;

class OutputKeeperTest {
  private static final int POISON = 0x7F7F90;

  private final EventInlets inlets = new EventInlets();
  private final List<Integer> heard = new CopyOnWriteArrayList<>();
  private final AudioLoop loop =
      new AudioLoop(inlets, this::hear, (l, r, offset, frames) -> {}, () -> {});
  private final Set<String> plugged = new HashSet<>();
  private final List<PretendOutput> opened = new ArrayList<>();
  private final List<String> log = new ArrayList<>();
  private boolean paused;
  private OutputKeeper keeper = keeper(Buffering.DEFAULT);

  @BeforeEach
  void start() {
    loop.start();
  }

  @AfterEach
  void stop() {
    keeper.close();
    loop.close();
    assertThat(opened).allMatch(output -> output.closed && !output.usedWhenClosed);
  }

  @Test
  void withNoCardKeysAreStillTakenAndTheFaultIsToldOnce() {
    tend(5);
    inlets.open().send(System.nanoTime(), 0x643C90);
    eventually(() -> assertThat(heard).containsExactly(0x643C90));
    assertThat(log).containsExactly("No usb.", "No jack.");
    assertThat(keeper.current()).isEmpty();
  }

  @Test
  void aCardThatComesLateTakesOverFromALesserOne() {
    plugged.add("jack");
    tend(2);
    assertThat(keeper.current()).contains("jack");
    plugged.add("usb");
    tend(2);
    assertThat(keeper.current()).contains("usb");
    assertThat(opened).extracting(output -> output.closed).containsExactly(true, false);
    eventually(() -> assertThat(last().periods).isPositive());
  }

  @Test
  void anOutputThatKeepsABetterOneBusyIsClosedFirstInAPauseAndEverMoreRarely() {
    OutputCandidate held = new OutputCandidate("usb", outlet("usb").opener(), () -> !last().closed);
    keeper.use(() -> List.of(held, outlet("jack")), Buffering.DEFAULT);
    plugged.add("jack");
    tend(10);
    assertThat(opened).hasSize(1);
    paused = true;
    tend(100);
    assertThat(opened).hasSizeBetween(2, 8);
    plugged.add("usb");
    tend(100);
    assertThat(keeper.current()).contains("usb");
    assertThat(keeper.delayNanos()).isEqualTo(2_666_666);
  }

  @Test
  void aPulledCardIsClosedAndPlaysAgainWhenItComesBack() {
    plugged.add("usb");
    tend(1);
    plugged.clear();
    last().lost = true;
    tend(2);
    assertThat(last().closed).isTrue();
    assertThat(log).contains("The output usb has gone.");

    plugged.add("usb");
    tend(1);
    assertThat(opened).hasSize(2);
    eventually(() -> assertThat(last().periods).isPositive());
  }

  @Test
  void underrunsThatPersistDoubleThePeriodUpToALimitAndAllAreCounted() {
    plugged.add("usb");
    tend(1);
    for (int i = 1; i <= 20; i++) {
      int total = i;
      last().underruns++;
      eventually(() -> assertThat(loop.counters().underruns()).isEqualTo(total));
      tend(1);
    }
    assertThat(opened)
        .extracting(output -> output.shape.periodFrames())
        .containsExactly(64, 128, 256, 512, 1024);
    assertThat(loop.counters().worstRenderNanos()).isPositive();
  }

  @Test
  void aBurstOfUnderrunsNowAndThenCostsNoLatency() {
    plugged.add("usb");
    tend(1);
    for (int i = 0; i < 10; i++) {
      last().underruns += 5;
      tend(25);
    }
    assertThat(opened).hasSize(1);
  }

  @Test
  void aGrownPeriodShrinksAfterALongCalmButOnlyInAPauseAndLessReadilyEachTime() {
    plugged.add("usb");
    tend(1);
    for (int i = 0; i < 6; i++) {
      last().underruns++;
      tend(1);
    }
    int calm = (int) OutputKeeper.CALM_ROUNDS;
    tend(2 * calm);
    assertThat(last().shape.periodFrames()).isEqualTo(256);
    paused = true;
    tend(1 + calm);
    assertThat(last().shape.periodFrames()).isEqualTo(128);
    tend(20 * calm);
    assertThat(opened)
        .extracting(output -> output.shape.periodFrames())
        .containsExactly(64, 128, 256, 128, 64);
  }

  @Test
  void anotherChoiceOfCardAndBufferIsTakenUpAndItsFaultStands() {
    plugged.add("usb");
    tend(1);
    keeper.use(() -> List.of(outlet("jack")), new Buffering(256, 2, true));
    tend(2);
    assertThat(keeper.faults()).containsExactly("No jack.");
    plugged.add("jack");
    tend(1);
    assertThat(keeper.faults()).isEmpty();
    assertThat(last().shape.periodFrames()).isEqualTo(256);
  }

  @Test
  void aPeriodThatIsSetNotToGrowStays() {
    keeper = keeper(new Buffering(64, 2, false));
    plugged.add("usb");
    tend(1);
    for (int i = 0; i < 10; i++) {
      last().underruns++;
      tend(1);
    }
    assertThat(opened).hasSize(1);
    assertThat(log).filteredOn(line -> line.contains("breaking up")).hasSize(1);
  }

  @Test
  void aBugInTheInstrumentSilencesItAndTheNextKeyPlays() {
    EventInlet inlet = inlets.open();
    inlet.send(System.nanoTime(), POISON);
    inlet.send(System.nanoTime(), 0x643C90);
    eventually(() -> assertThat(heard).startsWith(0x78B0).endsWith(0x643C90));
    tend(1);
    assertThat(log.get(0)).contains("poisoned");
  }

  private void hear(int message) {
    if (message == POISON) {
      throw new IllegalStateException("poisoned");
    }
    heard.add(message);
  }

  private OutputKeeper keeper(Buffering buffering) {
    return new OutputKeeper(
        loop, () -> List.of(outlet("usb"), outlet("jack")), buffering, () -> paused, log::add);
  }

  private OutputCandidate outlet(String name) {
    return new OutputCandidate(
        name,
        buffering -> {
          if (!plugged.contains(name)) {
            throw new SabiaException("No " + name + ".");
          }
          opened.add(new PretendOutput(buffering.periodFrames()));
          return last();
        });
  }

  private void tend(int rounds) {
    for (int i = 0; i < rounds; i++) {
      keeper.tend(true);
    }
  }

  private PretendOutput last() {
    return opened.get(opened.size() - 1);
  }

  private static final class PretendOutput implements Output {
    final Shape shape;
    volatile long periods;
    volatile long underruns;
    volatile boolean lost;
    volatile boolean closed;
    volatile boolean usedWhenClosed;

    PretendOutput(int periodFrames) {
      shape = new Shape(48_000, periodFrames, 2 * periodFrames);
    }

    @Override
    public Shape shape() {
      return shape;
    }

    @Override
    public void start() {}

    @Override
    public long awaitRoom() {
      LockSupport.parkNanos(1_000_000);
      // Ahead of time, so that no stall of the machine counts as lateness.
      return System.nanoTime() + 1_000_000_000_000L;
    }

    @Override
    public void write(float[] left, float[] right) {
      usedWhenClosed |= closed;
      periods++;
    }

    @Override
    public long underruns() {
      return underruns;
    }

    @Override
    public boolean isLost() {
      return lost;
    }

    @Override
    public void close() {
      closed = true;
    }
  }
}
