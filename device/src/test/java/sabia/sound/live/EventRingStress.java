package sabia.sound.live;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.III_Result;

/** Races on a ring of one slot, for jcstress. {@link EventRingTest} runs them. */
public final class EventRingStress {
  private EventRingStress() {}

  /** The results are the stamp and message that the reader saw, and the message left over. */
  @JCStressTest
  @Outcome(id = "-1, -1, 2", expect = ACCEPTABLE, desc = "Not there yet")
  @Outcome(id = "1, 2, -1", expect = ACCEPTABLE, desc = "Whole")
  @Outcome(expect = FORBIDDEN, desc = "Seen before it was written, lost or doubled")
  @State
  public static class Publishing {
    private final EventRing ring = new EventRing(1);

    @Actor
    public void writer() {
      ring.offer(1, 2);
    }

    @Actor
    public void reader(III_Result seen) {
      boolean empty = ring.isEmpty();
      seen.r1 = empty ? -1 : (int) ring.firstStampNanos();
      seen.r2 = empty ? -1 : ring.take();
    }

    @Arbiter
    public void afterwards(III_Result seen) {
      seen.r3 = ring.isEmpty() ? -1 : ring.take();
    }
  }

  /** The results are the message taken, whether the next was let in, and the message left over. */
  @JCStressTest
  @Outcome(id = "2, 0, -1", expect = ACCEPTABLE, desc = "Still full")
  @Outcome(id = "2, 1, 4", expect = ACCEPTABLE, desc = "Reused once read")
  @Outcome(expect = FORBIDDEN, desc = "Overwritten before it was read")
  @State
  public static class Reusing {
    private final EventRing ring = new EventRing(1);

    public Reusing() {
      ring.offer(1, 2);
    }

    @Actor
    public void writer(III_Result seen) {
      seen.r2 = ring.offer(3, 4) ? 1 : 0;
    }

    @Actor
    public void reader(III_Result seen) {
      seen.r1 = ring.isEmpty() ? -1 : ring.take();
    }

    @Arbiter
    public void afterwards(III_Result seen) {
      seen.r3 = ring.isEmpty() ? -1 : ring.take();
    }
  }
}
