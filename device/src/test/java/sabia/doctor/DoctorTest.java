package sabia.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.SabiaException;
import sabia.Shell;
import sabia.sound.audio.Buffering;
import sabia.sound.audio.NoOutput;
import sabia.sound.audio.OutputCandidate;
import sabia.sound.gpio.Board;
import sabia.sound.gpio.Wiring;
import sabia.sound.keyboard.PortChoice;

/** On a made-up machine. The tests in systemd/qemu run the doctor on real kernels. */
class DoctorTest {
  private static final PortChoice RAW =
      new PortChoice(PortChoice.Driver.RAW, "", "", false, null, 31_250);
  private static final OutputCandidate DEFAULT =
      new OutputCandidate("default", buffering -> new NoOutput());
  private static final OutputCandidate CARD =
      new OutputCandidate(
          "hw:CARD=Box,DEV=0",
          buffering -> {
            throw new SabiaException("It did not open: plug it in.");
          });

  @TempDir Path root;

  private SystemFiles system;

  @BeforeEach
  void plugInACard() throws IOException {
    system = new SystemFiles(root);
    write("proc/asound/cards", " 1 [Box            ]: USB-Audio - Stage Box\n");
    write("proc/700/comm", "pipewire\n");
  }

  @Test
  void aCardThatASoundServerHoldsNamesTheServerAndItsCost() throws IOException {
    write("proc/asound/card1/pcm0p/sub0/status", "state: RUNNING\nowner_pid   : 700\n");
    assertThat(sound(CARD, DEFAULT))
        .contains("note  sound     Stage Box is held by pipewire", "can add 150 ms")
        .doesNotContain("FAULT");
    assertThat(sound(CARD, CARD)).startsWith("FAULT").hasLineCount(1);
  }

  @Test
  void aCardThatSabiaHoldsIsWellAndItsBufferIsTold() throws IOException {
    play(70);
    write("proc/asound/card1/pcm0p/sub0/status", "state: RUNNING\nowner_pid   : 502\n");
    write(
        "proc/asound/card1/pcm0p/sub0/hw_params",
        "rate: 48000 (48000/1)\nperiod_size: 64\nbuffer_size: 128\n");
    assertThat(sound(CARD, DEFAULT))
        .startsWith("ok")
        .endsWith("48000 Hz, periods of 64 frames, a buffer of 2.7 ms.");
  }

  @Test
  void noOutputAtAllIsAFault() {
    assertThat(sound(CARD)).isEqualTo("FAULT sound     It did not open: plug it in.");
  }

  @Test
  void aKeyboardIsAFaultWhileItIsMissingOrAnotherProgramReadsIt() throws IOException {
    assertThat(keys(RAW)).startsWith("FAULT").contains("plug one in");
    write("dev/snd/midiC1D0", "");
    write("proc/asound/card1/midi0", "Output 0\n  Owner PID    : 700\nInput 0\n");
    assertThat(keys(RAW)).isEqualTo("ok    keyboard  Stage Box.");
    write("proc/asound/card1/midi0", "Output 0\nInput 0\n  Owner PID    : 700\n");
    assertThat(keys(RAW)).startsWith("FAULT").contains("held by pipewire");
    play(0);
    write("proc/asound/card1/midi0", "Input 0\n  Owner PID    : 502\n");
    assertThat(keys(RAW)).startsWith("ok").contains("Sabiá is reading");
  }

  @Test
  void aCableThatIsChosenAndMissingIsNamed() throws IOException {
    write("dev/snd/midiC1D0", "");
    assertThat(keys(new PortChoice(PortChoice.Driver.RAW, "", "99", false, null, 31_250)))
        .startsWith("FAULT")
        .contains("with a cable 99", "change midi in the settings");
  }

  @Test
  void aSerialPortThatIsTheConsoleIsAFault() throws Exception {
    Path port =
        Files.createSymbolicLink(root.resolve("serial0"), Shell.fifo(root.resolve("ttyS0")));
    assertThat(keys(RAW.withFile(port))).startsWith("ok");
    write("proc/consoles", "tty1     -WU (EC p  )    4:1\nttyS0    -W- (E  p a)  204:64\n");
    assertThat(keys(RAW.withFile(port))).startsWith("FAULT").contains("raspi-config");
  }

  @Test
  void priorityIsThatOfThePlayingThreadOrElseWhatThisUserMayHave() throws IOException {
    write(
        "proc/self/limits",
        "Max locked memory   8388608   8388608   bytes\nMax realtime priority     0    0\n");
    assertThat(timing()).contains("note  priority", "rtprio 95", "note  memory");
    play(70);
    assertThat(timing()).contains("real-time priority 70.", "ok    memory");
    play(0);
    assertThat(timing()).contains("runs at ordinary priority");
  }

  @Test
  void whatThePlayingJavaLacksIsNamed() throws IOException {
    play(70);
    write("proc/500/task/501/cmdline", "java\0-XX:+UseSerialGC\0");
    assertThat(timing()).contains("no class-data archive");
    write("proc/500/task/501/cmdline", "java\0-XX:SharedArchiveFile=a\0");
    assertThat(timing()).doesNotContain("note");
  }

