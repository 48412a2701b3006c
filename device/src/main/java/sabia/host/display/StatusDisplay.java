package sabia.host.display;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.perform.position.Position;

/** Keeps the display up to date. One that is missing is told once, and taken up when it comes. */
public final class StatusDisplay implements AutoCloseable {
  private static final long ROUND_MILLIS = 40;
  private static final long RETRY_MILLIS = 1000;
  private static final long TURN_NANOS = 2_000_000_000;
  private static final int TURNS_BETWEEN_SETUPS = 5;
  private static final long CLOSING_MILLIS = 500;

  /**
   * What is shown. Each is asked on the display's thread.
   *
   * @param position asked 25 times a second
   * @param faults asked every two seconds, as is the address
   * @param address the page's URL; empty while there is none
   */
  public record Sources(
      Supplier<Position> position, Supplier<List<String>> faults, Supplier<String> address) {}

  private final DisplayChoice choice;
  private final Sources sources;
  private final Consumer<String> log;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread thread;
  private String said = "";

  StatusDisplay(
      DisplayChoice choice, Supplier<I2cLink> bus, Sources sources, Consumer<String> log) {
    this.choice = choice;
    this.sources = sources;
    this.log = log;
    thread = new Thread(() -> run(bus), "sabia-display");
    // A transfer on a bus that hangs cannot be interrupted, and must not keep the process alive.
    thread.setDaemon(true);
    if (choice.chip() != DisplayChoice.Chip.NONE) {
      thread.start();
    }
  }

  /** Returns at once. With no display chosen, it starts nothing and loads nothing. */
  public static StatusDisplay start(DisplayChoice choice, Sources sources, Consumer<String> log) {
    return new StatusDisplay(choice, () -> Pi4jI2cLink.open(choice), sources, log);
  }

  /** Throws a {@link SabiaException} unless the display answers. What it shows is not changed. */
  public static void probe(DisplayChoice choice) {
    try (I2cLink link = Pi4jI2cLink.open(choice)) {
      new OledController(link, choice).probe();
    }
  }

  private void run(Supplier<I2cLink> bus) {
    DisplayLayout layout = new DisplayLayout(new PixelFont(UnifontFile.DEBIAN));
    do {
      try (I2cLink link = bus.get()) {
        serve(new OledController(link, choice), layout);
      } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
        tell(e);
      }
    } while (rest(RETRY_MILLIS));
  }

  private void serve(OledController oled, DisplayLayout layout) {
    do {
      try {
        follow(oled, layout);
        oled.turnOff();
      } catch (SabiaException e) {
        tell(e);
      }
    } while (rest(RETRY_MILLIS));
  }

  private void follow(OledController oled, DisplayLayout layout) {
    long startNanos = System.nanoTime();
    long shownTurn = -1;
    @Nullable Position shown = null;
    List<String> faults = List.of();
    String address = "";
    do {
      long turn = (System.nanoTime() - startNanos) / TURN_NANOS;
      if (turn != shownTurn) {
        faults = sources.faults().get();
        address = sources.address().get();
        if (turn % TURNS_BETWEEN_SETUPS == 0) {
          oled.forget();
        }
      }
      Position position = sources.position().get();
      if (turn != shownTurn || !position.equals(shown)) {
        oled.show(layout.draw(position, faults, address, turn));
        say("The display is on.");
      }
      shownTurn = turn;
      shown = position;
    } while (rest(ROUND_MILLIS));
  }

  private void tell(Throwable fault) {
    say(
        fault instanceof SabiaException
            ? String.valueOf(fault.getMessage())
            : "The display has stopped working: please report " + fault + ".");
  }

  private void say(String sentence) {
    if (!sentence.equals(said)) {
      said = sentence;
      log.accept(sentence);
    }
  }

  /** False once it is closed. */
  private boolean rest(long millis) {
    try {
      return !closed.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Darkens the display, but does not wait for one that hangs. */
  @Override
  public void close() {
    closed.countDown();
    try {
      thread.join(CLOSING_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
