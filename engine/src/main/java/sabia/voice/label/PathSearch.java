package sabia.voice.label;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

/**
 * Viterbi's search for the likeliest {@link SoundPath}, with a likelihood for each sound's length.
 * It follows only the nodes near the best, so its time grows evenly with the recording's length.
 */
final class PathSearch {
  private static final double NEVER = Double.NEGATIVE_INFINITY;
  private static final double BEAM = 1000;
  private static final int MOST_OPEN_NODES = 600;

  /** Each length up to this has a cost of its own, and beyond it each frame costs the same. */
  private static final int TIMED_FRAMES = SoundFeatures.frames(0.16);

  /** What it costs to end before the words do: in silence, and in the middle of a sound. */
  private static final double STOPPED_COST = 40;

  private static final double CUT_OFF_COST = 10;

  /** Two codas and a pause may lie between a node and the next. */
  private static final int REACH = 4 * Syllable.MAX_CLUSTER + 2;

  /** The deviation of the log of a sound's length. */
  private static final double LENGTH_SPREAD = 0.4;

  private static final double LONG_CONSONANT_COST = 0.4;

  /** A node that was entered at a frame, and what came before. */
  private record Entry(int node, int frame, @Nullable Entry before) {}

  private final SoundGraph graph;
  private final FrameScores scores;
  private final BoundaryHints hints;
  private final double[][] lengthCosts = new double[SoundPart.COUNT][];
  private final Lane[] lanes;
  private final Lane start;
  private int first;
  private int end;

  private PathSearch(SoundGraph graph, FrameScores scores, BoundaryHints hints) {
    this.graph = graph;
    this.scores = scores;
    this.hints = hints;
    lanes = new Lane[graph.nodes.size()];
    graph.parts().stream().forEach(part -> lengthCosts[part] = lengthCosts(part));
    Arrays.setAll(lanes, Lane::new);
    start = new Lane(0);
    start.exit = 0;
  }

  /** The recording must have a frame. */
  static SoundPath best(SoundGraph graph, FrameScores scores, BoundaryHints hints) {
    return new PathSearch(graph, scores, hints).search();
  }

  private SoundPath search() {
    int frames = scores.sound.length();
    double floor = NEVER;
    for (int frame = 0; frame < frames; frame++) {
      floor = advance(frame, floor);
      start.exit = NEVER;
    }
    Lane best = lanes[first];
    for (int node = first; node < end; node++) {
      best = finalScore(lanes[node]) > finalScore(best) ? lanes[node] : best;
    }
    List<SoundPath.Visit> visits = new ArrayList<>();
    int to = frames;
    for (Entry entry = best.leaving; entry != null; entry = entry.before()) {
      visits.add(new SoundPath.Visit(graph.nodes.get(entry.node()), entry.frame(), to));
      to = entry.frame();
    }
    Collections.reverse(visits);
    return new SoundPath(visits, finalScore(best), graph.ends.contains(best.index));
  }

  private double finalScore(Lane lane) {
    boolean cutOff = scores.sound.vectors[scores.sound.length() - 1][SoundFeatures.LEVEL] > -25;
    return lane.exit - (graph.ends.contains(lane.index) ? 0 : cutOff ? CUT_OFF_COST : STOPPED_COST);
  }

  /** Goes backwards, so that each node sees those before it as they were a frame ago. */
  private double advance(int frame, double floor) {
    int reach = Math.min(lanes.length, end + REACH);
    int leader = first;
    double best = NEVER;
    for (int node = reach - 1; node >= first; node--) {
      lanes[node].advance(frame, floor);
      if (lanes[node].exit > best) {
        best = lanes[node].exit;
        leader = node;
      }
    }
    while (isHopeless(first, leader)) {
      lanes[first++].close();
    }
    end = reach;
    while (isHopeless(end - 1, leader)) {
      lanes[--end].close();
    }
    return best - BEAM;
  }

  private boolean isHopeless(int node, int leader) {
    return lanes[node].exit < lanes[leader].exit - BEAM
        || Math.abs(node - leader) > MOST_OPEN_NODES / 2;
  }

  /** The cost of each length, log-normal about the usual one, and then of each further frame. */
  private static double[] lengthCosts(int part) {
    Phoneme sound = SoundPart.sound(part);
    boolean endless = sound.isVowel() || sound == Phoneme.SILENCE;
    double[] costs = new double[TIMED_FRAMES + 1];
    for (int i = 0; i < TIMED_FRAMES; i++) {
      double ratio = Math.log((i + 1) * SoundFeatures.FRAME_SECONDS / SoundPart.usualSeconds(part));
      costs[i] = endless && ratio > 0 ? 0 : ratio * ratio / (2 * LENGTH_SPREAD * LENGTH_SPREAD);
    }
    costs[TIMED_FRAMES] = endless ? 0 : LONG_CONSONANT_COST;
    return costs;
  }

  /** The paths that are in one node: one for each recent frame of entry, and the best older one. */
  private final class Lane {
    final int index;

    /** The best score with which to leave, and that path. */
    double exit = NEVER;

    @Nullable Entry leaving;

    private final SoundGraph.Node node;
    private final int[] from;

    /** By frame of entry, in a ring. Each lacks the sum of all the frames' scores. */
    private double[] recent = {};

    private @Nullable Entry[] entries = {};
    private double older = NEVER;
    private @Nullable Entry olderEntry;
    private double sum;

    Lane(int index) {
      this.index = index;
      node = graph.nodes.get(index);
      from = node.from().stream().mapToInt(Integer::intValue).toArray();
    }

    void advance(int frame, double floor) {
      Lane source = start;
      double entering = NEVER;
      for (int before : from) {
        Lane lane = before < 0 ? start : lanes[before];
        if (lane.exit > entering) {
          entering = lane.exit;
          source = lane;
        }
      }
      if (recent.length == 0) {
        if (entering <= floor) {
          return;
        }
        recent = new double[TIMED_FRAMES];
        entries = new Entry[TIMED_FRAMES];
        Arrays.fill(recent, NEVER);
      }
      double[] costs = lengthCosts[node.part()];
      int slot = frame % TIMED_FRAMES;
      if (recent[slot] > older) {
        older = recent[slot];
        olderEntry = entries[slot];
      }
      older -= costs[TIMED_FRAMES];
      recent[slot] = entering - node.cost() + hints.entering(node, frame) - sum;
      entries[slot] = new Entry(index, frame, source.leaving);
      sum += scores.of(node.part(), frame) + hints.staying(node, frame);
      exit = older - costs[TIMED_FRAMES - 1];
      leaving = olderEntry;
      for (int age = 0; age < TIMED_FRAMES; age++) {
        int at = slot >= age ? slot - age : slot - age + TIMED_FRAMES;
        if (recent[at] - costs[age] > exit) {
          exit = recent[at] - costs[age];
          leaving = entries[at];
        }
      }
      exit += sum;
    }

    void close() {
      recent = new double[0];
      entries = new Entry[0];
      exit = NEVER;
      older = NEVER;
      leaving = null;
      olderEntry = null;
    }
  }
}
