package sabia.synth;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.sound.sampled.AudioSystem;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import sabia.files.Folders;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.Step;
import sabia.song.read.BundledSongs;
import sabia.song.read.SongReader;
import sabia.style.Style;
import sabia.voice.Voicebank;
import sabia.voice.catalog.StockVoices;

/**
 * Sings the demo song legato, a syllable every 300 ms with no rests, in blocks of 64 frames, and
 * compares the frames made per CPU second with espeak-ng's on the same words.
 */
@State(Scope.Thread)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
public class SpeedBenchmark {
  private static final int BLOCK_FRAMES = 64;
  private static final int BLOCKS_PER_NOTE = 225;
  private static final int[] CHORD = {0, -12, -8, -5, 4, 7, 12, 16};

  @Param({"alto PLAIN 1", "baritone PLAIN 1", "alto NATURAL 1", "alto NATURAL 8", "alto CHOIR 8"})
  public String voiceStyleSingers;

  private final Synthesizer synthesizer = new Synthesizer();
  private final float[] left = new float[BLOCK_FRAMES];
  private final float[] right = new float[BLOCK_FRAMES];
  private Song song;
  private int singers;
  private int transpose;

  /** CPU time rather than the clock's, so that a busy machine does not count against us. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Work {
    public long frames;
    public long cpuNanos;
  }

  @Setup
  public void prepare() {
    String[] choice = voiceStyleSingers.split(" ");
    Folders folders = Folders.of(System.getenv());
    synthesizer.assign(0, Voicebank.open(StockVoices.ensureBuilt(choice[0], folders, step -> {})));
    synthesizer.style(Style.preset(choice[1]));
    singers = Integer.parseInt(choice[2]);
    transpose = choice[0].equals("baritone") ? -12 : 0;
    song = demoSong();
  }

  @Benchmark
  public float sing(Work work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    float heard = 0;
    for (int note = 0; note < song.steps().size(); note++) {
      synthesizer.begin(0, song.steps().get(note).sounds(), 0.5f);
      for (int singer = 0; singer < singers; singer++) {
        synthesizer.sing(singer, song.melody().get(note).key() + transpose + CHORD[singer], 100);
      }
      for (int block = 0; block < BLOCKS_PER_NOTE; block++) {
        synthesizer.render(left, right, 0, BLOCK_FRAMES);
        heard += left[0] + right[0];
      }
      work.frames += BLOCKS_PER_NOTE * BLOCK_FRAMES;
    }
    work.cpuNanos += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    return heard;
  }

  public static void main(String[] arguments) throws Exception {
    var results =
        new Runner(new OptionsBuilder().include(SpeedBenchmark.class.getName()).build()).run();
    double espeak = espeakSamplesPerCpuSecond();
    System.out.printf("%nespeak-ng -w: %.1f million samples a CPU second%n", espeak / 1e6);
    for (RunResult result : results) {
      var counters = result.getSecondaryResults();
      double rate = 1e9 * counters.get("frames").getScore() / counters.get("cpuNanos").getScore();
      System.out.printf(
          "%-18s %5.2f times espeak-ng, %5.0f times real time%n",
          result.getParams().getParam("voiceStyleSingers"),
          rate / espeak,
          rate / Synthesizer.SAMPLE_RATE);
    }
  }

  private static Song demoSong() {
    SongFile file = BundledSongs.list().get(0);
    return new SongReader(Folders.of(System.getenv())).read(file.name(), file.content(), null);
  }

  /** The words are said 200 times, so that espeak-ng's start-up does not count against it. */
  private static double espeakSamplesPerCpuSecond() throws Exception {
    Path text = Files.createTempFile("words", ".txt");
    Path wav = Files.createTempFile("words", ".wav");
    try {
      Files.writeString(text, (words(demoSong().steps()) + ".\n").repeat(200));
      String timed = "TIMEFORMAT='%U %S'; LC_ALL=C; time espeak-ng -v pt-br -f \"$0\" -w \"$1\"";
      Process run =
          new ProcessBuilder("bash", "-c", timed, text.toString(), wav.toString()).start();
      String[] seconds = new String(run.getErrorStream().readAllBytes()).strip().split(" ");
      if (run.waitFor() != 0) {
        throw new IOException("espeak-ng did not run: " + String.join(" ", seconds));
      }
      return AudioSystem.getAudioFileFormat(wav.toFile()).getFrameLength()
          / (Double.parseDouble(seconds[0]) + Double.parseDouble(seconds[1]));
    } finally {
      Files.delete(text);
      Files.delete(wav);
    }
  }

  private static String words(List<Step> steps) {
    return steps.stream()
        .filter(step -> !step.hold())
        .map(
            step ->
                (step.startsWord() ? " " : "") + step.text().replace('~', ' ').replace('‿', ' '))
        .collect(Collectors.joining());
  }
}
