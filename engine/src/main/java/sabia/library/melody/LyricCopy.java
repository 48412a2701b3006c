package sabia.library.melody;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import sabia.SabiaException;
import sabia.song.LyricLine;
import sabia.song.Song;
import sabia.song.Step;
import sabia.song.read.SongReader;

/** The words of a song of any format, as a lyric. */
final class LyricCopy {
  private static final double LEAST_KEPT_SHARE = 0.7;

  private LyricCopy() {}

  /** As they are spelled, if that gives about the same syllables; else as they sound. */
  static String of(Song song, SongReader reader) {
    String spelled = text(song, word -> joined(word, Step::text, ""));
    try {
      List<String> sung = syllables(song);
      List<String> read =
          syllables(reader.read("copy.txt", spelled.getBytes(UTF_8), song.language()));
      long kept = read.stream().filter(Set.copyOf(sung)::contains).count();
      if (kept >= LEAST_KEPT_SHARE * Math.max(sung.size(), read.size())) {
        return spelled;
      }
    } catch (SabiaException notWords) {
      // PATRICIA's files, for one, have only sounds.
    }
    return text(song, word -> "[" + joined(word, step -> step.sounds().ipa(), ".") + "]");
  }

  private static String text(Song song, Function<List<Step>, String> spelling) {
    StringBuilder text = new StringBuilder();
    for (LyricLine line : song.lines()) {
      List<Step> steps =
          song.steps().subList(line.firstStep(), line.endStep()).stream()
              .filter(step -> !step.hold())
              .toList();
      text.append(line.startsStanza() && !text.isEmpty() ? "\n" : "");
      for (int first = 0, end = 1; end <= steps.size(); end++) {
        if (end == steps.size() || steps.get(end).startsWord()) {
          text.append(spelling.apply(steps.subList(first, end)))
              .append(end == steps.size() ? '\n' : ' ');
          first = end;
        }
      }
    }
    return text.toString();
  }

  private static String joined(List<Step> word, Function<Step, String> part, String between) {
    return word.stream().map(part).collect(Collectors.joining(between));
  }

  private static List<String> syllables(Song song) {
    return song.steps().stream()
        .filter(step -> !step.hold())
        .map(step -> step.sounds().ipa())
        .toList();
  }
}
