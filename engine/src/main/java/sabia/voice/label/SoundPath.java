package sabia.voice.label;

import java.util.ArrayList;
import java.util.List;

/**
 * One way through a {@link SoundGraph}, which covers every frame of a recording.
 *
 * @param score the log of its likelihood, to compare with other paths through the same frames
 * @param whole false if the recording ends before the words do
 */
record SoundPath(List<SoundPath.Visit> visits, double score, boolean whole) {
  /** The frames that are spent in a node. */
  record Visit(SoundGraph.Node node, int from, int to) {
    double startSeconds() {
      return from * SoundFeatures.FRAME_SECONDS;
    }

    double endSeconds() {
      return to * SoundFeatures.FRAME_SECONDS;
    }
  }

  List<Visit> vowels() {
    return visits.stream().filter(visit -> visit.node().sound().isVowel()).toList();
  }

  /** What lies between its pauses. */
  List<List<Visit>> phrases() {
    List<List<Visit>> phrases = new ArrayList<>();
    int first = 0;
    for (int i = 0; i <= visits.size(); i++) {
      if (i == visits.size() || visits.get(i).node().isPause()) {
        if (i > first) {
          phrases.add(visits.subList(first, i));
        }
        first = i + 1;
      }
    }
    return phrases;
  }
}
