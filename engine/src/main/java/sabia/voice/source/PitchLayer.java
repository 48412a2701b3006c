package sabia.voice.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

/** What was recorded at about one pitch. Only so many of each thing are kept, which bounds it. */
public final class PitchLayer {
  /** A syllable recorded whole, and the times between which it is voiced. */
  public record Whole(
      Syllable syllable, MarkedSound recording, double voiceStart, double voiceEnd) {}

  private static final double HELD_SECONDS = 0.06;
  private static final int MOST_OF_A_DIPHONE = 8;
  private static final int MOST_OF_A_VOWEL = 80;

  private final Map<List<Phoneme>, List<Diphone>> diphones = new LinkedHashMap<>();
  private final Map<Phoneme, List<MarkedSound>> vowels = new EnumMap<>(Phoneme.class);
  private final List<Whole> syllables = new ArrayList<>();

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

  /** Adds an instance. When a pair has too many, its shortest goes. */
  public void add(Diphone diphone) {
    List<Diphone> instances =
        diphones.computeIfAbsent(
            List.of(diphone.first(), diphone.second()), unused -> new ArrayList<>());
    instances.add(diphone);
    if (instances.size() > MOST_OF_A_DIPHONE) {
      instances.sort(Comparator.comparingDouble(each -> -each.recording().seconds()));
      instances.remove(MOST_OF_A_DIPHONE);
    }
  }

  void addDiphone(
      Phoneme first, Phoneme second, MarkedSound whole, double from, double at, double to) {
    if (first != Phoneme.SILENCE && second != Phoneme.SILENCE) {
      add(new Diphone(first, second, whole.slice(from, to), at - from));
    }
  }

  void addHeld(Phoneme vowel, MarkedSound sound, double time) {
    keep(vowel, sound.slice(time - HELD_SECONDS / 2, time + HELD_SECONDS / 2));
  }

  void addAll(PitchLayer other) {
    other.diphones().forEach(instances -> instances.forEach(this::add));
    other.vowels.forEach((vowel, held) -> held.forEach(moment -> keep(vowel, moment)));
  }

  private void keep(Phoneme vowel, MarkedSound moment) {
    List<MarkedSound> held = vowels.computeIfAbsent(vowel, unused -> new ArrayList<>());
    if (held.size() < MOST_OF_A_VOWEL) {
      held.add(moment);
    }
  }
}
