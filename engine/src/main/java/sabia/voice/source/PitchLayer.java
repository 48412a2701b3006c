package sabia.voice.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

/** What was recorded at about one pitch. Only so many of each thing are kept, which bounds it. */
public final class PitchLayer {
  /** A syllable recorded whole, and the times between which it is voiced. */
  public record Whole(
      Syllable syllable, MarkedSound recording, double voiceStart, double voiceEnd) {}

  private static final double HELD_SECONDS = 0.06;
  private static final int MOST_OF_A_DIPHONE = 12;
  private static final int MOST_BREATHS = 40;

  /** Read vowels last about 0.1 s on average, and sung ones twice that. */
  private static final double SUNG_VOWEL_SECONDS = 0.16;

  private static final int MOST_OF_A_VOWEL = 80;

  private final Map<List<Phoneme>, List<Diphone>> diphones = new LinkedHashMap<>();
  private final Map<Phoneme, List<MarkedSound>> vowels = new EnumMap<>(Phoneme.class);
  private final List<Whole> syllables = new ArrayList<>();
  private final List<MarkedSound> breaths = new ArrayList<>();
  private int vowelCount;
  private double vowelSeconds;

  /** The instances of each pair of sounds, for the builder to choose from. */
  public List<List<Diphone>> diphones() {
    return List.copyOf(diphones.values());
  }

  /** Moments from the steady part of vowels. Without any, the diphones' own ends serve. */
  public Map<Phoneme, List<MarkedSound>> vowels() {
    return vowels;
  }

  public List<Whole> syllables() {
    return syllables;
  }

  /** The median pitch of its vowels as a MIDI key, measured and never taken from a name; or NaN. */
  public double key() {
    List<Double> keys = new ArrayList<>();
    vowels
        .values()
        .forEach(held -> held.forEach(moment -> keys.add(moment.keyAt(HELD_SECONDS / 2))));
    diphones.values().stream()
        .flatMap(List::stream)
        .filter(diphone -> diphone.second().isVowel())
        .forEach(diphone -> keys.add(diphone.recording().keyAt(diphone.recording().seconds())));
    keys.sort(null);
    return keys.isEmpty() ? Double.NaN : keys.get(keys.size() / 2);
  }

  /** Whether it was sung, so that each instance is fit to be sung again as it is. */
  public boolean isSung() {
    return vowelSeconds > SUNG_VOWEL_SECONDS * vowelCount;
  }

  /** Pauses between phrases, in which the singer may have breathed. */
  public List<MarkedSound> breaths() {
    return breaths;
  }

  /** Adds an instance. When a pair has too many, the shorter of the two most alike goes. */
  public void add(Diphone diphone) {
    List<Diphone> instances =
        diphones.computeIfAbsent(
            List.of(diphone.first(), diphone.second()), unused -> new ArrayList<>());
    instances.add(diphone);
    if (instances.size() > MOST_OF_A_DIPHONE) {
      instances.sort(Comparator.comparingDouble(each -> -seconds(each)));
      int spare = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int shorter = 1; shorter < instances.size(); shorter++) {
        for (Diphone longer : instances.subList(0, shorter)) {
          double loss = worthBeside(instances.get(shorter), longer);
          spare = loss <= least ? shorter : spare;
          least = Math.min(least, loss);
        }
      }
      instances.remove(spare);
    }
  }

  private static double seconds(Diphone diphone) {
    return diphone.recording().seconds() + diphone.sustainSeconds();
  }

  /** A long instance is worth more, and so is one that differs in key or length. */
  private static double worthBeside(Diphone diphone, Diphone longer) {
    double semitones = Math.min(6, Math.abs(diphone.key() - longer.key()));
    return seconds(diphone)
        * seconds(diphone)
        * (1 + semitones / 2 + 2 * Math.log(seconds(longer) / seconds(diphone)));
  }

  /** Adds the diphone that lies between two times, about a boundary. */
  void addDiphone(
      Phoneme first,
      Phoneme second,
      MarkedSound whole,
      double from,
      double at,
      double to,
      @Nullable MarkedSound sustain) {
    if (first != Phoneme.SILENCE && second != Phoneme.SILENCE) {
      add(new Diphone(first, second, whole.slice(from, to), at - from, sustain));
    }
  }

  void countVowel(double seconds) {
    vowelCount++;
    vowelSeconds += seconds;
  }

  void addBreath(MarkedSound pause) {
    if (breaths.size() < MOST_BREATHS) {
      breaths.add(pause);
    }
  }

  void addHeld(Phoneme vowel, MarkedSound sound, double time) {
    keep(vowel, sound.slice(time - HELD_SECONDS / 2, time + HELD_SECONDS / 2));
  }

  void addAll(PitchLayer other) {
    other.diphones().forEach(instances -> instances.forEach(this::add));
    vowelCount += other.vowelCount;
    vowelSeconds += other.vowelSeconds;
    other.vowels.forEach((vowel, held) -> held.forEach(moment -> keep(vowel, moment)));
  }

  private void keep(Phoneme vowel, MarkedSound moment) {
    List<MarkedSound> held = vowels.computeIfAbsent(vowel, unused -> new ArrayList<>());
    if (held.size() < MOST_OF_A_VOWEL) {
      held.add(moment);
    }
  }
}
