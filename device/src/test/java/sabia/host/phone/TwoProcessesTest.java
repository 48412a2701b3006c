package sabia.host.phone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import sabia.MonoSignal;
import sabia.cli.TestLauncher;
import sabia.link.CommandSender;
import sabia.link.SharedMemory;
import sabia.link.SharedMemory.Word;
import sabia.link.SoundCommand;

/** What becomes of the sound, the songs and the place when either process fails. */
@Timeout(900)
class TwoProcessesTest {
  @TempDir Path home;

  private Daemon daemon;

  /** Something that befalls the host. */
  private interface Mishap {
    void befall(ProcessHandle host) throws Exception;
  }

  @AfterEach
  void stop() {
    if (daemon != null) {
      daemon.close();
    }
  }

  @Test
  void aHeldNoteHasNoGapAndNoSongIsLostWhateverBefallsTheHost() throws Exception {
    start(HeapFiller.flag(home));
    ProcessHandle sound = sound();
    daemon.midi("90 39 64");
    eventually(() -> assertThat(status("syllable")).isEqualTo(1));
    int songs = 0;
    for (Mishap mishap :
        List.<Mishap>of(
            ProcessHandle::destroyForcibly,
            host -> signal("STOP", host),
            host -> Files.createFile(home.resolve(HeapFiller.SIGNAL)),
            this::killInMidWrite)) {
      String id = add("Song " + ++songs, "[la]");
      ProcessHandle host = TestLauncher.host(daemon.process()).orElseThrow();
      mishap.befall(host);
      awaitPage(songs + 1);
      assertThat(TestLauncher.runs(host)).isFalse();
      daemon.client().get("songs/" + id).expect(200);
      assertThat(daemon.client().status()).containsEntry("step", 1).containsEntry("songId", "1");
    }
    assertThat(daemon.log()).containsOnlyOnce("ready:").contains("hangs", "OutOfMemoryError");
    assertThat(sound()).isEqualTo(sound);
    assertNoGapSinceTheKey();

    // The last song is the sixteenth, and the sound process has it too.
    daemon.midi("80 39 00 C0 0F");
    eventually(() -> assertThat(status("song")).isEqualTo("Song 4"));
    assertThat(daemon.log()).doesNotContain("bug");
  }

  @Test
  void aSoundProcessThatDiesOrHangsComesBackAtTheSameLineAndGoesOnWithItsFile() throws Exception {
    start("");
    daemon.midi("C0 01 90 15 64 15 00 90 16 64 16 00");
    daemon.sing(60);
    Object line = (int) status("step") - 1;
    assertThat(line).isNotEqualTo(0);
    for (String signal : List.of("KILL", "STOP")) {
      long bytes = Files.size(home.resolve("out.wav"));
      signal(signal, sound());
      eventually(() -> assertThat(status("syllable")).isEqualTo(0));
      assertThat(daemon.client().status())
          .containsEntry("song", "Peixe vivo")
          .containsEntry("voice", "baritone")
          .containsEntry("step", line);
      assertThat(Files.size(home.resolve("out.wav"))).isGreaterThanOrEqualTo(bytes);
      eventually(
          () ->
              assertThat(daemon.log().split("Listening to", -1))
                  .hasSize(signal.equals("KILL") ? 3 : 4));
      daemon.sing(60);
    }
  }

  @Test
  void neitherProcessOutlivesTheCommandEvenIfItIsStopped() throws Exception {
    start("");
    List<ProcessHandle> children = daemon.process().children().toList();
    daemon.stop();
    assertThat(daemon.process().exitValue()).isZero();
    assertThat(children).hasSize(2).noneMatch(TestLauncher::runs);
    for (int stopped = 0; stopped < 2; stopped++) {
      daemon.start();
      List<ProcessHandle> both =
          List.of(sound(), TestLauncher.host(daemon.process()).orElseThrow());
      signal("STOP", both.get(stopped));
      daemon.process().destroyForcibly();
      eventually(() -> assertThat(both).noneMatch(TestLauncher::runs));
    }
  }

