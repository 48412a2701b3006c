package sabia.voice.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.AtomicFile;
import sabia.files.Folders;
import sabia.phonetics.Phoneme;
import sabia.voice.VoiceInfo;
import sabia.voice.Voicebank;
import sabia.voice.builder.CoverageReport;
import sabia.voice.builder.TimbreCorrection;
import sabia.voice.builder.VoiceBuilder;
import sabia.voice.source.ImportLog;
import sabia.voice.source.VoiceMaterial;
import sabia.voice.source.VoiceSources;

/**
 * The user's own voices: one bank each, in the home folder, under a name that is safe as a path.
 */
public final class ImportedVoices {
  private static final String EXTENSION = ".sabiavoice";
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_ -]{0,39}");

  private final Folders folders;
  private final Path folder;

  public ImportedVoices(Folders folders) {
    this.folders = folders;
    this.folder = folders.home().resolve("voices");
  }

  /** In alphabetical order. */
  public List<String> names() {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.endsWith(EXTENSION))
          .map(name -> name.substring(0, name.length() - EXTENSION.length()))
          .filter(name -> NAME.matcher(name).matches() && !StockVoices.NAMES.contains(name))
          .sorted(String.CASE_INSENSITIVE_ORDER)
          .toList();
    } catch (IOException e) {
      throw new SabiaException(
          "The folder " + folder + " cannot be read; check its permissions.", e);
    }
  }

  /** The bank of an imported voice, whatever the case of its name. */
  public Optional<Path> file(String name) {
    return names().stream()
        .filter(plain(name)::equalsIgnoreCase)
        .findFirst()
        .map(known -> folder.resolve(known + EXTENSION));
  }

  /** Refuses a name that is unsafe or taken, and returns it as it will be stored. */
  public String checkNew(String name) {
    String plain = plain(name);
    if (!NAME.matcher(plain).matches()) {
      throw new SabiaException(
          "A voice's name has 1 to 40 letters, digits, spaces, - or _; choose another.");
    }
    if (StockVoices.NAMES.stream().anyMatch(plain::equalsIgnoreCase) || file(plain).isPresent()) {
      throw new SabiaException(
          "There is already a voice called " + plain + "; choose another name.");
    }
    return plain;
  }

  /**
   * Builds a voice from a folder, a zip or a file. Nothing is written until all of it is built.
   *
   * @return the lines of a report: what the voice covers and lacks, and what was skipped
   */
  public List<String> add(
      Path source, String name, @Nullable String language, Consumer<String> progress) {
    String plain = checkNew(name);
    if (language != null && !language.matches("[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8}){0,3}")) {
      throw new SabiaException(
          "\"" + language + "\" is not a language tag; write one such as pt-BR or ja.");
    }
    ImportLog log = new ImportLog(progress);
    VoiceMaterial material =
        VoiceSources.read(source, folders.home().resolve("aliases"), language, log);
    if (material.layers().stream().allMatch(layer -> Double.isNaN(layer.key()))
        && !log.warnings().isEmpty()) {
      throw new SabiaException(
          "Nothing in " + source.getFileName() + " could be used: " + log.warnings().get(0));
    }
    VoiceInfo info =
        VoiceBuilder.describe(plain, language == null ? material.language() : language, material);
    Path file = folder.resolve(plain + EXTENSION);
    Set<Phoneme> recorded =
        VoiceBuilder.build(material, TimbreCorrection::asRecorded, info, file, progress);
    List<String> report =
        new ArrayList<>(CoverageReport.of(Voicebank.open(file), material, recorded));
    report.addAll(log.warnings());
    return report;
  }

  public void remove(String name) {
    Path file =
        file(name)
            .orElseThrow(
                () ->
                    new SabiaException(
                        "There is no imported voice called \""
                            + name
                            + "\"; only imported voices can be removed."));
    try {
      Files.delete(file);
      AtomicFile.syncFolder(folder);
    } catch (IOException e) {
      throw new SabiaException(file + " cannot be removed; check its permissions.", e);
    }
  }

  private static String plain(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
  }
}
