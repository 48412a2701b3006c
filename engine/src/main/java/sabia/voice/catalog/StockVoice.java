package sabia.voice.catalog;

import java.nio.file.Path;
import sabia.voice.VoiceInfo;
import sabia.voice.builder.TimbreCorrection;
import sabia.voice.source.ImportLog;
import sabia.voice.source.VoiceMaterial;
import sabia.voice.source.VoiceSources;

/** A stock voice, and what it is made from. The default comes first, and the last resort last. */
enum StockVoice {
  ALTO(
      new VoiceInfo("alto", "pt-BR", 53, 77, "GPL-2.0-or-later", StockVoice.IFM),
      "festvox-italp16k",
      "usr/share/festival/voices/italian/lp_diphone/group/lp_diphone.group"),
  BARITONE(
      new VoiceInfo("baritone", "pt-BR", 41, 65, "GPL-2.0-or-later", StockVoice.IFM),
      "festvox-itapc16k",
      "usr/share/festival/voices/italian/pc_diphone/group/pc_diphone.group"),
  ENGLISH(
      new VoiceInfo(
          "english",
          "en",
          38,
          62,
          "Festival's permissive licence",
          "Modified from the kal diphones, by Alan W Black and Kevin Lenzo"),
      "festvox-kallpc16k",
      "usr/share/festival/voices/english/kal_diphone/group/kallpc16k.group"),
  MANDARIN_A(
      new VoiceInfo(
          "mandarin-a", "zh", 43, 67, "LGPL-3.0-only", "gcin-voice, by Edward Der-Hua Liu"),
      "gcin-voice",
      "usr/share/gcin-voice/ogg"),
  MANDARIN_B(
      new VoiceInfo(
          "mandarin-b",
          "zh",
          57,
          81,
          "CC-BY-3.0",
          "gcin-voice, by ChionMeilin with the voice of Chu Lo"),
      "gcin-voice",
      "usr/share/gcin-voice/ogg"),
  FORMANT(
      new VoiceInfo(
          "formant", "pt-BR", 38, 80, "Apache-2.0", "Made from formants, with no recordings"),
      "",
      "");

  private static final String IFM =
      "Recordings of the Italian Festival Modules, by the IFM Development Team (ISTC-SPFD CNR and ITC-irst)";

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings and numbers.
  final VoiceInfo info;

  final String debianPackage;

  /** The recordings, from the root. With none, it is the root itself, which is always there. */
  final String path;

  StockVoice(VoiceInfo info, String debianPackage, String path) {
    this.info = info;
    this.debianPackage = debianPackage;
    this.path = path;
  }

  VoiceMaterial material(Path recordings, ImportLog log) {
    return switch (this) {
      case ALTO -> VoiceSources.festival(recordings, ItalianTimbres.ALTO_SPEED, log);
      case BARITONE, ENGLISH -> VoiceSources.festival(recordings, 1, log);
      case MANDARIN_A -> VoiceSources.gcin(recordings, "3.ogg", log);
      case MANDARIN_B -> VoiceSources.gcin(recordings, "5.ogg", log);
      case FORMANT -> VoiceSources.formants();
    };
  }

  TimbreCorrection timbre(double key) {
    return switch (this) {
      case ALTO -> ItalianTimbres.alto();
      case BARITONE -> ItalianTimbres.baritone();
      default -> TimbreCorrection.asRecorded(key).compact();
    };
  }
}
