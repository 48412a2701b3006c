package sabia.voice.builder;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import sabia.phonetics.Phoneme;
import sabia.voice.UnitRole;

/** The halves of one voice at one pitch, by sound, role and neighbour. */
final class HalfInventory {
  static final List<UnitRole> SIDES = List.of(UnitRole.ENTRY, UnitRole.EXIT);

  private final Map<Phoneme, Map<UnitRole, Map<Phoneme, HalfPhoneme>>> halves =
      new EnumMap<>(Phoneme.class);
  private final Map<Phoneme, List<VoiceFrame>> steady = new EnumMap<>(Phoneme.class);

  Set<Phoneme> sounds() {
    return halves.keySet();
  }

  /** The live table of a sound's entries or exits, by neighbour. */
  Map<Phoneme, HalfPhoneme> of(Phoneme sound, UnitRole side) {
    return halves
        .computeIfAbsent(sound, unused -> new EnumMap<>(UnitRole.class))
        .computeIfAbsent(side, unused -> new EnumMap<>(Phoneme.class));
  }

  /** The half beside this neighbour, or else beside the most like it. */
  HalfPhoneme nearest(Phoneme sound, UnitRole side, Phoneme neighbour) {
    return of(sound, side).entrySet().stream()
        .min(Map.Entry.comparingByKey((a, b) -> compare(neighbour, a, b)))
        .orElseThrow()
        .getValue();
  }

  /** Whether the sound has been levelled, and has both halves. */
  boolean has(Phoneme sound) {
    return steady.containsKey(sound) && SIDES.stream().noneMatch(side -> of(sound, side).isEmpty());
  }

  /** Frames from the middle of a sound, the typical one first. */
  List<VoiceFrame> steady(Phoneme sound) {
    return Objects.requireNonNull(steady.get(sound));
  }

  boolean hasSteady(Phoneme sound) {
    return steady.containsKey(sound);
  }

  VoiceFrame typical(Phoneme sound) {
    return steady(sound).get(0);
  }

  void setSteady(Phoneme sound, List<VoiceFrame> frames) {
    steady.put(sound, frames);
    SIDES.forEach(side -> of(sound, side));
  }

  /** Changes every frame of a sound. */
  void recolour(Phoneme sound, UnaryOperator<Envelope> change) {
    Map<Envelope, Envelope> changed = new HashMap<>();
    changed.put(Envelope.FLAT, Envelope.FLAT);
    UnaryOperator<VoiceFrame> each =
        frame -> frame.with(changed.computeIfAbsent(frame.envelope(), change));
    steady.computeIfPresent(sound, (unused, frames) -> frames.stream().map(each).toList());
    for (UnitRole side : SIDES) {
      of(sound, side).replaceAll((unused, half) -> half.map((frame, inward) -> each.apply(frame)));
    }
  }

  private static int compare(Phoneme wanted, Phoneme a, Phoneme b) {
    return Double.compare(wanted.distanceTo(a), wanted.distanceTo(b));
  }
}
