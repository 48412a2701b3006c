package sabia.voice.label;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.Step;

/**
 * The ways in which some words may be sung: their sounds in order, with pauses that may be left
 * out.
 */
final class SoundGraph {
  /**
   * One {@link SoundPart} in its place.
   *
   * @param step the song's step, or the number of the sound if there is no song
   * @param from the nodes that may come before it, all earlier; -1 is the start
   * @param holds whether it goes on with the vowel before it
   */
  record Node(int part, int step, List<Integer> from, double cost, boolean holds) {
    Phoneme sound() {
      return SoundPart.sound(part);
    }

    boolean isPause() {
      return part == SoundPart.QUIET;
    }

    /** Whether it starts a label of its own. */
    boolean startsSound() {
      return !holds && !SoundPart.isSecond(part);
    }
  }

  private static final double PAUSE_COST = 4;
  private static final double PAUSE_IN_WORD_COST = 6;

  final List<Node> nodes = new ArrayList<>();

  /** A note for each step; empty if they are not known. */
  final List<MelodyNote> melody;

  /** The nodes after which all has been sung, and on which the next one to be added follows. */
  List<Integer> ends = List.of(-1);

  private SoundGraph(List<MelodyNote> melody) {
    this.melody = melody;
    mayPause(ends, 0, 0);
  }

  /** Without a melody, nothing tells where a hold starts, so it has no node. */
  static SoundGraph of(Song song) {
    SoundGraph graph = new SoundGraph(song.melody());
    List<Step> steps = song.steps();
    BitSet lineEnds = new BitSet();
    song.lines().forEach(line -> lineEnds.set(line.endStep()));
    for (int i = 0; i < steps.size(); i++) {
      Syllable sounds = steps.get(i).sounds();
      boolean hold = i > 0 && steps.get(i).hold();
      if (!hold) {
        graph.add(sounds.onset(), i);
        graph.add(List.of(sounds.vowel()), i);
      } else if (!song.melody().isEmpty()) {
        graph.ends = graph.node(SoundPart.first(sounds.vowel()), i, graph.ends, 0, true);
      }
      boolean last = lineEnds.get(i + 1);
      if (i + 1 == steps.size() || !steps.get(i + 1).hold()) {
        double cost = last ? 0 : steps.get(i + 1).startsWord() ? PAUSE_COST : PAUSE_IN_WORD_COST;
        graph.close(sounds, i, cost);
      } else if (!song.melody().isEmpty()) {
        graph.mayPause(graph.ends, i, PAUSE_IN_WORD_COST);
      }
    }
    return graph;
  }

  /** Sounds with no words, so a pause may follow any of them. */
  static SoundGraph of(List<Phoneme> sounds) {
    SoundGraph graph = new SoundGraph(List.of());
    for (int i = 0; i < sounds.size(); i++) {
      if (sounds.get(i) != Phoneme.SILENCE) {
        graph.add(List.of(sounds.get(i)), i);
        boolean marked = i + 1 == sounds.size() || sounds.get(i + 1) == Phoneme.SILENCE;
        graph.mayPause(graph.ends, i, marked ? 0 : PAUSE_IN_WORD_COST);
      }
    }
    return graph;
  }

  BitSet parts() {
    BitSet parts = new BitSet();
    nodes.forEach(node -> parts.set(node.part()));
    parts.set(SoundPart.BREATH);
    return parts;
  }

  /** The sound of each node that starts one, pauses aside. */
  List<Phoneme> sounds() {
    return nodes.stream()
        .filter(node -> node.startsSound() && !node.isPause())
        .map(Node::sound)
        .toList();
  }

  /** A syllable ends in its coda before a pause, and may end in its linked coda otherwise. */
  private void close(Syllable sounds, int step, double pauseCost) {
    List<Integer> vowel = ends;
    List<Integer> linked = List.of();
    if (!sounds.linkedCoda().equals(sounds.coda())) {
      add(sounds.linkedCoda(), step);
      linked = ends;
      ends = vowel;
    }
    add(sounds.coda(), step);
    mayPause(ends, step, pauseCost);
    ends = joined(ends, linked);
  }

  private void add(List<Phoneme> sounds, int step) {
    for (Phoneme sound : sounds) {
      ends = node(SoundPart.first(sound), step, ends, 0, false);
      if (sound.isStop()) {
        ends = node(SoundPart.second(sound), step, ends, 0, false);
      }
    }
  }

  private void mayPause(List<Integer> after, int step, double cost) {
    ends = joined(after, node(SoundPart.QUIET, step, after, cost, false));
  }

  private List<Integer> node(int part, int step, List<Integer> from, double cost, boolean holds) {
    nodes.add(new Node(part, step, from, cost, holds));
    return List.of(nodes.size() - 1);
  }

  private static List<Integer> joined(List<Integer> some, List<Integer> more) {
    return Stream.concat(some.stream(), more.stream()).distinct().toList();
  }
}
