package sabia.host.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.files.Folders;
import sabia.perform.voices.VoiceLineup;
import sabia.voice.catalog.LearnedStyles;

class SettingsFileTest {
  private static final List<String> VOICES = List.of("alto", "baritone");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '"',
      textBlock =
          """
          "# 🎹|playing:|  volume: 1   # gain|" > "# 🎹|playing:|  volume: 0.5   # gain|"
          "Playing:|    VOLUME:   # gain|"     > "Playing:|    VOLUME: 0.5   # gain|"
          "playing:|   mono: on # a|# b|voice:" > "playing:|   mono: on # a|   volume: 0.5|# b|voice:"
          "playing: # none|voice: alto"        > "playing: # none|  volume: 0.5|voice: alto"
          "playing: {mono: on}"                > "playing: {volume: 0.5, mono: on}"
          "playing: ~"                         > "playing: {volume: 0.5}"
          "voice: alot"                        > "voice: alot|playing:|  volume: 0.5|"
          "# only this"                        > "# only this|playing:|  volume: 0.5|"
          "playing:|  volume: 9"               > "playing:|  volume: 0.5"
          """)
  void aChangeTouchesNothingElse(String before, String after) throws IOException {
    Settings settings = open(before.replace('|', '\n')).change(Map.of("playing.volume", 0.5));
    assertThat(settings.rules().volume()).isEqualTo(0.5);
    assertThat(file()).hasContent(after.replace('|', '\n'));
  }

  @Test
  void commentsInsideAListOutliveIt() throws IOException {
    SettingsFile settings = open("actions:\n  panic:\n    - key 1 # low\n    - key 2 # next\n");
    assertThat(settings.change(Map.of("actions.panic", List.of("keys 3-4"))).rules().bindings())
        .hasSize(1);
    assertThat(file()).content().contains("# low", "# next", "[keys 3-4]");
  }

  @Test
  void everyValueThatIsShownCanBeWrittenBack() throws IOException {
    Settings usual = SettingsReader.read(file(), "", VOICES, styles(), fault -> {});
    VoiceLineup lineup = VoiceLineup.of(List.of(), "baritone");
    Map<String, Object> values = SettingValues.of(usual, lineup);
    values.put("actions.panic", List.of("keys 21-23", "controller 80"));
    Settings saved = open("").change(values);
    assertThat(SettingValues.of(saved, lineup)).isEqualTo(values);
    assertThat(saved.channels().get(16).voice()).isEqualTo("baritone");
  }

  @Test
  void aWrongValueChangesNothing() throws IOException {
    SettingsFile settings = open("voice: alto\n");
    assertThatThrownBy(() -> settings.change(Map.of("playing.mono", true, "playing.volume", 3)))
        .hasMessage("The volume must be from 0 to 2, not 3.");
    assertThat(file()).hasContent("voice: alto\n");
  }

  @ParameterizedTest
  @CsvSource({"'playing: [', not YAML", "'version: 2', newer"})
  void aFileThatIsNotUnderstoodIsLeftAloneWhileChangesStillHold(String text, String fault)
      throws IOException {
    SettingsFile settings = open(text);
    settings.change(Map.of("playing.volume", 0.5));
    assertThat(settings.change(Map.of("playing.mono", true)).rules().volume()).isEqualTo(0.5);
    assertThat(settings.faults()).singleElement().asString().contains(fault, "until Sabiá stops");
    assertThat(file()).hasContent(text);
  }

  @Test
  void aBackupCannotNameAFileToWriteOrRead() throws IOException {
    Settings restored =
        open("audio: {device: USB}")
            .restore("audio: {device: 'file:x.wav'}\nmidi: {port: /x}\nvoice: baritone");
    assertThat(restored.audioDevice()).isEqualTo("USB");
    assertThat(restored.ports().file()).isNull();
    assertThat(restored.voice()).isEqualTo("baritone");
    assertThat(folder.resolve("settings.yaml.before-restore")).hasContent("audio: {device: USB}");
  }

  @Property(seed = "5", tries = 300)
  void anyLineOfTextStaysText(
      @ForAll
          @StringLength(max = 12)
          @Chars({'a', 'ç', ' ', ':', '#', '\'', '"', '{', '}', ',', '-', '&', '*', '!', '\\', '~'})
          String text) {
    List<String> path = List.of("midi", "keyboard");
    for (String start : List.of("", "midi: {baud: 9600}", "midi:\n  keyboard: x # y\n")) {
      YamlText yaml = new YamlText(Path.of("s"), start).with(path, SettingValues.yaml(text));
      assertThat(yaml.get(path)).isEqualTo(Optional.of(text));
    }
  }

  private SettingsFile open(String text) throws IOException {
    return new SettingsFile(Files.writeString(file(), text), VOICES, styles());
  }

  private LearnedStyles styles() {
    return new LearnedStyles(new Folders(folder, folder));
  }

  private Path file() {
    return folder.resolve("settings.yaml");
  }
}
