package sabia.sound.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;

class JavaSoundOutputTest {
  private final ByteArrayOutputStream written = new ByteArrayOutputStream();
  private final Deque<Integer> freeBytes = new ArrayDeque<>();

  @Test
  void itWaitsForRoomAndCountsABufferThatRanDry() throws LineUnavailableException {
    Output output = new JavaSoundOutput(line(), Buffering.DEFAULT);
    OutputFeed feed = new OutputFeed(output);
    output.start();

    freeBytes.addAll(List.of(0, 1020, 1024));
    output.awaitRoom();
    feed.writePeriod(new TestTone(12_000));
    assertThat(freeBytes).isEmpty();
    assertThat(written.toByteArray()).hasSize(4096 + 1024).endsWith(1, 0xC0, 0, 0x40);
    assertThat(output.underruns()).isZero();

    freeBytes.addAll(List.of(4096, 1024));
    output.awaitRoom();
    assertThat(output.underruns()).isOne();
  }

  private SourceDataLine line() {
    return (SourceDataLine)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {SourceDataLine.class},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "getBufferSize" -> 4096;
                  case "available" -> freeBytes.remove();
                  case "write" -> {
                    written.write((byte[]) arguments[0], (int) arguments[1], (int) arguments[2]);
                    yield arguments[2];
                  }
                  default -> null;
                });
  }
}
