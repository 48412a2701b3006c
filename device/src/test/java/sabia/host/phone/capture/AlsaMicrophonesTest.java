package sabia.host.phone.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.web.instrument.InstrumentApi.Device;

class AlsaMicrophonesTest {
  @Test
  void cardsThatCaptureAreListedWithUsbFirstAndNoOtherNameOpens(@TempDir Path root)
      throws IOException {
    Files.writeString(
        Files.createDirectories(root.resolve("proc/asound")).resolve("cards"),
        """
         0 [Headphones ]: bcm2835_headpho - bcm2835 Headphones
         1 [Zero       ]: RPi_Codec_Zero - RPi Codec Zero
         2 [Device     ]: USB-Audio - USB Audio Device
        """);
    for (String file : List.of("pcmC0D0p", "pcmC1D0c", "pcmC2D0p", "pcmC2D1c")) {
      Files.createFile(Files.createDirectories(root.resolve("dev/snd")).resolve(file));
    }
    AlsaMicrophones microphones = new AlsaMicrophones(root);

    assertThat(microphones.list())
        .extracting(Device::value)
        .containsExactly("plughw:CARD=Device,DEV=1", "plughw:CARD=Zero,DEV=0", "default");
    assertThatThrownBy(() -> microphones.open("null")).hasMessageContaining("no such microphone");
  }
}
