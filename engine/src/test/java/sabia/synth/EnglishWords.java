package sabia.synth;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sabia.files.Folders;
import sabia.song.LyricLine;
import sabia.song.Song;
import sabia.song.Step;
import sabia.song.read.SongReader;
import sabia.voice.Voicebank;
import sabia.voice.catalog.StockVoices;

/**
 * How many of 200 sung English words Debian's pocketsphinx-en-us picks out of 1,000. A syllable
 * takes a note of 300 ms, and starts when its key goes down, as in live playing.
 */
public final class EnglishWords {
  private static final int CANDIDATES = 1000;
  private static final int SUNG = 200;
  private static final int RATE = 16_000;
  private static final int[] TUNE = {0, 2, 4, 2};

  private EnglishWords() {}

  /** Takes a stock voice, a MIDI key near its own pitch, and the seed that draws the words. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Folders folders = Folders.of(System.getenv());
    Path model =
        folders
            .debianFile("usr/share/pocketsphinx/model/en-us")
            .orElseThrow(() -> new IOException("install pocketsphinx and pocketsphinx-en-us"));
    Voicebank voice = Voicebank.open(StockVoices.ensureBuilt(arguments[0], folders, step -> {}));
    Random random = new Random(Long.parseLong(arguments[2]));
    Map<String, String> dictionary = new TreeMap<>();
    for (String row : Files.readAllLines(model.resolve("cmudict-en-us.dict"))) {
      dictionary.put(row.split(" ", 2)[0], row);
    }
    List<String> words = draw(dictionary, random);
    byte[] lyric = String.join("\n", words.subList(0, SUNG)).getBytes(UTF_8);
    Song song = new SongReader(folders).read("words.txt", lyric, "en");
    Path work = Files.createTempDirectory("words");
    try {
      for (LyricLine line : song.lines()) {
        List<Step> steps = song.steps().subList(line.firstStep(), line.endStep());
        float[] sung = sing(voice, steps, Integer.parseInt(arguments[1]), line.sourceLine());
        Files.write(work.resolve(line.sourceLine() + ".raw"), forTheRecogniser(sung, random));
      }
      Files.write(
          work.resolve("clips"), song.lines().stream().map(l -> "" + l.sourceLine()).toList());
      Files.write(work.resolve("words.dict"), words.stream().map(dictionary::get).toList());
      Files.writeString(
          work.resolve("words.jsgf"),
          "#JSGF V1.0;\ngrammar words;\npublic <word> = " + String.join(" | ", words) + ";\n");
      report(words, recognise(model, work));
    } finally {
      try (Stream<Path> files = Files.walk(work)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  /** Words of two or three vowels. Names abound there, so a word must also take -s and -ing. */
  private static List<String> draw(Map<String, String> dictionary, Random random) {
    List<String> words = new ArrayList<>();
    dictionary.forEach(
        (word, row) -> {
          long vowels = Stream.of(row.split(" ")).filter(p -> p.matches("[AEIOU][A-Z]")).count();
          if (word.matches("[a-z]+")
              && (vowels == 2 || vowels == 3)
              && dictionary.containsKey(word + "s")
              && dictionary.containsKey(word.replaceFirst("e$", "") + "ing")) {
            words.add(word);
          }
        });
    Collections.shuffle(words, random);
    return words.subList(0, CANDIDATES);
  }

  private static float[] sing(Voicebank voice, List<Step> steps, int key, int turn) {
    Synthesizer synthesizer = new Synthesizer();
    synthesizer.assign(0, voice);
    int note = Synthesizer.SAMPLE_RATE * 3 / 10;
    float[] left = new float[note * (steps.size() + 2)];
    float[] right = new float[left.length];
    for (int i = 0; i < steps.size(); i++) {
      synthesizer.begin(0, steps.get(i).sounds(), 0.5f);
      synthesizer.sing(0, key + TUNE[(turn + i) % TUNE.length], 100);
      synthesizer.render(left, right, note * (i + 1), note);
    }
    synthesizer.close(0.5f);
    synthesizer.render(left, right, left.length - note, note);
    return left;
  }

  /** At 16 kHz and a fixed peak, over faint noise, as the model never heard digital silence. */
  private static byte[] forTheRecogniser(float[] sung, Random random) {
    int step = Synthesizer.SAMPLE_RATE / RATE;
    double[] slow = new double[sung.length / step + RATE / 10];
    for (int tap = -47; tap <= 47; tap++) {
      double phase = Math.PI * tap * 0.9 / step;
      double weight = (tap == 0 ? 1 : Math.sin(phase) / phase) * (1 + Math.cos(Math.PI * tap / 48));
      for (int i = 16; i * step + tap < sung.length; i++) {
        slow[i] += weight * sung[i * step + tap];
      }
    }
    double peak =
        IntStream.range(0, slow.length).mapToDouble(i -> Math.abs(slow[i])).max().orElse(0);
    ByteBuffer bytes = ByteBuffer.allocate(2 * slow.length).order(ByteOrder.LITTLE_ENDIAN);
    for (double sample : slow) {
      bytes.putShort((short) (sample / (peak + 1e-9) * 16_000 + 30 * random.nextGaussian()));
    }
    return bytes.array();
  }

  private static List<String> recognise(Path model, Path work)
      throws IOException, InterruptedException {
    String options =
        "-dict words.dict -jsgf words.jsgf -ctl clips -hyp heard -adcin yes -cepdir . -cepext .raw"
            + " -bestpath no -remove_silence no -beam 1e-120 -pbeam 1e-120 -wbeam 1e-100";
    List<String> command =
        new ArrayList<>(List.of("pocketsphinx_batch", "-hmm", model.resolve("en-us").toString()));
    command.addAll(List.of(options.split(" ")));
    Path log = work.resolve("log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(work.toFile());
    if (builder.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor() != 0) {
      throw new IOException("pocketsphinx_batch failed:\n" + Files.readString(log));
    }
    return Files.readAllLines(work.resolve("heard"));
  }

  /** Each row is the word that was heard, then the clip's line and its score in brackets. */
  private static void report(List<String> words, List<String> rows) {
    int understood = 0;
    for (String row : rows) {
      String[] cells = row.split(" ?\\(| (?=-?\\d+\\))");
      String sung = words.get(Integer.parseInt(cells[1]) - 1);
      if (sung.equals(cells[0])) {
        understood++;
      } else {
        System.out.print(sung + ">" + cells[0] + " ");
      }
    }
    System.out.printf("%n%.1f%% of %d words understood%n", 100.0 * understood / SUNG, SUNG);
  }
}
