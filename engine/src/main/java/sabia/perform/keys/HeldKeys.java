package sabia.perform.keys;

/**
 * The keys that are down, oldest first. Each is tied to a singer, and several may share one. A key
 * keeps the pitch that it was struck with, whatever is transposed later.
 */
final class HeldKeys {
  static final int NONE = -1;

  private static final int CAPACITY = 16 * 128;

  // Channel, key, pitch, velocity and singer, a byte each, so that removing is one copy.
  private final long[] keys = new long[CAPACITY];
  private int count;

  /** Adds a key that is not down on that channel. Only a key on top takes its singer over. */
  void add(int channel, int key, int pitch, int velocity, int singer, boolean onTop) {
    int at = onTop ? count : 0;
    System.arraycopy(keys, at, keys, at + 1, count++ - at);
    keys[at] = channel | key << 8 | pitch << 16 | velocity << 24 | (long) singer << 32;
  }

  void remove(int index) {
    System.arraycopy(keys, index + 1, keys, index, --count - index);
  }

  void clear() {
    count = 0;
  }

  int count() {
    return count;
  }

  /** The index of a key on a channel, or on any channel for {@link #NONE}. */
  int find(int channel, int key) {
    for (int i = 0; i < count; i++) {
      if (field(i, 1) == key && (channel == NONE || channel(i) == channel)) {
        return i;
      }
    }
    return NONE;
  }

  int newestOf(int singer) {
    int index = count - 1;
    while (index >= 0 && singer(index) != singer) {
      index--;
    }
    return index;
  }

  int channel(int index) {
    return field(index, 0);
  }

  int pitch(int index) {
    return field(index, 2);
  }

  int velocity(int index) {
    return field(index, 3);
  }

  int singer(int index) {
    return field(index, 4);
  }

  private int field(int index, int position) {
    return (int) (keys[index] >> (8 * position)) & 0xFF;
  }
}
