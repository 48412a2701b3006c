package sabia.voice.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.AtomicFile;
import sabia.files.Folders;
import sabia.song.read.SongReader;
import sabia.voice.label.LabelText;
import sabia.voice.label.Labeller;
import sabia.voice.label.Labelling;
import sabia.voice.source.ImportLog;
import sabia.voice.source.VoiceSources;

/** Writes label files for the user's recordings, to be corrected and imported. */
public final class RecordingLabels {
  private RecordingLabels() {}

  /**
   * Labels a folder or a zip from its sound and words alone. A file that is there already may have
   * been corrected, so it is never replaced.
   *
   * @return the lines of a report: what was labelled, and what was left out
   */
  public static List<String> write(
      Folders folders,
      Path source,
      @Nullable String language,
      Path out,
      Consumer<String> progress) {
    Labeller labeller = labeller(folders, language);
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw new SabiaException(out + " is a file; name a folder for the labels.");
    }
    ImportLog log = new ImportLog(progress);
    List<Labelling> labellings =
        VoiceSources.withoutTimes(
            source,
            folders.home().resolve("aliases"),
            language,
            log,
            all -> labeller.label(all, log));
    if (labellings.isEmpty()) {
      throw new SabiaException(
          "Nothing in %s could be labelled; give each recording its lyric or score under the same name. %s"
              .formatted(source, firstWarnings(log))
              .strip());
    }
    for (Labelling labelling : labellings) {
      // A zip's names may start at the root.
      String stem = labelling.name().replaceAll("^/+|\\.[^./]*$", "");
      save(out, stem + ".lab", LabelText.htk(labelling), log);
      save(out, stem + ".TextGrid", LabelText.textGrid(labelling), log);
    }
    List<String> report = new ArrayList<>();
    report.add(
        "Recordings labelled: %d, with %d phrases and %d notes, in %s."
            .formatted(
                labellings.size(),
                labellings.stream().mapToInt(each -> each.phrases().size()).sum(),
                labellings.stream().mapToInt(each -> each.notes().size()).sum(),
                out));
    report.addAll(log.warnings());
    return report;
  }

  /** With no language, each lyric's own is taken. */
  static Labeller labeller(Folders folders, @Nullable String language) {
    if (language != null && !language.matches("[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8}){0,3}")) {
      throw new SabiaException(
          "\"" + language + "\" is not a language tag; write one such as pt-BR or ja.");
    }
    SongReader reader = new SongReader(folders);
    return new Labeller(
        StockVoices.guides(folders),
        (file, stated) -> reader.read(file, language == null ? stated : language));
  }

  /** For the sentence that says why nothing could be used. */
  static String firstWarnings(ImportLog log) {
    return String.join(" ", log.warnings().stream().limit(5).toList());
  }

  private static void save(Path out, String name, String text, ImportLog log) {
    Path file = out.resolve(name);
    try {
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        log.warn(name + " is there already, and was kept; remove it to have it written anew.");
      } else {
        AtomicFile.write(file, text.getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new SabiaException(file + " cannot be written; check its folder's permissions.", e);
    }
  }
}
