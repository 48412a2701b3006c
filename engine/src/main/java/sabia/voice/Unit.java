package sabia.voice;

import java.util.Arrays;
import java.util.List;

/** One labelled sound, as a typical piece for each pitch, and any instances that were sung. */
public final class Unit {
  private final float[] keys;
  private final Piece[] pieces;
  private final List<Instance> instances;

  Unit(float key, Piece piece) {
    this(new float[] {key}, new Piece[] {piece}, List.of());
  }

  private Unit(float[] keys, Piece[] pieces, List<Instance> instances) {
    this.instances = instances;
    this.keys = keys;
    this.pieces = pieces;
  }

  /** The typical piece nearest in pitch to a MIDI key. */
  public Piece nearest(float key) {
    int best = 0;
    for (int i = 1; i < keys.length; i++) {
      if (Math.abs(keys[i] - key) < Math.abs(keys[best] - key)) {
        best = i;
      }
    }
    return pieces[best];
  }

  /** The length to plan with, before the pitch is known. */
  public int lengthFrames() {
    return pieces[0].lengthFrames();
  }

  /** The audio thread reads them by index. */
  public List<Instance> instances() {
    return instances;
  }

  Unit with(List<Instance> sung) {
    return new Unit(keys, pieces, List.copyOf(sung));
  }

  int pitchCount() {
    return keys.length;
  }

  Unit with(float key, Piece piece) {
    Unit more =
        new Unit(
            Arrays.copyOf(keys, keys.length + 1),
            Arrays.copyOf(pieces, keys.length + 1),
            instances);
    more.keys[keys.length] = key;
    more.pieces[keys.length] = piece;
    return more;
  }
}
