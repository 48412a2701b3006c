package sabia.sound.service;

import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sabia.threads.RepeatingTask;

/**
 * Tells systemd that the instrument is ready, and then that it lives, for as long as the audio loop
 * goes round. If the loop stops, systemd hears nothing and starts Sabiá afresh.
 */
public final class Watchdog implements AutoCloseable {
  private static final long ROUND_MILLIS = 500;

  private final Predicate<String> systemd;
  private final LongSupplier periods;
  private @Nullable RepeatingTask feeding;
  private boolean announced;
  private long knownPeriods;

  Watchdog(Predicate<String> systemd, LongSupplier periods) {
    this.systemd = systemd;
    this.periods = periods;
    knownPeriods = periods.getAsLong();
  }

  /**
   * Does nothing unless systemd started this process.
   *
   * @param periods how many the audio loop has played
   */
  public static Watchdog start(Map<String, String> environment, LongSupplier periods) {
    String socket = environment.getOrDefault("NOTIFY_SOCKET", "");
    if (socket.isEmpty()) {
      return new Watchdog(message -> false, periods);
    }
    Watchdog watchdog = new Watchdog(new NotifySocket(socket)::send, periods);
    watchdog.feeding = RepeatingTask.start("sabia-watchdog", ROUND_MILLIS, watchdog::tend);
    return watchdog;
  }

  void tend() {
    long played = periods.getAsLong();
    // In a busy boot the socket may be full; the next round then tries again.
    if (!announced) {
      announced = systemd.test("READY=1");
    } else if (played != knownPeriods && systemd.test("WATCHDOG=1")) {
      knownPeriods = played;
    }
  }

  @Override
  public void close() {
    if (feeding != null) {
      feeding.close();
    }
  }
}
