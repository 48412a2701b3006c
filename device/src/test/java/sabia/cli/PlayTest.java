package sabia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sabia.Eventually.eventually;

import java.io.File;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.MonoSignal;
import sabia.Shell;
import sabia.files.Folders;
import sabia.library.SongLibrary;
import sabia.voice.catalog.StockVoices;

/** The whole instrument, in processes of its own, played through a FIFO in real time. */
@Timeout(600)
class PlayTest {
  @TempDir Path folder;

  private Path fifo;
  private Process process;
  private final List<String> wrapper = new ArrayList<>();
  private final List<String> options = new ArrayList<>(List.of("--no-web"));

  @BeforeEach
  void makeFifo() throws Exception {
    fifo = Shell.fifo(folder.resolve("keys"));
  }

  @AfterEach
  void stop() throws InterruptedException {
    if (process != null) {
      TestLauncher.killAll(process);
    }
  }

  @ParameterizedTest
  @CsvSource({"file:out.wav, 4", "'file:FILE=out.wav,FORMAT=wav', 8"})
  void aBundledSongIsSungOnTheKeysPlayedAndSigtermLeavesAWholeFile(String audio, int frameBytes)
      throws Exception {
    if (audio.contains("FILE=")) {
      Shell.needsAlsa();
    }
    Files.writeString(folder.resolve("settings.yaml"), "playing:\n  style: plain\n  volme: 2\n");
    assertThat(play(audio)).contains("Ciranda", "voice alto");

    Path wav = folder.resolve("out.wav");
    awaitSound(wav, frameBytes, 0.2);
    for (int key : List.of(57, 60, 64)) {
      Shell.send(fifo, "90 %02X F8 64".formatted(key));
      awaitSound(wav, frameBytes, 0.8);
      Shell.send(fifo, "%02X 00".formatted(key));
    }
    awaitSound(wav, frameBytes, 0.8);
    process.destroy();
    assertThat(process.waitFor()).isZero();

    MonoSignal monoSignal = MonoSignal.read(wav);
    assertThat((long) monoSignal.samples().length * frameBytes)
        .isCloseTo(Files.size(wav), within(44L));
    assertThat(monoSignal.between(0, 0.1).rms()).isZero();
    assertThat(keysHeld(monoSignal)).containsExactly(57, 60, 64);
    assertThat(monoSignal.between(monoSignal.seconds() - 0.1, monoSignal.seconds()).rms())
        .isLessThan(0.0001);
    assertThat(said("err")).contains("line 3: there is no setting", "0 overflows");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | --config=typo.yaml      | line 2: there is no setting
          1 | --config=absent.yaml    | absent.yaml
          1 | --voice=tenor           | no voice "tenor"
          1 | --midi=typo.yaml        | not a MIDI port
          1 | --audio=file:no/out.wav | writable folder
          2 | --loud                  | Unknown option
          """)
  void badInputGetsOneSentenceAndLeavesNoProcess(int status, String option, String sentence)
      throws Exception {
    Files.writeString(folder.resolve("typo.yaml"), "playing:\n  pedla: sustain\n");
    process =
        TestLauncher.of(folder, wrapper, List.of("play", option))
            .directory(folder.toFile())
            .start();
    // The pipe ends only once every process that has it is gone.
    assertThat(process.getErrorStream()).asString(UTF_8).hasLineCount(1).contains(sentence);
    assertThat(process.getInputStream()).isEmpty();
    assertThat(process.waitFor()).isEqualTo(status);
  }

  @Test
  void withNoCardAndNoKeyboardItStartsAnywayAndWaits() throws Exception {
    Files.delete(fifo);
    assertThat(play("NoSuchCard")).contains("no keyboard yet", "no sound card yet");
    Shell.fifo(fifo);
    eventually(() -> assertThat(said("err")).contains("NoSuchCard", "Listening to"));
  }

  @Test
  void afterAKillItComesBackAtTheSameSongLineAndVoice() throws Exception {
    Files.writeString(
        folder.resolve("settings.yaml"), "actions: {next-voice: key 21, next-line: key 22}");
    play("file:out.wav");
    // The second song, a key, the next voice and the next line.
    Shell.send(fifo, "C0 01 90 3C 64 3C 00 15 64 15 00 16 64 16 00");
    Path recent = folder.resolve("place.recent");
    eventually(() -> assertThat(recent).content().contains("Peixe+vivo 1 0 baritone"));
    TestLauncher.killAll(process);

    assertThat(play("file:out.wav")).contains("Peixe vivo", "voice baritone");
    process.destroy();
    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("place")).content().contains("Peixe+vivo 1 0 baritone");

    options.add("--voice=alto");
    assertThat(play("file:out.wav")).contains("Peixe vivo", "voice alto");
  }

  @Test
  void aNewSongsTitleIsSpokenIfThatIsAskedFor() throws Exception {
    Files.writeString(folder.resolve("settings.yaml"), "announce: true\n");
    play("file:out.wav");
    Shell.send(fifo, "C0 01");
    awaitAnySound();
  }

  @Test
  void withADamagedSongAndVoiceAndItsNetworkPortTakenItStillSings() throws Exception {
    Folders shared = Folders.of(TestPlaces.environment(folder));
    Folders own = new Folders(folder, folder.resolve("cache/sabia"));
    Files.createDirectories(StockVoices.file("alto", own).getParent());
    for (String name : StockVoices.NAMES) {
      if (name.equals("alto")) {
        Files.writeString(StockVoices.file(name, own), "not a voice");
      } else {
        Files.copy(StockVoices.file(name, shared), StockVoices.file(name, own));
      }
    }
    new SongLibrary(shared).list();
    Files.writeString(folder.resolve("songs/1/prepared"), "not a song");
    wrapper.addAll(List.of("env", "XDG_CACHE_HOME=" + folder.resolve("cache")));
    try (ServerSocket taken = new ServerSocket(0)) {
      options.set(0, "--port=" + taken.getLocalPort());
      assertThat(play("file:out.wav")).contains("voice baritone");
      Shell.send(fifo, "C0 01 90 39 64");
      awaitAnySound();
    }
    eventually(
        () -> assertThat(said("err")).contains("Song 1 is damaged", "is not in Sabiá's format"));
  }

  @Test
  void thePlayingThreadsAreRealTimeWhereverThatIsPermitted() throws Exception {
    boolean permitted = new ProcessBuilder("chrt", "-f", "1", "true").start().waitFor() == 0;
    play("file:out.wav");
    List<String> expected =
        permitted ? List.of("VM Thread", "sabia-audio", "sabia-midi") : List.of();
    eventually(() -> assertThat(realTimeThreads()).containsExactlyInAnyOrderElementsOf(expected));
    String status =
        Files.readString(
            Path.of("/proc/" + TestLauncher.sound(process).orElseThrow().pid() + "/status"));
    assertThat(status.matches("(?s).*VmLck:\\s+\\d{5,} kB.*"))
        .isNotEqualTo(said("err").contains("cannot be locked"));
  }

  @Test
  void withNoRightToPriorityOrLockedMemoryItSaysSoOnceAndPlays() throws Exception {
    wrapper.addAll(List.of("prlimit", "--rtprio=0", "--memlock=0"));
    if (Files.getAttribute(folder, "unix:uid").equals(0)) {
      wrapper.addAll(List.of("setpriv", "--bounding-set=-sys_nice,-ipc_lock"));
    }
    play("file:out.wav");
    Shell.send(fifo, "90 39 64");
    awaitAnySound();
    assertThat(realTimeThreads()).isEmpty();
    assertThat(said("err"))
        .containsOnlyOnce("priority is not")
        .containsOnlyOnce("cannot be locked");
  }

  private void awaitAnySound() {
    eventually(
        () -> assertThat(MonoSignal.read(folder.resolve("out.wav")).rms()).isGreaterThan(0.001));
  }

  private List<String> realTimeThreads() throws IOException {
    List<String> names = new ArrayList<>();
    for (File thread :
        new File("/proc/" + TestLauncher.sound(process).orElseThrow().pid() + "/task")
            .listFiles()) {
      try {
        String[] stat =
            Files.readString(thread.toPath().resolve("stat")).split(" \\(|\\) (?=[A-Z] )");
        if (stat[2].split(" ")[38].equals("1")) {
          names.add(stat[1]);
        }
      } catch (IOException ended) {
        // Compiler threads come and go.
      }
    }
    return names;
  }

  /** Returns the line that says that it is ready. */
  private String play(String audio) throws IOException {
    List<String> command = new ArrayList<>(List.of("play", "--midi=" + fifo, "--audio=" + audio));
    command.addAll(options);
    ProcessBuilder builder =
        TestLauncher.of(folder, wrapper, command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    process = builder.start();
    eventually(() -> assertThat(said("out").endsWith("\n") || !process.isAlive()).isTrue());
    assertThat(said("out")).as(said("err")).startsWith("ready").hasLineCount(1);
    return said("out");
  }

  private String said(String stream) throws IOException {
    return Files.readString(folder.resolve(stream));
  }

  private static void awaitSound(Path wav, int frameBytes, double seconds) throws IOException {
    long size = Files.size(wav) + (long) (seconds * 48_000 * frameBytes);
    eventually(() -> assertThat(Files.size(wav)).isGreaterThan(size));
  }

  /** The keys whose pitch stays within ten cents for 150 ms, each once however long it lasts. */
  private static List<Integer> keysHeld(MonoSignal monoSignal) {
    double[] keys =
        IntStream.range(0, (int) (monoSignal.seconds() * 20) - 1)
            .mapToDouble(i -> monoSignal.between(i / 20.0, (i + 1) / 20.0).hertz())
            .map(hertz -> 69 + 12 * Math.log(hertz / 440) / Math.log(2))
            .toArray();
    List<Integer> held = new ArrayList<>();
    for (int i = 0; i + 3 <= keys.length; i++) {
      int key = (int) Math.round(keys[i]);
      boolean steady = IntStream.range(i, i + 3).allMatch(j -> Math.abs(keys[j] - key) < 0.1);
      if (steady && (held.isEmpty() || held.get(held.size() - 1) != key)) {
        held.add(key);
      }
    }
    return held;
  }
}