  @Test
  void aSlowGovernorAndAWeakSupplyAreNamed() throws IOException {
    write("sys/devices/system/cpu/cpufreq/policy0/scaling_governor", "performance\n");
    write("sys/class/hwmon/hwmon1/name", "rpi_volt\n");
    write("sys/class/hwmon/hwmon1/in0_lcrit_alarm", "0\n");
    assertThat(timing()).contains("ok    governor", "ok    power");
    write("sys/devices/system/cpu/cpufreq/policy4/scaling_governor", "ondemand\n");
    write("sys/class/hwmon/hwmon1/in0_lcrit_alarm", "1\n");
    assertThat(timing()).contains("Under ondemand", "sabia-governor", "FAULT power");
  }

  @Test
  void missingGpioIsAFaultOnlyOnAPiThatUsesIt() throws IOException {
    Board board = new Board(root);
    assertThat(lines(new PinsCheck(board).run(Wiring.DEFAULT))).startsWith("ok");
    write("proc/device-tree/model", "Raspberry Pi 5 Model B\0");
    assertThat(lines(new PinsCheck(board).run(Wiring.DEFAULT)))
        .startsWith("FAULT")
        .contains("gpiochip");
    assertThat(lines(new PinsCheck(board).run(Wiring.NOTHING))).startsWith("ok");
  }

  @Test
  void theDelayIsTheDriversAndAMixerInTheWayIsNamed() throws IOException {
    play(70);
    String stream = "proc/asound/card1/pcm0p/sub0/";
    String sizes = "rate: 48000 (48000/1)\nperiod_size: 64\nbuffer_size: 128\n";
    write(stream + "status", "owner_pid   : 502\ndelay       : 200\navail       : 40\n");
    write(stream + "hw_params", "access: RW_INTERLEAVED\n" + sizes);
    assertThat(sound(CARD)).startsWith("ok").endsWith("a delay of 5.0 ms.");
    write(stream + "hw_params", "access: MMAP_INTERLEAVED\n" + sizes);
    assertThat(sound(CARD)).startsWith("note").contains("Stage Box", "through ALSA's mixer");
  }

  @Test
  void aSoundBoardsPinsAreKnown() throws IOException {
    PinsCheck check = new PinsCheck(new Board(root));
    write("proc/device-tree/model", "Raspberry Pi 4 Model B\0");
    assertThat(lines(check.run(Wiring.DEFAULT))).doesNotContain("note");
    write("proc/device-tree/soc/sound/compatible", "hifiberry,hifiberry-dac\0");
    assertThat(lines(check.run(Wiring.DEFAULT)))
        .contains("The LED is off", "GPIO 26 is the shutdown of a HiFiBerry MiniAmp")
        .doesNotContain("GPIO 16 is");
    assertThat(lines(check.run(led(16)))).contains("note  gpio      GPIO 16 is the mute of a");
    assertThat(lines(check.run(led(19)))).contains("FAULT gpio      GPIO 19 carries");
    write("proc/device-tree/soc/sound/compatible", "iqaudio,iqaudio-dac\0");
    assertThat(lines(check.run(led(22)))).contains("FAULT gpio      GPIO 22 is the mute");
  }

  @Test
  void anOverlayThatWouldForgetSongsIsNamed() throws IOException {
    write("proc/mounts", "/dev/sda2 / ext4 rw 0 0\n");
    assertThat(Doctor.overlay(system)).isEmpty();
    String overlay = "overlayroot / overlay rw 0 0\n";
    write("proc/mounts", overlay + "overlayroot /var/lib/sabia overlay rw 0 0\n");
    assertThat(Doctor.overlay(system).orElseThrow().line()).contains("will be forgotten");
    write("proc/mounts", overlay + "/dev/sda2 /var/lib/sabia ext4 rw,relatime 0 0\n");
    assertThat(Doctor.overlay(system).orElseThrow().line()).startsWith("ok");
  }

  private static Wiring led(int pin) {
    return new Wiring(List.of(), null, pin, /* ledIsNamed= */ true);
  }

  /** Process 500 is Sabiá; its thread 501 makes the sound, and 502 opens the devices. */
  private void play(int priority) throws IOException {
    write("proc/502/status", "Name:\tsabia-cards\nTgid:\t500\n");
    write("proc/500/task/501/comm", "sabia-audio\n");
    write(
        "proc/500/task/501/stat", "501 (sabia-audio) S" + " 9".repeat(36) + " " + priority + " 1");
    write("proc/500/task/501/limits", "Max locked memory   unlimited   unlimited   bytes\n");
  }

  private String sound(OutputCandidate... outlets) {
    return lines(new SoundCheck(system).run(List.of(outlets), Buffering.DEFAULT));
  }

  private String keys(PortChoice choice) {
    return lines(new KeysCheck(system).run(choice));
  }

  private String timing() {
    return lines(new TimingCheck(system).run());
  }

  private static String lines(List<Finding> findings) {
    return findings.stream().map(Finding::line).collect(Collectors.joining("\n"));
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text);
  }
}
