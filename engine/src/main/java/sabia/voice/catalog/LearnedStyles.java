package sabia.voice.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.AtomicFile;
import sabia.files.Folders;
import sabia.files.NamedFiles;
import sabia.files.TextDecoder;
import sabia.song.read.SongReader;
import sabia.style.Style;
import sabia.style.StyleFile;
import sabia.style.StyleModel;
import sabia.style.StylePreset;
import sabia.style.learn.StyleLearner;
import sabia.voice.source.ImportLog;
import sabia.voice.source.Performance;
import sabia.voice.source.VoiceMaterial;
import sabia.voice.source.VoiceSources;

/** The user's own styles, a file each in the home folder, and every style by its name. */
public final class LearnedStyles {
  private static final List<String> PRESETS =
      Arrays.stream(StylePreset.values()).map(preset -> Style.of(preset).name()).toList();

  private final Folders folders;
  private final NamedFiles files;

  public LearnedStyles(Folders folders) {
    this.folders = folders;
    files = new NamedFiles(folders.home().resolve("styles"), ".style", "style", PRESETS);
  }

  /** The presets, and then the learned styles. */
  public List<String> names() {
    return Stream.concat(PRESETS.stream(), files.names().stream()).toList();
  }

  /** A preset or a learned style, whatever the case of its name. */
  public Style open(String name) {
    Style preset = Style.preset(name);
    if (preset != null) {
      return preset;
    }
    Path file =
        files
            .file(name)
            .orElseThrow(
                () ->
                    new SabiaException(
                        "There is no style \"%s\"; choose one of %s."
                            .formatted(name, String.join(", ", names()))));
    try (InputStream in = Files.newInputStream(file)) {
      String text = TextDecoder.decode(in.readNBytes(StyleFile.MAX_BYTES)).orElse("");
      String stored = String.valueOf(file.getFileName()).replaceAll("\\.style$", "");
      return Style.learned(stored, StyleFile.parse(file.toString(), text));
    } catch (IOException e) {
      throw new SabiaException(file + " cannot be read; check its permissions.", e);
    }
  }

  /**
   * Learns a style from a folder or a zip. Nothing is written unless it is learned.
   *
   * @return the lines of a report: what it was learned from, and what was left out
   */
  public List<String> add(
      Path source, String name, @Nullable String language, Consumer<String> progress) {
    String plain = files.checkNew(name);
    ImportLog log = new ImportLog(progress);
    VoiceMaterial sung =
        VoiceSources.performances(
            source,
            folders.home().resolve("aliases"),
            language,
            RecordingLabels.labeller(folders, language),
            log);
    if (sung.performances().isEmpty()) {
      throw new SabiaException(
          source.getFileName()
              + " has no song to learn from; give each recording a score of the same name. "
              + RecordingLabels.firstWarnings(log));
    }
    StyleLearner.Result result =
        learn(sung.performances(), language == null ? sung.language() : language, source, log);
    save(plain, result.model());
    List<String> report = new ArrayList<>(List.of(describe(plain, result)));
    report.addAll(log.warnings());
    return report;
  }

  public void remove(String name) {
    files.delete(
        files
            .file(name)
            .orElseThrow(
                () ->
                    new SabiaException(
                        "There is no learned style called \"%s\"; only learned styles can be removed."
                            .formatted(name))));
  }

  StyleLearner.Result learn(
      List<Performance> performances, String language, Path source, ImportLog log) {
    SongReader reader = new SongReader(folders);
    @Nullable String tag = language.equals("und") ? null : language;
    return StyleLearner.learn(
        performances,
        score -> reader.read(score, tag),
        "Learned from " + source.toAbsolutePath().normalize().getFileName(),
        log::warn);
  }

  /** Lets other voices sing in an imported voice's style, if its name is free. */
  void offer(String name, StyleModel model, ImportLog log) {
    try {
      save(files.checkNew(name), model);
    } catch (SabiaException e) {
      log.warn("Its style is its own alone. " + e.getMessage());
    }
  }

  static String describe(String name, StyleLearner.Result result) {
    return "The style %s was learned from %d notes, in %d songs."
        .formatted(name, result.notes(), result.songs());
  }

  private void save(String checkedName, StyleModel model) {
    Path file = files.place(checkedName);
    try {
      AtomicFile.write(file, StyleFile.text(model).getBytes(UTF_8));
    } catch (IOException e) {
      throw new SabiaException(
          "The style cannot be saved as " + file + " (" + e.getMessage() + ").", e);
    }
  }
}
