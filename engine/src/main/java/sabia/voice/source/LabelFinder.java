package sabia.voice.source;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sabia.audiofile.MonoSound;
import sabia.phonetics.Phoneme;
import sabia.song.SongFile;

/** Finds the labels of recordings that came with only their words. */
@FunctionalInterface
public interface LabelFinder {
  /**
   * A recording and its words. Its files are read when they are asked for, which may throw a {@link
   * sabia.SabiaException}.
   *
   * @param lyric a lyric or a score; nothing if its sounds are given instead
   * @param language what its folder says that it is in
   */
  record Unlabelled(
      String name,
      Supplier<MonoSound> sound,
      Supplier<Optional<SongFile>> lyric,
      List<Phoneme> sounds,
      @Nullable String language) {}

  /** The labels by each recording's name, and the language of most lyrics, if there were any. */
  record Found(Map<String, List<LabelledPhoneme>> labels, @Nullable String language) {}

  /** A recording that cannot be labelled is warned of and left out. */
  Found find(List<Unlabelled> recordings, ImportLog log);
}
