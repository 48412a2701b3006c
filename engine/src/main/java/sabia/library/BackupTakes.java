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
  static final Pattern FILE = Pattern.compile("takes/take-([0-9]{4}|[1-9][0-9]{4,7})\\.(wav|mid)");

  /** Returns how many takes it added. A MIDI file comes with its WAV. */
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
    if (here.contains(name) || here.contains(midiOf(name))) {
      name = String.format(Locale.ROOT, "takes/take-%04d.wav", highestNumber(here) + 1);
    }
    Files.createDirectories(home.resolve("takes"));
    // Claimed at once, as the recorder does, so that a take that starts meanwhile gets another.
    Path wav = Files.createFile(home.resolve(name));
    try {
      ZipEntry midi = zip.getEntry(midiOf(entry.getName()));
      if (midi != null) {
        BackupFiles.extract(zip, midi, home.resolve(midiOf(name)));
      }
      BackupFiles.extract(zip, entry, wav);
      return 1;
    } catch (IOException e) {
      Files.deleteIfExists(home.resolve(midiOf(name)));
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

  private static String midiOf(String wav) {
    return wav.replace(".wav", ".mid");
  }
}
