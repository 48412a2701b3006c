package sabia.host.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static sabia.sound.keyboard.PortChoice.Driver.JAVA;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.files.Folders;
import sabia.host.display.DisplayChoice;
import sabia.perform.control.Action;
import sabia.perform.control.Binding;
import sabia.perform.control.KeyboardRules;
import sabia.perform.control.PlayingRules;
import sabia.sound.audio.Buffering;
import sabia.sound.gpio.Wiring;
import sabia.sound.keyboard.PortChoice;
import sabia.style.Style;
import sabia.style.StylePreset;
import sabia.voice.catalog.LearnedStyles;

class SettingsReaderTest {
  private final List<String> faults = new ArrayList<>();

  @Test
  void theManualsFileGivesTheDefaults() throws IOException {
    String manual = Files.readString(Path.of("../docs/settings.md"));
    Settings settings = read(manual.split("```(yaml)?")[1]);
    assertThat(faults).isEmpty();
    assertThat(settings)
        .usingRecursiveComparison()
        .ignoringFields("ports.driver")
        .isEqualTo(Settings.DEFAULT);
  }

  @Test
  void everySettingOfVersion1IsRead() throws IOException {
    Settings settings =
        read(
            """
            version: 1
            audio: {device: USB, period: 128, periods: 3, grow: no}
            midi: {driver: java, keyboard: Keytar, port: /dev/serial0, baud: 38400}
            voice: Baritone
            channels: {3: {voice: alto, octave: -1}, 16: {octave: +2}}
            playing:
              mode: phrase
              mono: true
              pedal: sustain
              ending: stop
              diction: 0,75
              style: bossa
              volume: 1.5
              transpose: -12
              bend-range: 12
              program_change: off
              phrase-tempo: 300
              vowel-controller: 2
            actions:
              next-song: [key 38, controller 80]
              panic: keys 21-23
            """);
    PlayingRules rules =
        PlayingRules.DEFAULT.toBuilder()
            .mode(PlayingRules.Mode.PHRASE)
            .mono(true)
            .pedal(PlayingRules.Pedal.SUSTAIN)
            .ending(PlayingRules.Ending.STOP)
            .diction(0.75)
            .style(Style.of(StylePreset.BOSSA))
            .volume(1.5)
            .transpose(-12)
            .bendSemitones(12)
            .programChange(false)
            .phraseTempo(300)
            .vowelController(2)
            .bindings(
                List.of(
                    Binding.keys(38, 38, Action.NEXT_SONG),
                    Binding.controller(80, Action.NEXT_SONG),
                    Binding.keys(21, 23, Action.PANIC)))
            .build();
    assertThat(faults).isEmpty();
    assertThat(settings)
        .isEqualTo(
            new Settings(
                "USB",
                new Buffering(128, 3, false),
                new PortChoice(JAVA, "Keytar", "", true, Path.of("/dev/serial0"), 38_400),
                "baritone",
                Map.of(3, new Settings.Channel("alto", -1), 16, new Settings.Channel(null, 2)),
                false,
                rules,
                Wiring.DEFAULT,
                DisplayChoice.DEFAULT));
  }

  @Test
  void theDisplayIsReadAndOnlyItsOwnAddressesAreTaken() throws IOException {
    assertThat(read("display: {chip: SH1106, bus: 3, address: 0x3d, flipped: yes}").display())
        .isEqualTo(new DisplayChoice(DisplayChoice.Chip.SH1106, 3, 0x3D, /* flipped= */ true));
    assertThat(faults).isEmpty();
    assertThat(read("display: {address: 0x4D}").display()).isEqualTo(DisplayChoice.DEFAULT);
    assertThat(faults).singleElement().asString().contains("one of 0x3C, 0x3D");
  }

