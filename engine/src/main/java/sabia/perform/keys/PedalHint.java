package sabia.perform.keys;

/**
 * Notices a player who pedals as on a piano, and so stays on one syllable without meaning to. A
 * melisma looks the same, so this can only be a hint.
 */
final class PedalHint {
  private static final int HELD_KEYS_TO_SHOW = 4;
  private static final int FREE_KEYS_TO_HIDE = 8;

  private int heldKeys;
  private int freeKeys;
  private boolean shown;

  /** Takes each key or chord, and whether the pedal kept it from the next syllable. */
  void struck(boolean held) {
    heldKeys = held ? heldKeys + 1 : heldKeys;
    freeKeys = held ? 0 : freeKeys + 1;
    // A pianist changes the pedal with the harmony, which lets one syllable through.
    heldKeys = freeKeys > 1 ? 0 : heldKeys;
    shown = heldKeys >= HELD_KEYS_TO_SHOW || (shown && freeKeys < FREE_KEYS_TO_HIDE);
  }

  void hide() {
    heldKeys = 0;
    shown = false;
  }

  boolean isShown() {
    return shown;
  }
}
