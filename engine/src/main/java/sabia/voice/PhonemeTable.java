package sabia.voice;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import sabia.phonetics.Phoneme;

/** A unit for every sound beside every neighbour, each gap filled with the nearest there is. */
final class PhonemeTable {
  private static final Phoneme[] PHONEMES = Phoneme.values();
  private static final Phoneme[][] NEAREST_FIRST = nearestFirst();

  private final Phoneme[] standIns = new Phoneme[PHONEMES.length];
  private final Unit[][] entries = new Unit[PHONEMES.length][];
  private final Unit[][] exits = new Unit[PHONEMES.length][];
  private final Unit[] steadies = new Unit[PHONEMES.length];

  PhonemeTable(Map<UnitLabel, Unit> units) {
    Map<Phoneme, Map<Phoneme, Unit>> recordedEntries = new EnumMap<>(Phoneme.class);
    Map<Phoneme, Map<Phoneme, Unit>> recordedExits = new EnumMap<>(Phoneme.class);
    Map<Phoneme, Unit> vowels = new EnumMap<>(Phoneme.class);
    units.forEach(
        (label, unit) -> {
          switch (label.role()) {
            case ENTRY -> file(recordedEntries, label, unit);
            case EXIT -> file(recordedExits, label, unit);
            case STEADY -> Phoneme.of(label.sound()).ifPresent(vowel -> vowels.put(vowel, unit));
            default -> {}
          }
        });
    recordedEntries.keySet().retainAll(recordedExits.keySet());
    recordedEntries.keySet().removeIf(phoneme -> phoneme.isVowel() && !vowels.containsKey(phoneme));
    vowels.keySet().retainAll(recordedEntries.keySet());
    if (vowels.isEmpty()) {
      throw new IllegalArgumentException("it has no vowel");
    }
    for (Phoneme phoneme : PHONEMES) {
      Phoneme standIn = nearestKey(phoneme.isVowel() ? vowels : recordedEntries, phoneme);
      standIns[phoneme.ordinal()] = standIn;
      entries[phoneme.ordinal()] = besideEveryNeighbour(nearest(recordedEntries, standIn));
      exits[phoneme.ordinal()] = besideEveryNeighbour(nearest(recordedExits, standIn));
      steadies[phoneme.ordinal()] = nearest(vowels, standIn);
    }
  }

  Phoneme standInFor(Phoneme sound) {
    return standIns[sound.ordinal()];
  }

  Unit entry(Phoneme from, Phoneme sound) {
    return entries[sound.ordinal()][from.ordinal()];
  }

  Unit steady(Phoneme vowel) {
    return steadies[vowel.ordinal()];
  }

  Unit exit(Phoneme sound, Phoneme to) {
    return exits[sound.ordinal()][to.ordinal()];
  }

  /** A sound that this release does not know is passed over: no song can ask for it. */
  private static void file(Map<Phoneme, Map<Phoneme, Unit>> table, UnitLabel label, Unit unit) {
    Optional<Phoneme> sound = Phoneme.of(label.sound());
    Optional<Phoneme> neighbour = Phoneme.of(label.neighbour());
    if (sound.isPresent() && neighbour.isPresent()) {
      table
          .computeIfAbsent(sound.get(), unused -> new EnumMap<>(Phoneme.class))
          .put(neighbour.get(), unit);
    }
  }

  private static Unit[] besideEveryNeighbour(Map<Phoneme, Unit> recorded) {
    Unit[] row = new Unit[PHONEMES.length];
    for (Phoneme neighbour : PHONEMES) {
      row[neighbour.ordinal()] = nearest(recorded, neighbour);
    }
    return row;
  }

  private static <T> T nearest(Map<Phoneme, T> choices, Phoneme wanted) {
    return Objects.requireNonNull(choices.get(nearestKey(choices, wanted)));
  }

  private static Phoneme nearestKey(Map<Phoneme, ?> choices, Phoneme wanted) {
    for (Phoneme candidate : NEAREST_FIRST[wanted.ordinal()]) {
      if (choices.containsKey(candidate)) {
        return candidate;
      }
    }
    throw new IllegalStateException("nothing to choose from");
  }

  private static Phoneme[][] nearestFirst() {
    Phoneme[][] table = new Phoneme[PHONEMES.length][];
    for (Phoneme phoneme : PHONEMES) {
      Phoneme[] row = PHONEMES.clone();
      Arrays.sort(row, (a, b) -> Double.compare(phoneme.distanceTo(a), phoneme.distanceTo(b)));
      table[phoneme.ordinal()] = row;
    }
    return table;
  }
}
