package sabia.language.transcribed;

import java.util.Collection;
import java.util.Map;

/** Tells how whole words sound. */
interface Transcriber {
  /**
   * Gives each lower-case word's IPA, with {@link sabia.language.common.Espeak#SEPARATOR} between
   * its phonemes. A falling diphthong is one phoneme. A word that cannot be read has no vowel.
   */
  Map<String, String> transcribe(Collection<String> words);
}
