package sabia.song;

/** A written note, which sings one step. Key 69 is 440 Hz. */
public record MelodyNote(double startSeconds, double endSeconds, int key, int velocity) {
  MelodyNote stretched(double factor) {
    return new MelodyNote(startSeconds * factor, endSeconds * factor, key, velocity);
  }
}
