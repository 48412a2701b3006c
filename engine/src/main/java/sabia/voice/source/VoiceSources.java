package sabia.voice.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;

/** Every way to get the material for a voice. */
public final class VoiceSources {
  private VoiceSources() {}

  /**
   * Reads a user's folder, zip or file, whichever kind it is.
   *
   * @param tables the folder of the user's own tables of sound names
   * @param colour the one to take if it is an UTAU bank; nothing else has colours
   */
  public static VoiceMaterial read(
      Path path,
      Path tables,
      @Nullable String language,
      @Nullable String colour,
      LabelFinder finder,
      ImportLog log) {
    VoiceSource colourless =
        (tree, aliasTables, told) -> {
          throw new SabiaException(path.getFileName() + " is no UTAU bank; name no colour.");
        };
    List<VoiceSource> kinds =
        colour == null
            ? List.of(new UtauSource(null), new LabelledSource(finder), new FestivalSource(1))
            : List.of(new UtauSource(colour), colourless);
    return read(path, kinds, new AliasTables(tables, language), log);
  }

  /** Reads only how a folder's or a zip's scores were sung, and keeps none of its sound. */
  public static VoiceMaterial performances(
      Path path, Path tables, @Nullable String language, LabelFinder finder, ImportLog log) {
    AliasTables aliasTables = new AliasTables(tables, language);
    return withFiles(
        path,
        tree -> {
          LabelledCorpus corpus = new LabelledCorpus(tree, aliasTables, log);
          List<Performance> found = corpus.read(finder, (sound, labels) -> {});
          return new VoiceMaterial(List.of(), corpus.language(), "", "", found);
        });
  }

  /**
   * Hands over each recording of a folder or a zip that has words, whatever times its labels have.
   */
  public static <T> T withoutTimes(
      Path path,
      Path tables,
      @Nullable String language,
      ImportLog log,
      Function<List<LabelFinder.Unlabelled>, T> use) {
    AliasTables aliasTables = new AliasTables(tables, language);
    return withFiles(
        path, tree -> use.apply(new LabelledCorpus(tree, aliasTables, log).withoutTimes()));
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
    return withFiles(
            path,
            tree ->
                kinds.stream()
                    .map(kind -> kind.read(tree, aliasTables, log))
                    .filter(Optional::isPresent)
                    .map(Optional::get)
                    .findFirst())
        .orElseThrow(
            () ->
                new SabiaException(
                    path.getFileName()
                        + " holds no voice; import an UTAU bank with an oto.ini, recordings with lyrics, scores or"
                        + " labels of the same names, or a Festival .group file."));
  }

  private static <T> T withFiles(Path path, Function<FileTree, T> use) {
    if (!Files.isDirectory(path) && !Files.isRegularFile(path)) {
      throw new SabiaException("There is no file or folder " + path + "; check its name.");
    }
    try (FileTree tree = new FileTree()) {
      tree.fill(path);
      return use.apply(tree);
    } catch (IOException | FileTree.TooLarge e) {
      throw new SabiaException(
          path.getFileName() + " cannot be imported: " + e.getMessage() + ".", e);
    }
  }
}
