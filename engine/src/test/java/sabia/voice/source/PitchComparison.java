package sabia.voice.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Compares the pitch tracker with Praat's, on every WAV file under the folder that is given. */
public final class PitchComparison {
  private static final String SCRIPT =
      """
      form Pitch
        sentence file
      endform
      Read from file: file$
      To Pitch: 0.01, 60, 1100
      frames = Get number of frames
      for frame to frames
        hertz = Get value in frame: frame, "Hertz"
        time = Get time from frame number: frame
        if hertz <> undefined
          appendInfoLine: time, " ", hertz
        endif
      endfor
      """;

  private PitchComparison() {}

  public static void main(String[] arguments) throws IOException {
    Path script = Files.writeString(Files.createTempFile("pitch", ".praat"), SCRIPT);
    script.toFile().deleteOnExit();
    List<Path> wavs;
    try (Stream<Path> files = Files.walk(Path.of(arguments[0]).toAbsolutePath())) {
      wavs = files.filter(file -> file.toString().endsWith(".wav")).toList();
    }
    int voiced = 0;
    int missed = 0;
    int off = 0;
    for (Path wav : wavs) {
      PitchTrack ours = PitchedSound.read(wav.toString(), Files.readAllBytes(wav)).pitch();
      Process praat =
          new ProcessBuilder("praat", "--run", script.toString(), wav.toString()).start();
      for (String line : praat.inputReader().lines().toList()) {
        double time = Double.parseDouble(line.split(" ")[0]);
        double hertz = ours.hertzAt(time);
        voiced++;
        if (hertz == 0) {
          missed++;
        } else if (Math.abs(
                1200 * Math.log(hertz / Double.parseDouble(line.split(" ")[1])) / Math.log(2))
            > 50) {
          off++;
        }
      }
    }
    System.out.printf(
        "%d files, %d frames voiced by Praat: %.2f%% off by over 50 cents, %.2f%% more called unvoiced%n",
        wavs.size(), voiced, 100.0 * off / voiced, 100.0 * missed / voiced);
  }
}
