package sabia.language.portuguese;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sabia.phonetics.Ipa;
import sabia.phonetics.Phoneme;

/** Chooses among the ways in which each letter of a word may be read. */
final class LetterReadings {
  private static final double GAP_COST = 2;

  private LetterReadings() {}

  /** Reads alternatives in IPA, apart by {@code |}. */
  static List<List<Phoneme>> parse(String choices) {
    return Arrays.stream(choices.split("\\|", -1))
        .map(
            choice ->
                Ipa.phonemes(
                    choice,
                    symbol -> {
                      throw new IllegalArgumentException("not IPA: " + symbol);
                    }))
        .toList();
  }

  /**
   * For each letter, the reading that brings the word nearest to what was heard, else its first.
   */
  static List<List<Phoneme>> nearest(List<List<List<Phoneme>>> readings, List<Phoneme> heard) {
    List<List<Phoneme>> chosen = new ArrayList<>();
    readings.forEach(choices -> chosen.add(choices.get(0)));
    double least = distance(flatten(chosen), heard);
    for (int i = 0; i < readings.size(); i++) {
      for (List<Phoneme> choice : readings.get(i).subList(1, readings.get(i).size())) {
        List<Phoneme> kept = chosen.set(i, choice);
        double distance = distance(flatten(chosen), heard);
        // Only a sound that was really heard overrules the likeliest reading.
        if (distance < least - 1e-9 && heard.containsAll(choice)) {
          least = distance;
        } else {
          chosen.set(i, kept);
        }
      }
    }
    return chosen;
  }

  static List<Phoneme> flatten(List<List<Phoneme>> sounds) {
    List<Phoneme> flat = new ArrayList<>();
    sounds.forEach(flat::addAll);
    return flat;
  }

  /** Edit distance, in which like sounds are cheap to swap. */
  private static double distance(List<Phoneme> from, List<Phoneme> to) {
    double[] row = new double[to.size() + 1];
    Arrays.setAll(row, j -> j * GAP_COST);
    for (Phoneme phoneme : from) {
      double diagonal = row[0];
      row[0] += GAP_COST;
      for (int j = 1; j < row.length; j++) {
        double swapped = diagonal + phoneme.distanceTo(to.get(j - 1));
        diagonal = row[j];
        row[j] = Math.min(swapped, Math.min(row[j], row[j - 1]) + GAP_COST);
      }
    }
    return row[to.size()];
  }
}
