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
    Path tree = Files.createDirectories(root.resolve("proc/device-tree"));
    Files.writeString(tree.resolve("model"), "Raspberry Pi 4 Model B Rev 1.4\0");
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
    panel = new Panel(Wiring.DEFAULT, new Board(root), () -> this, this, said::add);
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
