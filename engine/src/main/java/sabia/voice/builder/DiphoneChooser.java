package sabia.voice.builder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import sabia.phonetics.Phoneme;
import sabia.voice.source.Diphone;
import sabia.voice.source.MarkedSound;

/** Picks the best instance of each diphone, by its joins, steadiness, length and pitch. */
public final class DiphoneChooser {
  /** What each fault costs, beside a decibel of mismatch at a join. */
  private static final double PER_DECIBEL_OF_CHANGE = 0.4;

  private static final double PER_SECOND_LACKING = 80;
  private static final double PER_SEMITONE = 0.25;
  private static final double AMPLE_SECONDS = 0.07;
  private static final double STEADINESS_SECONDS = 0.025;

  private record End(Diphone diphone, boolean last) {
    Phoneme sound() {
      return last ? diphone.second() : diphone.first();
    }

    Envelope inwardBy(double seconds) {
      MarkedSound markedSound = diphone.recording();
      return FrameAnalyser.frame(markedSound, last ? markedSound.seconds() - seconds : seconds)
          .envelope();
    }

    double seconds() {
      return last
          ? diphone.recording().seconds() - diphone.boundarySeconds()
          : diphone.boundarySeconds();
    }
  }

  private final Map<End, Envelope> ends = new HashMap<>();
  private final Map<Phoneme, Envelope> usual = new EnumMap<>(Phoneme.class);
  private final double key;

  private DiphoneChooser(List<List<Diphone>> pairs, double key) {
    this.key = key;
    Map<Phoneme, List<Envelope>> bySound = new EnumMap<>(Phoneme.class);
    for (Diphone diphone : pairs.stream().flatMap(List::stream).toList()) {
      for (End end : List.of(new End(diphone, false), new End(diphone, true))) {
        bySound
            .computeIfAbsent(end.sound(), unused -> new ArrayList<>())
            .add(ends.computeIfAbsent(end, each -> each.inwardBy(0)));
      }
    }
    bySound.forEach((sound, envelopes) -> usual.put(sound, Envelope.mean(envelopes)));
  }

  /** Takes the instances of each pair of sounds, and the layer's pitch as a MIDI key. */
  public static List<Diphone> best(List<List<Diphone>> pairs, double key) {
    if (pairs.stream().allMatch(instances -> instances.size() == 1)) {
      return pairs.stream().flatMap(List::stream).toList();
    }
    DiphoneChooser chooser = new DiphoneChooser(pairs, key);
    return pairs.stream()
        .map(
            instances ->
                instances.stream().min(Comparator.comparingDouble(chooser::cost)).orElseThrow())
        .toList();
  }

  private double cost(Diphone diphone) {
    return cost(new End(diphone, false))
        + cost(new End(diphone, true))
        + PER_SEMITONE * Math.abs(diphone.recording().keyAt(diphone.boundarySeconds()) - key);
  }

  private double cost(End end) {
    Envelope centre = Objects.requireNonNull(ends.get(end));
    double change = end.sound().isVowel() ? centre.distanceTo(end.inwardBy(STEADINESS_SECONDS)) : 0;
    return centre.distanceTo(Objects.requireNonNull(usual.get(end.sound())))
        + PER_DECIBEL_OF_CHANGE * change
        + PER_SECOND_LACKING * Math.max(0, AMPLE_SECONDS - end.seconds());
  }
}
