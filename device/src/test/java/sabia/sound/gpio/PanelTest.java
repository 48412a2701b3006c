package sabia.sound.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.SabiaException;
import sabia.perform.control.Action;

/** Pi4J's native code runs only on ARM, where systemd/qemu/test-gpio.sh tests it. */
class PanelTest implements Pins, PanelTarget {
  @TempDir Path root;

  private final Map<Integer, Consumer<Boolean>> inputs = new ConcurrentHashMap<>();
  private final List<Boolean> led = new CopyOnWriteArrayList<>();
  private final List<Object> done = new CopyOnWriteArrayList<>();
  private final List<String> said = new CopyOnWriteArrayList<>();
  private volatile Set<Integer> taken = Set.of();
  private volatile boolean released;
  private volatile int driven = -1;
  private Wiring wiring = Wiring.DEFAULT;
  private Panel panel;

  @AfterEach
  void stop() {
    if (panel != null) {
      panel.close();
    }
  }

  @Test
  void theDefaultWiringWorksTheInstrumentInTheOrderOfItsEdges() throws IOException {
    startOnAPi();
    for (int pin : List.of(12, 26, 23, 24, -23, -24, 13)) {
      inputs.get(Math.abs(pin)).accept(pin > 0);
    }
    eventually(
        () -> assertThat(done).containsExactly(Action.PANIC, true, Action.NEXT_SONG, "pair"));
    inputs.get(26).accept(false);
    eventually(() -> assertThat(done).endsWith("pair", false));
  }

  @Test
  void theLedIsLitWhileReadyAndPutOutAtTheEnd() throws IOException {
    startOnAPi();
    eventually(() -> assertThat(led).containsExactly(true));
    panel.close();
    assertThat(led).containsExactly(true, false);
    assertThat(released).isTrue();
  }

  @Test
  void aPinThatIsTakenIsNamedAndShownWhileTheOthersWork() throws IOException {
    taken = Set.of(13, 24);
    startOnAPi();
    inputs.get(23).accept(true);
    inputs.get(12).accept(true);
    eventually(() -> assertThat(done).containsExactly(Action.PANIC));
    eventually(() -> assertThat(led).containsSequence(true, false, true));
    assertThat(said).startsWith("13 is taken", "24 is taken");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "device-tree/soc/sound/compatible | hifiberry,hifiberry-dac | -1",
        "device-tree/soc@107c000000/sound/compatible | simple-audio-card | -1",
        "device-tree/sound/compatible | iqaudio,iqaudio-dac | -1",
        "asound/cards | 0 [sndrpihifiberry]: RPi-simple - snd_rpi_hifiberry_dac | -1",
        "device-tree/soc/sound/status | disabled | 16",
        "asound/cards | 0 [Headphones     ]: bcm2835_headpho - bcm2835 Headphones | 16",
        "asound/cards | 1 [Device         ]: USB-Audio - USB Audio Device | 16"
      })
  void besideASoundBoardNoPinIsDrivenUnaskedAndTheButtonsWork(String file, String text, int pin)
      throws IOException {
    describe(file, text);
    startOnAPi();
    assertThat(driven).isEqualTo(pin);
    inputs.get(12).accept(true);
    eventually(() -> assertThat(done).containsExactly(Action.PANIC));
  }

  @Test
  void anLedThatTheSettingsNameIsDrivenBesideASoundBoard() throws IOException {
    describe("device-tree/soc/sound/compatible", "hifiberry,hifiberry-dac");
    wiring = new Wiring(List.of(), null, 16, /* ledIsNamed= */ true);
    startOnAPi();
    assertThat(driven).isEqualTo(16);
  }

  @Test
  void offAPiItSaysSoOnceAndTouchesNoPin() {
    start();
    panel.close();
    assertThat(said).singleElement().asString().startsWith("There is no GPIO");
    assertThat(inputs).isEmpty();
  }

  @Test
  void aChipThatComesLateIsWaitedFor() throws IOException {
    describeAPi();
    start();
    eventually(() -> assertThat(said).hasSize(1));
    addChip();
    eventually(() -> assertThat(said).hasSize(2).endsWith("Listening to the GPIO header."));
  }

  @Test
  void theThreeLightsCanBeToldApart() {
    assertThat(List.of(LedPattern.STARTING, LedPattern.READY, LedPattern.FAULT))
        .map(
            pattern ->
                LongStream.range(-1000, 1000)
                    .filter(millis -> pattern.isLitAt(millis) && !pattern.isLitAt(millis + 1))
                    .count())
        .containsExactly(2L, 0L, 10L);
  }

  private void describeAPi() throws IOException {
    describe("device-tree/model", "Raspberry Pi 4 Model B Rev 1.4");
  }

  private void describe(String name, String text) throws IOException {
    Path file = root.resolve("proc").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text + "\0");
  }

  private void addChip() throws IOException {
    Files.createFile(Files.createDirectories(root.resolve("dev")).resolve("gpiochip0"));
  }

  private void startOnAPi() throws IOException {
    describeAPi();
    addChip();
    start();
    eventually(() -> assertThat(said).contains("Listening to the GPIO header."));
  }

  private void start() {
    panel = new Panel(wiring, new Board(root), () -> this, this, said::add);
  }

  @Override
  public boolean watch(int pin, Consumer<Boolean> grounded) {
    if (taken.contains(pin)) {
      throw new SabiaException(pin + " is taken");
    }
    inputs.put(pin, grounded);
    return false;
  }

  @Override
  public Consumer<Boolean> drive(int pin) {
    driven = pin;
    return led::add;
  }

  @Override
  public void close() {
    released = true;
  }

  @Override
  public void act(Action action) {
    done.add(action);
  }

  @Override
  public void sustain(boolean down) {
    done.add(down);
  }

  @Override
  public void pair() {
    done.add("pair");
  }

  @Override
  public LedPattern light() {
    return LedPattern.READY;
  }
}
