package sabia.sound.audio;

/** A configured, non-blocking ALSA stream. A negative result is an errno, as in libasound. */
interface Pcm {
  int AGAIN = -11;
  int INTERRUPTED = -4;
  int UNDERRUN = -32;
  int SUSPENDED = -86;

  /** ALSA's name for it. */
  String device();

  Output.Shape shape();

  /** Makes it ready to start again, empty. */
  int prepare();

  /** The free frames in the buffer. */
  int available();

  /** The frames that will play before the next one written is heard. */
  int delay();

  /** Waits for a period to be free; 0 if the time ran out. */
  int await(int timeoutMillis);

  /** Returns how many frames were taken. The first write starts the stream. */
  int write(float[] left, float[] right, int frames);

  void close();
}