  @Test
  void theKeyboardsSettingsAreRead() throws IOException {
    Settings settings =
        read(
            """
            midi: {cable: 2, sequencer: off}
            playing:
              channels: [1, 3 - 4 16]
              keys: 48-96
              pedal-reversed: yes
              chord-window: 60
              velocity-curve: Light
            """);
    assertThat(faults).isEmpty();
    assertThat(settings.rules().keyboard())
        .isEqualTo(new KeyboardRules(0x800D, 48, 96, true, 60, KeyboardRules.VelocityCurve.LIGHT));
    assertThat(KeyboardText.channels(settings.rules().keyboard())).isEqualTo("1, 3-4, 16");
    assertThat(settings.ports().cable()).isEqualTo("2");
    assertThat(settings.ports().sequencer()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          audoi: {period: 32}              | no setting "audoi"; those here are version, audio,
          audio: {perod: 32}               | no setting "audio.perod"
          audio: {period: fast}            | audio.period must be a whole number, not "fast"
          audio: {period: 1}               | audio.period must be from 16 to 4096
          audio: {period: [1, 2]}          | audio.period takes one value
          audio: USB                       | audio must hold lines
          playing: {volume: 11}            | volume must be from 0 to 2
          playing: {volume: NaN}           | must be a number
          playing: {pedal: sustian}        | one of melisma, sustain, not "sustian"
          playing: {channels: 17}          | playing.channels must be auto, or channels from 1 to 16
          playing: {channels: 5-2}         | not "5-2"
          playing: {keys: C4}              | playing.keys must be all, or a range such as 48-96
          playing: {keys: 60-200}          | within 0 to 127, not from 60 to 200
          playing: {chord-window: 900}     | chord window must be from 5 to 200
          playing: {velocity-curve: loud}  | one of linear, light, heavy, fixed
          playing: {mono: talvez}          | true or false
          channels: {17: {octave: 1}}      | no setting "channels.17"
          channels: {2: {voice: tenor}}    | one of alto, baritone, not "tenor"
          actions: {panic: 36}             | like "key 36"
          actions: {panic: controller 123} | within 0 to 119
          voice: alto                      | "voice" is given twice
          """)
  void aMistakeIsNamedWithItsLineAndCostsNoOtherSetting(String line, String sentence)
      throws IOException {
    Settings settings = read("voice: baritone\n" + line);
    assertThat(faults).singleElement().asString().contains(".yaml, line 2: ", sentence);
    assertThat(settings.voice()).isEqualTo("baritone");
    assertThat(settings)
        .usingRecursiveComparison()
        .ignoringFields("voice")
        .isEqualTo(Settings.DEFAULT);
  }

  @Test
  void oneKeyCannotHaveTwoActions() throws IOException {
    read("actions: {restart: keys 30-40, panic: key 36}");
    assertThat(faults).singleElement().asString().contains("clear of what restart has");
  }

  @Test
  void aNewerVersionIsRefusedWhole() throws IOException {
    assertThat(read("voice: baritone\nlights: on\nversion: 2")).isEqualTo(Settings.DEFAULT);
    assertThat(faults).singleElement().asString().contains("newer Sabiá");
  }

  @Test
  void whatIsNotYamlIsRefusedInOneSentence() throws IOException {
    read("audio:\n\tperiod: 32");
    read("a: " + "[".repeat(5000));
    read("#".repeat(70_000));
    read(new byte[] {1, 2, 3, 4, 5});
    assertThat(faults)
        .satisfiesExactly(
            fault -> assertThat(fault).contains("line 2", "indent with spaces"),
            fault -> assertThat(fault).contains("Nesting"),
            fault -> assertThat(fault).contains("64 KB"),
            fault -> assertThat(fault).contains("not text"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void pastedTextMeansTheSameInAnyEncoding(String charset) throws IOException {
    String text = "audio:\r\n\u00a0\u00a0device: “Saída” # palco\r\n";
    assertThat(read(text.getBytes(charset)).audioDevice()).isEqualTo("Saída");
    assertThat(faults).isEmpty();
  }

  @Property(seed = "1", tries = 400)
  void anyTextGivesSettingsAndFaultsOfOneLine(@ForAll("nearlyYaml") String text)
      throws IOException {
    assertThat(read(text).buffering().periodFrames()).isBetween(16, 4096);
    assertThat(faults).allSatisfy(fault -> assertThat(fault).contains(".yaml").hasLineCount(1));
  }

  @Provide
  Arbitrary<String> nearlyYaml() {
    String pieces =
        "audio|period|midi|port|actions|panic|key 3|version|: |:\n  |\n|- |[|]|{|}|,|&a |*a|<<|? |"
            + "!!java.io.File |\"|\\0|\\UFFFFFFFF|---\n|%YAML |99999999999|-1|64|~|>\n|\t|ç|😀";
    return Arbitraries.of(pieces.split("\\|")).list().ofMaxSize(14).map(p -> String.join("", p));
  }

  private Settings read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private Settings read(byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile("settings", ".yaml"), bytes);
    try {
      return SettingsReader.read(
          file,
          List.of("alto", "baritone"),
          new LearnedStyles(new Folders(file.getParent(), file.getParent())),
          faults::add);
    } finally {
      Files.delete(file);
    }
  }
}
