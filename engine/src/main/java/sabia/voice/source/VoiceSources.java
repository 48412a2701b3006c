package sabia.voice.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;

/** Every way to get the material for a voice. */
public final class VoiceSources {
  private VoiceSources() {}

  /**
   * Reads a user's folder, zip or file, whichever kind it is.
   *
   * @param tables the folder of the user's own tables of sound names
   */
  public static VoiceMaterial read(
      Path path, Path tables, @Nullable String language, ImportLog log) {
    return read(path, tables, language, null, log);
  }

  /** The same, with the colour to take if it is an UTAU bank. Nothing else has colours. */
  public static VoiceMaterial read(
      Path path, Path tables, @Nullable String language, @Nullable String colour, ImportLog log) {
    VoiceSource colourless =
        (tree, aliasTables, told) -> {
          throw new SabiaException(path.getFileName() + " is no UTAU bank; name no colour.");
        };
    List<VoiceSource> kinds =
        colour == null
            ? List.of(new UtauSource(null), new LabelledSource(), new FestivalSource(1))
            : List.of(new UtauSource(colour), colourless);
    return read(path, kinds, new AliasTables(tables, language), log);
  }

  /** Reads only how a folder's or a zip's scores were sung, and keeps none of its sound. */
  public static VoiceMaterial performances(Path path, Path tables, ImportLog log) {
    VoiceSource sung =
        (tree, aliasTables, told) -> {
          LabelledCorpus corpus = new LabelledCorpus(tree, aliasTables, told);
          List<Performance> found = corpus.read((sound, labels) -> {});
          return Optional.of(new VoiceMaterial(List.of(), corpus.language(), "", "", found));
        };
    return read(path, List.of(sung), new AliasTables(tables, null), log);
  }

  /** A Festival diphone file, played at a speed: below 1, the speaker's vocal tract grows. */
  public static VoiceMaterial festival(Path group, double speed, ImportLog log) {
    return read(group, List.of(new FestivalSource(speed)), new AliasTables(null, null), log);
  }

  /** One speaker of gcin-voice, whose files all have the given name. */
  public static VoiceMaterial gcin(Path folder, String fileName, ImportLog log) {
    return read(folder, List.of(new GcinSource(fileName)), new AliasTables(null, null), log);
  }

  /** Needs no recordings. */
  public static VoiceMaterial formants() {
    return FormantSpeaker.material();
  }

  private static VoiceMaterial read(
      Path path, List<VoiceSource> kinds, AliasTables aliasTables, ImportLog log) {
    if (!Files.isDirectory(path) && !Files.isRegularFile(path)) {
      throw new SabiaException("There is no file or folder " + path + "; check its name.");
    }
    try (FileTree tree = new FileTree()) {
      tree.fill(path);
      for (VoiceSource kind : kinds) {
        Optional<VoiceMaterial> material = kind.read(tree, aliasTables, log);
        if (material.isPresent()) {
          return material.get();
        }
      }
    } catch (IOException | FileTree.TooLarge e) {
      throw new SabiaException(
          path.getFileName() + " cannot be imported: " + e.getMessage() + ".", e);
    }
    throw new SabiaException(
        path.getFileName()
            + " holds no voice; import an UTAU bank with an oto.ini, WAV or FLAC files beside .lab or"
            + " .TextGrid labels, or a Festival .group file.");
  }
}
