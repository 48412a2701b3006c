package sabia.sound.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.SabiaException;

class OutputCandidatesTest {
  private static final String CARDS =
      """
       0 [vc4hdmi0       ]: vc4-hdmi - vc4-hdmi-0
                            vc4-hdmi-0
       1 [Headphones     ]: bcm2835_headpho - bcm2835 Headphones
                            bcm2835 Headphones
       2 [Keys           ]: USB-Audio - Pocket Keys
                            Pocket Keys at usb-1.2, full speed
       3 [Loopback       ]: Loopback - Loopback
                            Loopback 1
      %2d [Device         ]: USB-Audio - USB Audio Device
                            USB Audio Device at usb-1.3, full speed
      """;

  @TempDir Path root;

  @Test
  void hardwareComesBeforeTheSoundServerAndAUsbCardBeforeTheBoardsOwn() throws IOException {
    plugUsbCardAt(4);
    assertThat(names("auto"))
        .containsExactly(
            "hw:CARD=Device,DEV=0",
            "hw:CARD=Headphones,DEV=0",
            "hw:CARD=vc4hdmi0,DEV=0",
            "default");
  }

  @Test
  void aNamedCardIsFoundWhateverItsIndexAndNoOtherIsTried() throws IOException {
    for (int index : new int[] {4, 11}) {
      plugUsbCardAt(index);
      assertThat(names("usb audio")).containsExactly("hw:CARD=Device,DEV=0");
    }
  }

  @Test
  void aKeyboardWithUsbAudioYieldsToASoundBoardButNotToTheJack() throws IOException {
    plugUsbCardAt(4);
    Files.writeString(
        root.resolve("proc/asound/cards"),
        " 5 [Board          ]: RPi-simple - snd_rpi_hifiberry_dac\n",
        StandardOpenOption.APPEND);
    Files.createFile(root.resolve("dev/snd/pcmC5D0p"));
    Files.createFile(root.resolve("dev/snd/pcmC2D0p"));
    assertThat(names("auto"))
        .map(name -> name.replaceAll("hw:CARD=|,.*", ""))
        .containsExactly("Device", "Board", "Keys", "Headphones", "vc4hdmi0", "default");
  }

  @Test
  void alsasOwnSetUpIsOnlyForACardThatRefusesEveryFormat() {
    Card card = new Card(0, "hdmi", "vc4-hdmi", "vc4-hdmi-0");
    List<String> tried = new ArrayList<>();
    Function<SabiaException, Output> afterRefusal =
        refusal ->
            OutputCandidates.openCard(
                "hw:0",
                card,
                device -> {
                  tried.add(device);
                  if (device.equals("hw:0")) {
                    throw refusal;
                  }
                  return new NoOutput();
                });
    assertThatThrownBy(() -> afterRefusal.apply(new SabiaException("Busy."))).hasMessage("Busy.");
    assertThat(afterRefusal.apply(new SabiaException("No.", new FormatRefusal()))).isNotNull();
    assertThat(tried).containsExactly("hw:0", "hw:0", "sysdefault:CARD=hdmi");
  }

  @Test
  void aCardThatThisProcessHasOpenIsKnown() throws IOException {
    plugUsbCardAt(4);
    Path descriptors = Files.createDirectories(root.resolve("proc/self/fd"));
    Files.createSymbolicLink(descriptors.resolve("7"), root.resolve("dev/snd/pcmC1D0p"));
    assertThat(OutputCandidates.alsa("auto", root))
        .filteredOn(candidate -> candidate.heldHere().getAsBoolean())
        .extracting(OutputCandidate::name)
        .containsExactly("hw:CARD=Headphones,DEV=0");
  }

  @Test
  void anyOtherNameIsAlsas() throws IOException {
    plugUsbCardAt(4);
    assertThat(names("plughw:1")).containsExactly("plughw:1");
  }

  @Test
  void withNoSoundDriverOnlyTheDefaultIsLeft() {
    assertThat(names("auto")).containsExactly("default");
  }

  @Test
  void alsasFileDeviceIsNotTakenForAFileName() {
    assertThat(OutputCandidates.wavFile("file:out.wav")).contains(Path.of("out.wav"));
    assertThat(OutputCandidates.wavFile("file:FILE=out.wav,FORMAT=wav")).isEmpty();
  }

  private List<String> names(String wanted) {
    return OutputCandidates.alsa(wanted, root).stream().map(OutputCandidate::name).toList();
  }

  private void plugUsbCardAt(int index) throws IOException {
    Files.writeString(
        Files.createDirectories(root.resolve("proc/asound")).resolve("cards"),
        CARDS.formatted(index));
    Path devices = Files.createDirectories(root.resolve("dev/snd"));
    for (String file :
        List.of("pcmC0D0p", "pcmC1D0p", "midiC2D0", "pcmC3D0p", "pcmC" + index + "D0p")) {
      Files.writeString(devices.resolve(file), "");
    }
  }
}
