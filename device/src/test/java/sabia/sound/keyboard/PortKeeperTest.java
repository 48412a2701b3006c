package sabia.sound.keyboard;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Platform;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import sabia.Shell;
import sabia.sound.live.RingCollector;

/** Real FIFOs and terminals stand in for keyboards. */
@EnabledOnOs(OS.LINUX)
class PortKeeperTest {
  @TempDir Path root;

  private final RingCollector collector = new RingCollector();
  private final List<String> log = new ArrayList<>();
  private PortKeeper keeper;

  @AfterEach
  void stop() {
    keeper.close();
  }

  @Test
  void aPortThatComesLateIsAwaitedAndAKeyStaysDownBetweenWriters() throws Exception {
    Path fifo = root.resolve("teclado");
    listenTo(fifo);
    keeper.tend();
    Shell.fifo(fifo);
    keeper.tend();
    Shell.send(fifo, "90 3C 64");
    keeper.tend();
    Shell.send(fifo, "3E 64");

    eventually(() -> assertThat(collector.messages()).containsExactly("90 3C 64", "90 3E 64"));
    assertThat(log)
        .containsExactly("Waiting for the MIDI port " + fifo + ".", "Listening to " + fifo + ".");
  }

  @Test
  void aKeyboardPulledWithAKeyDownIsReleasedAndAnotherPlaysWithinOneRound() throws Exception {
    keeper = new PortKeeper(() -> cards("", ""), "one", collector.inlets, log::add);
    Path first = plug(1, "Pocket Keys");
    keeper.tend();
    Shell.send(first, "90 3C 64");
    eventually(() -> assertThat(collector.messages()).hasSize(1));

    Files.delete(first);
    Path second = plug(2, "Keytar");
    keeper.tend();
    assertThat(keeper.current()).containsExactly("Keytar (" + second + ")");
    Shell.send(second, "90 40 64");
    eventually(
        () -> assertThat(collector.messages()).containsExactly("90 3C 64", "80 3C 00", "90 40 64"));
    assertThat(cards("pocket", "")).isEmpty();
  }

  @Test
  void everyInputCableOfADeviceIsOpened() throws Exception {
    keeper = new PortKeeper(() -> cards("", ""), "one", collector.inlets, log::add);
    Path device = plug(1, "Keytar");
    Path facts = Files.createDirectories(root.resolve("proc/asound/card1")).resolve("midi0");
    Files.writeString(facts, "Keytar\n\nOutput 0\n  Tx bytes : 0\n");
    keeper.tend();
    assertThat(keeper.current()).isEmpty();

    Files.writeString(facts, "Keytar\n\nOutput 0\nInput 0\n  Rx bytes : 0\nInput 1\n");
    keeper.tend();
    keeper.tend();
    assertThat(keeper.current())
        .containsExactly("Keytar (" + device + ")", "Keytar (" + device + "), cable 2");
    assertThat(cards("", "2")).extracting(MidiPort::name).containsExactly(keeper.current().get(1));
    assertThat(cards("", "3")).isEmpty();
  }

  @Test
  void anInactivePortIsNoFaultAndNoKeyboard() {
    MidiPort inactive = new MidiPort("Group 5", 5, keyboards -> Optional.empty());
    keeper = new PortKeeper(() -> List.of(inactive), "one", collector.inlets, log::add);
    keeper.tend();

    assertThat(keeper.faults()).isEmpty();
    assertThat(keeper.current()).isEmpty();
    assertThat(log).containsExactly("Waiting for one.");
  }

  @Test
  void choosingAnotherPortReleasesTheKeysOfTheFirstAndTheListenerHearsBoth() throws Exception {
    Path first = Shell.fifo(root.resolve("first"));
    Path second = Shell.fifo(root.resolve("second"));
    List<Integer> heard = new CopyOnWriteArrayList<>();
    listenTo(first);
    keeper.listen(heard::add);
    Shell.send(first, "90 3C 64");
    eventually(() -> assertThat(heard).hasSize(1));
    keeper.use(PortChoice.DEFAULT.withFile(second));
    keeper.tend();
    Shell.send(second, "90 40 64");
    eventually(() -> assertThat(heard).containsExactly(0x643C90, 0x644090));
    assertThat(collector.messages()).containsExactly("90 3C 64", "80 3C 00", "90 40 64");
  }

  @Test
  void aPortReplacedBetweenTwoRoundsIsOpenedAgain() throws Exception {
    Path fifo = Shell.fifo(root.resolve("keys"));
    listenTo(fifo);
    Files.delete(fifo);
    Shell.fifo(fifo);
    keeper.tend();
    Shell.send(fifo, "90 3C 64");
    eventually(() -> assertThat(collector.messages()).containsExactly("90 3C 64"));
  }

  @Test
  void theEndOfActiveSensingIsNoticedWithNoFurtherByte() throws Exception {
    Path fifo = Shell.fifo(root.resolve("keys"));
    listenTo(fifo);
    Shell.send(fifo, "FE 90 3C 64");
    eventually(() -> assertThat(collector.messages()).containsExactly("90 3C 64", "80 3C 00"));
  }

  @Test
  void aSerialPortRunsAtMidisSpeedPassesEveryByteAndReleasesOnHangingUp() {
    int cable = Libc.open("/dev/ptmx", Libc.O_RDWR | Libc.O_NOCTTY | Libc.O_CLOEXEC);
    assertThat(libc("unlockpt").invokeInt(new Object[] {cable})).isZero();
    listenTo(Path.of(libc("ptsname").invokeString(new Object[] {cable}, false)));
    try (Memory termios = new Memory(44)) {
      Libc.ioctl(cable, 0x802C542A, termios);
      assertThat(termios.getInt(36)).isEqualTo(31_250);
    }

    // To a terminal, these are return, XOFF, interrupt and erase.
    byte[] bytes = Shell.bytes("90 0D 13 03 7F");
    libc("write").invokeInt(new Object[] {cable, bytes, bytes.length});
    eventually(() -> assertThat(collector.messages()).containsExactly("90 0D 13", "90 03 7F"));
    Libc.close(cable);
    eventually(() -> assertThat(collector.messages()).endsWith("80 03 00", "80 0D 00"));
  }

  private List<MidiPort> cards(String name, String cable) {
    return RawPorts.ofCards(
        new PortChoice(PortChoice.Driver.RAW, name, cable, false, null, 31_250), root);
  }

  private void listenTo(Path file) {
    keeper = new PortKeeper(PortChoice.DEFAULT.withFile(file), collector.inlets, log::add);
    keeper.tend();
  }

  private Path plug(int index, String name) throws Exception {
    Files.writeString(
        Files.createDirectories(root.resolve("proc/asound")).resolve("cards"),
        " %d [Keys           ]: USB-Audio - %s\n".formatted(index, name));
    return Shell.fifo(
        Files.createDirectories(root.resolve("dev/snd")).resolve("midiC" + index + "D0"));
  }

  private static Function libc(String name) {
    return Function.getFunction(Platform.C_LIBRARY_NAME, name);
  }
}