  @Test
  void moreEditsThanTheHeapHasRoomForWaitForSilenceAndBringNoCollectionBeforeIt() throws Exception {
    start("-Xlog:gc:file=gc-%p.log");
    Path collections = home.resolve("gc-" + sound().pid() + ".log");
    String id = add("Long", "[la]");
    daemon.midi("C0 0C 90 39 64");
    eventually(() -> assertThat(status("syllable")).isEqualTo(1));
    String before = Files.readString(collections);
    SharedMemory memory = memory();
    int steps = 20_000;
    do {
      String revision = daemon.client().get("songs/" + id).field("revision");
      String text = "[la] [la] [la] [la]\n".repeat(++steps / 4) + "[li] ".repeat(steps % 4);
      daemon
          .client()
          .send("PATCH", "songs/" + id, Map.of("revision", revision, "text", text))
          .expect(200);
    } while (memory.commands.usedBytes() == 0 || memory.get(Word.ALLOCATED_KILOBYTES) < 8000);
    assertThat(collections).hasContent(before);
    assertNoGapSinceTheKey();

    int held = memory.get(Word.SONGS);
    daemon.midi("80 39 00");
    eventually(() -> assertThat(memory.get(Word.SONGS)).isNotEqualTo(held));
    eventually(() -> assertThat(memory.commands.usedBytes()).isZero());
    assertThat(Files.readString(collections).substring(before.length())).doesNotContain("Young");
    assertThat(memory.get(Word.COLLECTIONS_SOUNDING)).isZero();
  }

  @Test
  void collectionsWhileItSoundsAreCounted() throws Exception {
    start("-XX:NewSize=1m -XX:MaxNewSize=1m");
    daemon.midi("90 39 64");
    eventually(() -> assertThat(status("syllable")).isEqualTo(1));
    add("Long", "[la] [la] [la] [la]\n".repeat(10_000));
    SharedMemory memory = memory();
    eventually(() -> assertThat(memory.get(Word.COLLECTIONS_SOUNDING)).isPositive());
  }

  private void start(String javaFlags) throws Exception {
    Files.writeString(
        home.resolve("settings.yaml"),
        "playing: {style: plain}\nactions: {next-voice: key 21, next-line: key 22}");
    daemon = new Daemon(home, 0, javaFlags, List.of("--audio=file:out.wav"));
  }

  /** Leaves the ring as a kill in a write does: the first chunks of a command, and half another. */
  private void killInMidWrite(ProcessHandle host) throws Exception {
    SharedMemory memory = memory();
    signal("STOP", host);
    CommandSender sender = new CommandSender(memory.commands);
    sender.address(memory.get(Word.LIFE));
    sender.send(new SoundCommand.Say(new float[4 * memory.commands.capacity()], 1, 0), 1, 0);
    eventually(() -> assertThat(memory.commands.claim(64)).isNotNull());
    memory.commands.claim(64).putLong(-1).putLong(-1);
    host.destroyForcibly();
  }

  private void assertNoGapSinceTheKey() throws Exception {
    Path wav = home.resolve("out.wav");
    long bytes = Files.size(wav) + 4 * 48_000;
    eventually(() -> assertThat(Files.size(wav)).isGreaterThan(bytes));
    MonoSignal sound = MonoSignal.read(wav);
    double start = 0;
    while (sound.between(start, start + 0.02).rms() < 0.001) {
      start += 0.01;
    }
    double level = sound.between(start + 0.5, start + 0.7).rms();
    assertThat(level).isGreaterThan(0.01);
    for (double at = start + 0.5; at < sound.seconds() - 0.02; at += 0.005) {
      assertThat(sound.between(at, at + 0.02).rms()).as("at " + at).isGreaterThan(level / 2);
    }
  }

  private void awaitPage(int times) {
    eventually(() -> assertThat(daemon.log().split("phone page is at", -1)).hasSize(times + 1));
  }

  private String add(String title, String text) throws Exception {
    return daemon
        .client()
        .upload("songs", title + ".txt", text.getBytes(UTF_8))
        .expect(201)
        .field("id");
  }

  private Object status(String field) throws Exception {
    return daemon.client().status().get(field);
  }

  private ProcessHandle sound() {
    return TestLauncher.sound(daemon.process()).orElseThrow();
  }

  private SharedMemory memory() {
    return SharedMemory.map(Path.of("/proc/" + daemon.process().pid() + "/fd/9"));
  }

  private static void signal(String name, ProcessHandle process) throws Exception {
    assertThat(
            new ProcessBuilder("bash", "-c", "kill -" + name + " " + process.pid())
                .start()
                .waitFor())
        .isZero();
  }
}
