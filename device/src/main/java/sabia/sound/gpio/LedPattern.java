package sabia.sound.gpio;

/** What the status LED shows. */
public enum LedPattern {
  /** Blinks once a second. */
  STARTING,
  /** Stays lit. */
  READY,
  /** Blinks five times a second. */
  FAULT;

  boolean isLitAt(long millis) {
    return switch (this) {
      case STARTING -> Math.floorMod(millis, 1000) < 500;
      case READY -> true;
      case FAULT -> Math.floorMod(millis, 200) < 100;
    };
  }
}
