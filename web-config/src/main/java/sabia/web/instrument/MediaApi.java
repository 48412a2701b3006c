package sabia.web.instrument;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import sabia.take.TakeFolder;

/** Backings, takes, and the long work that is done away from the sound. Any thread may call it. */
public interface MediaApi {
  /** How the open song's backing stands: none, preparing, ready or failed. */
  String backing();

  TakeFolder takes();

  /**
   * Returns the warnings, once the file is whole; or, if apart, one beside it for each part. It
   * calls {@code pulse} a few times a second, which may end the work by throwing.
   */
  List<String> render(String songId, Path file, boolean apart, Runnable pulse);

  /** Returns the report, once the voice is among the instrument's. */
  List<String> importVoice(VoiceImport wanted, Consumer<String> progress);

  /** Also frees the slots that were set to it. */
  void removeVoice(String name);

  void reloadVoices();
}
