package sabia.voice.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import sabia.language.mandarin.Zhuyin;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;

/** A speaker of gcin-voice: Mandarin syllables, each in a folder named in zhuyin, with its tone. */
final class GcinSource implements VoiceSource {
  /** The level first tone has no digit, and suits singing best; 1 is the short neutral tone. */
  private static final String BEST_TONES_FIRST = " 2431";

  private static final double SHORTEST_VOICE_SECONDS = 0.09;

  private final String fileName;

  GcinSource(String fileName) {
    this.fileName = fileName;
  }

  @Override
  public Optional<VoiceMaterial> read(FileTree tree, AliasTables tables, ImportLog log) {
    List<String> files = new ArrayList<>(tree.matching("[^/]+/" + Pattern.quote(fileName)));
    files.sort(
        Comparator.comparingInt(
            file -> BEST_TONES_FIRST.indexOf(file.charAt(file.indexOf('/') - 1))));
    PitchLayer layer = new PitchLayer();
    Set<Syllable> found = new HashSet<>();
    for (String file : files) {
      Syllable syllable = Zhuyin.syllable(file.replaceAll("\\d?/.*", "")).orElse(null);
      if (syllable != null && !found.contains(syllable)) {
        PitchedSound pitched = PitchedSound.read(file, tree.read(file));
        double[] voice = pitched.pitch().longestVoice();
        if (voice[1] - voice[0] >= SHORTEST_VOICE_SECONDS) {
          found.add(syllable);
          add(new PitchLayer.Whole(syllable, pitched.recording(), voice[0], voice[1]), layer);
        }
      }
    }
    return Optional.of(
        new VoiceMaterial(List.of(layer), "zh", VoiceMaterial.UNSTATED_LICENCE, "gcin-voice"));
  }

  /** The simple syllables give diphones too, for words of other languages. */
  private static void add(PitchLayer.Whole whole, PitchLayer layer) {
    layer.syllables().add(whole);
    Syllable syllable = whole.syllable();
    double length = whole.voiceEnd() - whole.voiceStart();
    if (syllable.onset().size() > 1) {
      return;
    }
    Phoneme first = syllable.onset().isEmpty() ? Phoneme.SILENCE : syllable.onset().get(0);
    boolean hummed = first.manner().compareTo(Manner.NASAL) >= 0;
    double vowelStart = whole.voiceStart() + (hummed ? 0.3 * length : 0);
    double middle =
        vowelStart + (whole.voiceEnd() - vowelStart) * (syllable.coda().isEmpty() ? 0.55 : 0.3);
    layer.addHeld(syllable.vowel(), whole.recording(), middle);
    if (syllable.coda().isEmpty() || hummed) {
      layer.addDiphone(
          first,
          syllable.vowel(),
          whole.recording(),
          hummed ? whole.voiceStart() : vowelStart - 0.08,
          vowelStart,
          middle + 0.02,
          null);
    }
  }
}
