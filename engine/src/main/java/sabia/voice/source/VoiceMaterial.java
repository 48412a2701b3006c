package sabia.voice.source;

import java.util.List;

/**
 * All that a source gives for one voice.
 *
 * @param language a BCP 47 tag
 * @param performances the recordings that came with scores
 */
public record VoiceMaterial(
    List<PitchLayer> layers,
    String language,
    String licence,
    String credit,
    List<Performance> performances) {
  static final String UNSTATED_LICENCE = "As its makers state";

  public VoiceMaterial(List<PitchLayer> layers, String language, String licence, String credit) {
    this(layers, language, licence, credit, List.of());
  }
}
