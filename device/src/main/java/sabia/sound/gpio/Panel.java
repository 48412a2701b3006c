package sabia.sound.gpio;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.threads.RepeatingTask;

/** Runs all that is wired to the header. Whatever goes wrong here, the keyboard plays on. */
public final class Panel implements AutoCloseable {
  private static final long ROUND_MILLIS = 10;
  private static final long ASK_MILLIS = 250;
  private static final long RETRY_MILLIS = 500;

  private final Wiring wiring;
  private final PanelTarget target;
  private final Consumer<String> log;
  private final Thread thread;
  private boolean pinIsMissing;

  Panel(
      Wiring wiring, Board board, Supplier<Pins> header, PanelTarget target, Consumer<String> log) {
    this.wiring = wiring;
    this.target = target;
    this.log = log;
    thread = new Thread(() -> run(board, header), "sabia-gpio");
    thread.start();
  }

  /** Returns at once: Pi4J is loaded on the panel's own thread, and only on a Pi. */
  public static Panel start(Wiring wiring, PanelTarget target, Consumer<String> log) {
    return new Panel(wiring, new Board(Path.of("/")), Pi4jPins::open, target, log);
  }

  private void run(Board board, Supplier<Pins> header) {
    if (wiring.pins().isEmpty()) {
      return;
    }
    if (board.pi().isEmpty()) {
      log.accept("There is no GPIO, as this is not a Raspberry Pi; playing without buttons.");
      return;
    }
    try {
      awaitAccess(board);
      try (Pins pins = header.get()) {
        serve(board.safe(wiring, log), pins);
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    } catch (SabiaException e) {
      log.accept(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      log.accept("The buttons have stopped working: please report " + e + ".");
    }
  }

  /** Early in a boot, udev may not yet have given the chips to their group. */
  private void awaitAccess(Board board) throws InterruptedException {
    Optional<String> obstacle = board.obstacle();
    obstacle.ifPresent(log);
    while (obstacle.isPresent()) {
      Thread.sleep(RETRY_MILLIS);
      obstacle = board.obstacle();
    }
  }

  private void serve(Wiring safe, Pins pins) throws InterruptedException {
    Switches switches = new Switches(safe, pins, target, Panel::nowMillis, this::missing);
    Consumer<Boolean> led = led(pins, safe.led());
    log.accept("Listening to the GPIO header.");
    boolean lit = false;
    LedPattern pattern = LedPattern.STARTING;
    long askedMillis = nowMillis() - ASK_MILLIS;
    try {
      while (true) {
        switches.serve(ROUND_MILLIS);
        long millis = nowMillis();
        if (millis - askedMillis >= ASK_MILLIS) {
          askedMillis = millis;
          pattern = pinIsMissing ? LedPattern.FAULT : target.light();
        }
        if (pattern.isLitAt(millis) != lit) {
          lit = !lit;
          led.accept(lit);
        }
      }
    } finally {
      led.accept(false);
    }
  }

  private Consumer<Boolean> led(Pins pins, @Nullable Integer pin) {
    try {
      if (pin != null) {
        return pins.drive(pin);
      }
    } catch (SabiaException e) {
      missing(String.valueOf(e.getMessage()));
    }
    return lit -> {};
  }

  private void missing(String sentence) {
    pinIsMissing = true;
    log.accept(sentence);
  }

  private static long nowMillis() {
    return System.nanoTime() / 1_000_000;
  }

  @Override
  public void close() {
    thread.interrupt();
    RepeatingTask.join(thread);
  }
}
