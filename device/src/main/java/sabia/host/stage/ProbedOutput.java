package sabia.host.stage;

import sabia.sound.audio.Output;

/** A stand-in for the sound card that also sees, on the audio thread, when each event is played. */
public interface ProbedOutput extends Output {
  /** The event takes effect at the next frame to be rendered. */
  void played(int event);

  void rendered(int frames);
}
