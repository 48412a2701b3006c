package sabia.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Restores a backup's takes. Each keeps its number, unless another take here has it. */
record BackupTakes(Path home, ZipFile zip) {
  static final Pattern FILE =
      Pattern.compile("takes/take-([0-9]{4}|[1-9][0-9]{4,7})\\.(wav|mid|txt)");

  private static final List<String> BESIDE = List.of(".mid", ".txt");

  /** Returns how many takes it added. The MIDI file and the label come with its WAV. */
  int restore(ZipEntry entry) throws IOException {
    if (!entry.getName().endsWith(".wav")) {
      return 0;
    }
    List<String> here = BackupFiles.namesIn(home, "takes", FILE);
    for (String name : here) {
      if (BackupFiles.holds(home.resolve(name), entry)) {
        return 0;
      }
    }
    String name = entry.getName();
    if (here.contains(name) || here.contains(beside(name, ".mid"))) {
      name = String.format(Locale.ROOT, "takes/take-%04d.wav", highestNumber(here) + 1);
    }
    Files.createDirectories(home.resolve("takes"));
    // Claimed at once, as the recorder does, so that a take that starts meanwhile gets another.
    Path wav = Files.createFile(home.resolve(name));
    try {
      for (String ending : BESIDE) {
        ZipEntry other = zip.getEntry(beside(entry.getName(), ending));
        if (other != null) {
          BackupFiles.extract(zip, other, home.resolve(beside(name, ending)));
        }
      }
      BackupFiles.extract(zip, entry, wav);
      return 1;
    } catch (IOException e) {
      for (String ending : BESIDE) {
        Files.deleteIfExists(home.resolve(beside(name, ending)));
      }
      Files.deleteIfExists(wav);
      throw e;
    }
  }

  private int highestNumber(List<String> here) {
    return Stream.concat(here.stream(), zip.stream().map(ZipEntry::getName))
        .filter(FILE.asMatchPredicate())
        .mapToInt(name -> Integer.parseInt(name.replaceAll("[^0-9]", "")))
        .max()
        .orElse(0);
  }

  private static String beside(String wav, String ending) {
    return wav.replace(".wav", ending);
  }
}
