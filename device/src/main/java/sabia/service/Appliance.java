package sabia.service;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import sabia.host.stage.Stage;
import sabia.sound.gpio.Panel;

/** What an instrument with no screen needs around it: systemd's watchdog, buttons and an LED. */
public final class Appliance implements AutoCloseable {
  private final Stage stage;
  private @Nullable Watchdog watchdog;
  private @Nullable Panel panel;
  private volatile BooleanSupplier pairing = () -> false;

  public Appliance(Stage stage) {
    this.stage = stage;
  }

  /** Call it once a key will sound. It returns at once. */
  public synchronized void start() {
    watchdog = Watchdog.start(System.getenv(), () -> stage.counters().periods());
    panel =
        Panel.start(
            stage.settings().wiring(),
            new StagePanelTarget(stage, this::pair),
            stage.setup().log());
  }

  /** Gives the pairing button its work: to let in the phone that is waiting, if there is one. */
  public void pairBy(BooleanSupplier confirmation) {
    pairing = confirmation;
  }

  private void pair() {
    if (!pairing.getAsBoolean()) {
      stage.setup().log().accept("Nothing was paired: one phone, and only one, must be asking.");
    }
  }

  /** Before the stage is closed, since a button may be waiting for the audio thread. */
  @Override
  public synchronized void close() {
    if (panel != null) {
      panel.close();
    }
    if (watchdog != null) {
      watchdog.close();
    }
  }
}
