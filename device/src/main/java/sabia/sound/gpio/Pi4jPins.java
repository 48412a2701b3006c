package sabia.sound.gpio;

import com.pi4j.Pi4J;
import com.pi4j.boardinfo.datareader.CpuInfoReader;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalInputProvider;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalOutputProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import sabia.SabiaException;

/** The header, through Pi4J's gpiod providers. They are named, so no mock can take their place. */
final class Pi4jPins implements Pins {
  private static final String A_KNOWN_BOARD = "Revision\t: c03114\n";

  private final GpioDDigitalInputProvider inputs = GpioDDigitalInputProvider.newInstance();
  private final GpioDDigitalOutputProvider outputs = GpioDDigitalOutputProvider.newInstance();
  private final Context context;

  private Pi4jPins() {
    context = Pi4J.newContextBuilder().add(inputs, outputs).build();
  }

  static Pins open() {
    // The providers would do this too, but Pi4J would swallow their failure.
    openChip();
    return new Pi4jPins();
  }

  /** Which of these pins others have taken, and who. It takes none itself. */
  static Map<Integer, String> rivals(List<Integer> pins) {
    Map<Integer, String> rivals = new TreeMap<>();
    try (GpioDContext chip = openChip()) {
      for (int pin : pins) {
        GpioLine line = chip.getOrOpenLine(pin);
        if (line.isUsed() && !label(pin).equals(line.getConsumer())) {
          rivals.put(pin, Objects.requireNonNullElse(line.getConsumer(), "a driver"));
        }
      }
    }
    return rivals;
  }

  private static GpioDContext openChip() {
    try {
      vouchForBoard();
      GpioDContext chip = GpioDContext.getInstance();
      chip.initialize();
      return chip;
    } catch (IOException | RuntimeException | LinkageError e) {
      throw new SabiaException(
          "The GPIO header did not open (" + e + "): check that /tmp can hold a library.", e);
    }
  }

  /**
   * Pi4J refuses a Pi whose revision is newer than its own list, though gpiod works the same on all
   * and asks nothing of the model.
   */
  private static void vouchForBoard() throws IOException {
    if (BoardInfoHelper.runningOnRaspberryPi()) {
      return;
    }
    Path description = Files.writeString(Files.createTempFile("sabia", ".cpuinfo"), A_KNOWN_BOARD);
    try {
      CpuInfoReader.setCpuInfoFilePath(description.toString());
      BoardInfoHelper.reinitialize();
    } finally {
      Files.delete(description);
    }
  }

  @Override
  public boolean watch(int pin, Consumer<Boolean> grounded) {
    // Pi4J's own debounce would hold each press back until it had settled.
    DigitalInputConfig config =
        DigitalInput.newConfigBuilder(context)
            .id(label(pin))
            .address(pin)
            .pull(PullResistance.PULL_UP)
            .debounce(0L)
            .build();
    try {
      // A pin's thread quits for good if it runs before create() has returned. It begins by taking
      // this monitor, so holding it makes the thread wait.
      synchronized (GpioDContext.getInstance()) {
        DigitalInput input = inputs.create(config);
        input.addListener(event -> grounded.accept(event.state() == DigitalState.LOW));
        return input.isLow();
      }
    } catch (RuntimeException e) {
      throw taken(pin, e);
    }
  }

  @Override
  public Consumer<Boolean> drive(int pin) {
    try {
      DigitalOutput output =
          outputs.create(
              DigitalOutput.newConfigBuilder(context)
                  .id(label(pin))
                  .address(pin)
                  .initial(DigitalState.LOW)
                  .build());
      return high -> output.state(DigitalState.getState(high));
    } catch (RuntimeException e) {
      throw taken(pin, e);
    }
  }

  /** What {@code gpioinfo} shows as the pin's user. */
  private static String label(int pin) {
    return "sabia-" + pin;
  }

  private static SabiaException taken(int pin, RuntimeException cause) {
    return new SabiaException(
        "GPIO %d is in use by a driver or another program: choose another pin in the settings."
            .formatted(pin),
        cause);
  }

  @Override
  public void close() {
    context.shutdown();
  }
}
