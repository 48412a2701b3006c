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
import sabia.voice.source.ImportLog;
import sabia.voice.source.VoiceMaterial;
import sabia.voice.source.VoiceSources;

/**
 * The user's own voices: one bank each, in the home folder, under a name that is safe as a path.
 */
public final class ImportedVoices {
  private final Folders folders;
  private final NamedFiles banks;

  public ImportedVoices(Folders folders) {
    this.folders = folders;
    banks =
        new NamedFiles(folders.home().resolve("voices"), ".sabiavoice", "voice", StockVoices.NAMES);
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
    Path file = banks.place(plain);
    LearnedStyles styles = new LearnedStyles(folders);
    StyleLearner.Result style = null;
    try {
      if (!material.performances().isEmpty()) {
        progress.accept("Learning the singer's style");
        style = styles.learn(material.performances(), info.language(), source, log);
      }
    } catch (SabiaException e) {
      log.warn("It will sing in the default style. " + e.getMessage());
    }
    StyleModel model = style == null ? null : style.model();
    Set<Phoneme> recorded =
        VoiceBuilder.build(material, TimbreCorrection::asRecorded, info, model, file, progress);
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
