package sabia.song.format.musicxml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import sabia.SabiaException;
import sabia.song.draft.SongInput;

/** The order in which a score's bars are played, through repeats, endings, D.C., D.S. and coda. */
final class RepeatOrder {
  static final int MAX_BARS = 50_000;
  private static final int MAX_SIGNS = 200;

  private final List<Bar> bars;

  /** For each bar, the passes of the ending that it is under, if any. */
  private final List<Set<Integer>> endings = new ArrayList<>();

  /** For each bar under an ending, the last pass of all the endings beside it. */
  private final int[] lastPass;

  /** For each bar, its section: the bars between two repeat signs or endings. */
  final int[] sections;

  private final Set<Integer> repeated = new HashSet<>();

  RepeatOrder(List<Bar> bars) {
    this.bars = bars;
    this.lastPass = new int[bars.size()];
    this.sections = new int[bars.size()];
    Set<Integer> ending = Set.of();
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      ending = bar.opensEnding.isEmpty() && !bar.opensRepeat ? ending : bar.opensEnding;
      endings.add(ending);
      if (i > 0) {
        boolean parted =
            bar.opensRepeat || bars.get(i - 1).closesRepeat || !ending.equals(endings.get(i - 1));
        sections[i] = sections[i - 1] + (parted ? 1 : 0);
      }
      ending = bar.closesEnding || bar.closesRepeat ? Set.of() : ending;
    }
    for (int i = bars.size() - 1; i >= 0; i--) {
      int later = i + 1 < bars.size() && !bars.get(i + 1).opensRepeat ? lastPass[i + 1] : 0;
      if (bars.get(i).closesRepeat || later > 0) {
        repeated.add(sections[i]);
      }
      lastPass[i] =
          endings.get(i).isEmpty()
              ? 0
              : Math.max(Math.max(2, later), Collections.max(endings.get(i)));
    }
  }

  boolean isRepeated(int section) {
    return repeated.contains(section);
  }

  /**
   * The indexes of the bars, once through. After a D.C. or D.S. repeats are not taken.
   *
   * @param usualTimes by section, how often a repeat is played if the score does not say
   * @param extraTimes by section, how many more passes its verses need
   */
  List<Integer> order(SongInput input, IntUnaryOperator usualTimes, IntUnaryOperator extraTimes) {
    if (bars.stream().filter(bar -> !bar.signs.isEmpty()).count() > MAX_SIGNS) {
      throw input.fault(
          "has over " + MAX_SIGNS + " bars with jumps or their signs; split it into songs.");
    }
    List<Integer> order = new ArrayList<>();
    Set<Integer> taken = new HashSet<>();
    int start = 0;
    int pass = 1;
    boolean jumped = false;
    for (int i = 0, steps = 0; i < bars.size(); i++) {
      if (++steps > MAX_BARS) {
        throw tooLong(input);
      }
      Bar bar = bars.get(i);
      if (i != start && (bar.opensRepeat || (i > 0 && lastPass[i] == 0 && lastPass[i - 1] > 0))) {
        start = i;
        pass = 1;
      }
      if (lastPass[i] > 0 && !endings.get(i).contains(jumped ? lastPass[i] : pass)) {
        continue;
      }
      order.add(i);
      int times =
          lastPass[i] > 0
              ? lastPass[i]
              : (bar.times > 0 ? bar.times : usualTimes.applyAsInt(sections[i]))
                  + extraTimes.applyAsInt(sections[i]);
      if (bar.closesRepeat && !jumped && pass < times) {
        pass++;
        i = start - 1;
      } else if (jumped && bar.signs.containsKey("fine")) {
        break;
      } else if (jumped
          && bar.signs.containsKey("tocoda")
          && find("coda", bar, "tocoda", i + 1) >= 0) {
        start = find("coda", bar, "tocoda", i + 1);
        i = start - 1;
        pass = 1;
        jumped = false;
      } else if (bar.jumps() && taken.add(i)) {
        i =
            (bar.signs.containsKey("dacapo") ? 0 : Math.max(0, find("segno", bar, "dalsegno", 0)))
                - 1;
        jumped = true;
      } else if (bar.closesRepeat || bar.jumps()) {
        start = i + 1;
        pass = 1;
        jumped &= !bar.jumps();
      }
    }
    return order;
  }

  static SabiaException tooLong(SongInput input) {
    return input.fault("is over " + MAX_BARS + " bars long with its repeats; split it into songs.");
  }

  /** The bar with the sign that a jump names, else the first with such a sign, else -1. */
  private int find(String sign, Bar from, String jump, int first) {
    int found = -1;
    for (int i = bars.size() - 1; i >= first; i--) {
      String name = bars.get(i).signs.get(sign);
      if (name != null && name.equals(from.signs.get(jump))) {
        return i;
      }
      found = name == null ? found : i;
    }
    return found;
  }
}
