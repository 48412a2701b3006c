package sabia.song.format.musicxml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import sabia.midi.TempoMap;
import sabia.song.draft.SongInput;

/** A score unrolled: each bar as often as its repeats and verses ask, at its time. */
final class UnrolledScore {
  /**
   * One playing of a bar.
   *
   * @param visit how often the bar was played before
   * @param round how often the whole piece was played before
   */
  record Visit(int bar, int section, double beat, int visit, int round) {}

  private static final int MAX_VERSES = 30;
  private static final int MAX_TEMPOS = 200_000;

  final List<Visit> visits = new ArrayList<>();
  final TempoMap clock;
  final double seconds;
  private int rounds = 1;

  /** Takes the number of verses in each bar. */
  UnrolledScore(SongInput input, List<Bar> bars, RepeatOrder repeatOrder, int[] verses) {
    Map<Integer, Integer> bySection = new HashMap<>();
    for (int bar = 0; bar < verses.length; bar++) {
      bySection.merge(repeatOrder.sections[bar], verses[bar], Math::max);
    }
    if (bySection.values().stream().anyMatch(count -> count > MAX_VERSES)) {
      throw input.fault("has over " + MAX_VERSES + " verses; split it into songs.");
    }
    // Verses that all lie inside repeats are sung by those; others take the whole piece again.
    boolean inRepeats =
        bySection.entrySet().stream()
            .allMatch(
                section -> section.getValue() < 2 || repeatOrder.isRepeated(section.getKey()));
    IntUnaryOperator usualTimes =
        section -> inRepeats ? Math.max(2, bySection.getOrDefault(section, 0)) : 2;
    List<Integer> order = repeatOrder.order(input, usualTimes, section -> 0);
    int[] counts = counts(order, bars.size());
    Map<Integer, Integer> unsung = new HashMap<>();
    order.forEach(
        bar ->
            unsung.merge(
                repeatOrder.sections[bar], Math.max(0, verses[bar] - counts[bar]), Math::max));
    order =
        inRepeats
            ? repeatOrder.order(input, usualTimes, section -> unsung.getOrDefault(section, 0))
            : order;
    int[] plays = counts(order, bars.size());
    order.forEach(bar -> rounds = Math.max(rounds, (verses[bar] + plays[bar] - 1) / plays[bar]));
    if ((long) rounds * order.size() > RepeatOrder.MAX_BARS) {
      throw RepeatOrder.tooLong(input);
    }
    Arrays.fill(counts, 0);
    double[] openingTempos = openingTempos(bars);
    Map<Double, Double> tempos = new HashMap<>();
    double beat = 0;
    int before = -1;
    for (int i = 0; i < rounds * order.size(); i++) {
      int bar = order.get(i % order.size());
      visits.add(new Visit(bar, repeatOrder.sections[bar], beat, counts[bar]++, i / order.size()));
      if (bar != before + 1) {
        tempos.put(beat, openingTempos[bar]);
      }
      for (Map.Entry<Double, Double> change : bars.get(bar).tempos.entrySet()) {
        tempos.put(beat + change.getKey(), change.getValue());
      }
      if (tempos.size() > MAX_TEMPOS) {
        throw input.fault("changes tempo over " + MAX_TEMPOS + " times; split it into songs.");
      }
      beat += bars.get(bar).beats;
      before = bar;
    }
    this.clock = new TempoMap(tempos);
    this.seconds = clock.seconds(beat);
  }

  /** Which of a section's verses is sung on a visit. */
  int verse(Visit visit, int verses) {
    return (verses <= rounds ? visit.round() : visit.visit()) % verses;
  }

  private static int[] counts(List<Integer> order, int bars) {
    int[] counts = new int[bars];
    order.forEach(bar -> counts[bar]++);
    return counts;
  }

  private static double[] openingTempos(List<Bar> bars) {
    double[] opening = new double[bars.size()];
    double tempo = TempoMap.DEFAULT_BPM;
    for (int i = 0; i < opening.length; i++) {
      opening[i] = tempo;
      tempo = bars.get(i).tempos.isEmpty() ? tempo : bars.get(i).tempos.lastEntry().getValue();
    }
    return opening;
  }
}
