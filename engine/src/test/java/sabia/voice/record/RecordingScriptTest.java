package sabia.voice.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sabia.files.Folders;
import sabia.phonetics.Phoneme;
import sabia.song.LyricLine;
import sabia.song.Song;
import sabia.song.Step;
import sabia.song.read.BundledSongs;
import sabia.song.read.SongReader;

class RecordingScriptTest {
  private static final Folders FOLDERS = Folders.of(System.getenv());
  private final SongReader reader = new SongReader(FOLDERS);

  static List<String> languages() {
    return RecordingScript.LANGUAGES;
  }

  @ParameterizedTest
  @MethodSource("languages")
  void everyPromptIsSungWholeAndTheScriptLastsTenMinutes(String language) {
    List<Prompt> prompts = RecordingScript.of(FOLDERS, language, 55, 60);
    Song song = song(prompts, language);

    assertThat(song.problems()).isEmpty();
    assertThat(song.lines().stream().map(line -> line.endStep() - line.firstStep()))
        .containsExactlyElementsOf(prompts.stream().map(Prompt::syllables).toList());
    assertThat(prompts.stream().mapToDouble(Prompt::seconds).sum()).isBetween(560.0, 660.0);
    assertThat(prompts.subList(0, 20)).extracting(Prompt::key).containsOnly(55, 60);
  }

  @Test
  void twoMinutesCoverMostOfWhatSongsNeedAndTenNearlyAll() {
    List<Prompt> prompts = RecordingScript.of(FOLDERS, "pt-BR", 55, 60);
    List<List<Phoneme>> sung =
        BundledSongs.list().stream()
            .map(file -> reader.read(file, null))
            .filter(song -> song.language().equals("pt-BR"))
            .flatMap(song -> transitions(song).stream())
            .toList();
    double first = share(sung, prompts.subList(0, RecordingScript.ENOUGH_PROMPTS));

    assertThat(first).isGreaterThan(0.7);
    assertThat(share(sung, prompts)).isGreaterThan(0.93);
  }

  @Test
  void aLanguageWithNoWordsIsRefused() {
    assertThatThrownBy(() -> RecordingScript.of(FOLDERS, "../fi", 55, 60))
        .hasMessageContaining("no script");
  }

  private double share(List<List<Phoneme>> sung, List<Prompt> prompts) {
    Set<List<Phoneme>> recorded = new HashSet<>(transitions(song(prompts, "pt-BR")));
    return (double) sung.stream().filter(recorded::contains).count() / sung.size();
  }

  private Song song(List<Prompt> prompts, String language) {
    String lyric = prompts.stream().map(Prompt::words).collect(Collectors.joining("\n"));
    return reader.read("script.txt", lyric.getBytes(UTF_8), language);
  }

  private static List<List<Phoneme>> transitions(Song song) {
    List<List<Phoneme>> pairs = new ArrayList<>();
    for (LyricLine line : song.lines()) {
      List<Phoneme> sounds = new ArrayList<>();
      for (Step step : song.steps().subList(line.firstStep(), line.endStep())) {
        if (!step.hold()) {
          sounds.addAll(step.sounds().onset());
          sounds.add(step.sounds().vowel());
          sounds.addAll(step.sounds().linkedCoda());
        }
      }
      for (int i = 1; i < sounds.size(); i++) {
        if (sounds.get(i - 1) != sounds.get(i)) {
          pairs.add(List.of(sounds.get(i - 1), sounds.get(i)));
        }
      }
    }
    return pairs;
  }
}
