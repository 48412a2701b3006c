package sabia.voice.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.files.NamedFiles;
import sabia.phonetics.Phoneme;
import sabia.style.StyleModel;
import sabia.style.learn.StyleLearner;
import sabia.voice.VoiceInfo;
import sabia.voice.Voicebank;
import sabia.voice.builder.CoverageReport;
import sabia.voice.builder.TimbreCorrection;
import sabia.voice.builder.VoiceBuilder;
import sabia.voice.label.Labeller;
import sabia.voice.source.ImportLog;
import sabia.voice.source.VoiceMaterial;
import sabia.voice.source.VoiceSources;

/**
 * The user's own voices: one bank each, in the home folder, under a name that is safe as a path.
 */
public final class ImportedVoices {
  private static final String ENDING = ".sabiavoice";

  private final Folders folders;
  private final NamedFiles banks;

  public ImportedVoices(Folders folders) {
    this.folders = folders;
    banks = new NamedFiles(folders.home().resolve("voices"), ENDING, "voice", StockVoices.NAMES);
  }

  /** In alphabetical order. */
  public List<String> names() {
    return banks.names();
  }

  /** The bank of an imported voice, whatever the case of its name. */
  public Optional<Path> file(String name) {
    return banks.file(name);
  }

  /** Refuses a name that is unsafe or taken, and returns it as it will be stored. */
  public String checkNew(String name) {
    return banks.checkNew(name);
  }

  /**
   * Builds a voice from a folder, a zip or a file. Nothing is written until all of it is built, and
   * interrupting the thread cancels it.
   *
   * @return the lines of a report: what the voice covers and lacks, and what was skipped
   */
  public List<String> add(
      Path source, String name, @Nullable String language, Consumer<String> progress) {
    return add(source, name, language, null, progress);
  }

  /** The same, with the colour to take if it is an UTAU bank. */
  public List<String> add(
      Path source,
      String name,
      @Nullable String language,
      @Nullable String colour,
      Consumer<String> progress) {
    return build(source, checkNew(name), language, colour, progress);
  }

  /** As {@link #add}, but over any voice of that name, which stays until the new one is whole. */
  public List<String> replace(Path source, String name, Consumer<String> progress) {
    String plain =
        file(name)
            .map(old -> String.valueOf(old.getFileName()).replace(ENDING, ""))
            .orElseGet(() -> checkNew(name));
    return build(source, plain, null, null, progress);
  }

  private List<String> build(
      Path source,
      String plain,
      @Nullable String language,
      @Nullable String colour,
      Consumer<String> progress) {
    Labeller labeller = RecordingLabels.labeller(folders, language);
    ImportLog log = new ImportLog(progress);
    VoiceMaterial material =
        VoiceSources.read(
            source, folders.home().resolve("aliases"), language, colour, labeller, log);
    if (material.layers().stream().allMatch(layer -> Double.isNaN(layer.key()))
        && !log.warnings().isEmpty()) {
      throw new SabiaException(
          "Nothing in "
              + source.getFileName()
              + " could be used: "
              + RecordingLabels.firstWarnings(log));
    }
    VoiceInfo info =
        VoiceBuilder.describe(plain, language == null ? material.language() : language, material);
    Path file = banks.place(plain);
    LearnedStyles styles = new LearnedStyles(folders);
    StyleLearner.Result style = null;
    try {
      if (!material.performances().isEmpty()) {
        log.tell("Learning the singer's style");
        style = styles.learn(material.performances(), info.language(), source, log);
      }
    } catch (SabiaException e) {
      log.warn("It will sing in the default style. " + e.getMessage());
    }
    StyleModel model = style == null ? null : style.model();
    Set<Phoneme> recorded =
        VoiceBuilder.build(material, TimbreCorrection::asRecorded, info, model, file, log::tell);
    List<String> report =
        new ArrayList<>(CoverageReport.of(Voicebank.open(file), material, recorded));
    if (style != null) {
      report.add(LearnedStyles.describe(plain, style));
      styles.offer(plain, style.model(), log);
    }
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
    banks.delete(file);
  }
}
