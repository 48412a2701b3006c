package sabia.voice.source;

import java.util.List;

/**
 * All that a source gives for one voice.
 *
 * @param language a BCP 47 tag
 */
public record VoiceMaterial(
    List<PitchLayer> layers, String language, String licence, String credit) {
  static final String UNSTATED_LICENCE = "As its makers state";
}
