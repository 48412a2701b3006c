package sabia.voice.builder;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import sabia.phonetics.Phoneme;
import sabia.voice.VoiceInfo;
import sabia.voice.Voicebank;
import sabia.voice.source.VoiceMaterial;

/** Tells what a new voice covers and lacks. */
public final class CoverageReport {
  private CoverageReport() {}

  public static List<String> of(Voicebank voice, VoiceMaterial material, Set<Phoneme> recorded) {
    VoiceInfo info = voice.info();
    Predicate<Phoneme> sung = sound -> voice.standInFor(sound) == sound;
    String pitches =
        material.layers().stream()
            .map(layer -> String.valueOf(Math.round(layer.key())))
            .collect(Collectors.joining(", "));
    return List.of(
        "%s sings %s, from key %d to %d. It was recorded at key %s."
            .formatted(info.name(), info.language(), info.lowestKey(), info.highestKey(), pitches),
        "Diphones: " + material.layers().stream().mapToInt(layer -> layer.diphones().size()).sum(),
        "Recorded: " + list(recorded::contains, Phoneme::ipa),
        "Derived: " + list(sung.and(sound -> !recorded.contains(sound)), Phoneme::ipa),
        "Lacking, and sung as: "
            + list(sung.negate(), sound -> sound + "→" + voice.standInFor(sound)));
  }

  private static String list(Predicate<Phoneme> wanted, Function<Phoneme, String> text) {
    String list =
        Arrays.stream(Phoneme.values())
            .filter(sound -> sound != Phoneme.SILENCE)
            .filter(wanted)
            .map(text)
            .collect(Collectors.joining(" "));
    return list.isEmpty() ? "none" : list;
  }
}
