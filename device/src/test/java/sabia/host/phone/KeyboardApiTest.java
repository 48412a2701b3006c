package sabia.host.phone;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class KeyboardApiTest extends SharedDaemon {
  @AfterEach
  void forgetTheKeyboard() throws Exception {
    change(
        Map.of(
            "playing.channels", "auto",
            "playing.keys", "all",
            "playing.pedal", "melisma",
            "playing.pedal-reversed", false));
    daemon.midi("B0 79 00");
  }

  @Test
  void theKeysThatShouldSingAreLearnedOverABandAndThenOnlyTheySing() throws Exception {
    daemon.sing(30);
    assertThat(api.call("POST", "learn/keyboard").expect(200).text())
        .isEqualTo("{\"count\":0,\"channels\":null,\"keys\":null,\"pedalReversed\":null}");
    daemon.midi("90 3C 64 99 24 64 24 00 90 3C 00 54 64 54 00");
    eventually(() -> assertThat(learned()).containsEntry("keys", "60-84"));
    assertThat(learned()).containsEntry("channels", "1").containsEntry("count", 2);

    change(Map.of("playing.channels", "1", "playing.keys", "60-84"));
    assertThat(Files.readString(daemon.home().resolve("settings.yaml"))).contains("'60-84'");
    daemon.sing(60);
    int sung = (int) api.status().get("syllable");
    for (String silent : new String[] {"91 40 64 40 00", "90 3B 64 3B 00"}) {
      Thread.sleep(60);
      daemon.midi(silent);
    }
    daemon.sing(84);
    assertThat(api.status()).containsEntry("syllable", sung + 1).containsEntry("channel", 1);
  }

  @Test
  void aPedalsPolarityIsLearnedFromOnePress() throws Exception {
    api.call("POST", "learn/keyboard").expect(200);
    daemon.midi("B0 40 00 40 7F");
    eventually(() -> assertThat(learned()).containsEntry("pedalReversed", true));
    api.call("POST", "learn/keyboard").expect(200);
    daemon.midi("B0 40 30 40 7F 40 30 40 00");
    eventually(() -> assertThat(learned()).containsEntry("pedalReversed", false));
  }

  @Test
  void theStatusTellsWhenThePedalHoldsTheWordsUntilItIsSetToSustain() throws Exception {
    assertThat(api.status()).containsEntry("pedalHoldsWords", false);
    daemon.midi("B0 40 7F");
    eventually(
        () -> {
          daemon.midi("90 3C 64 3C 00");
          assertThat(api.status()).containsEntry("pedalHoldsWords", true);
        });
    change(Map.of("playing.pedal", "sustain"));
    eventually(() -> assertThat(api.status()).containsEntry("pedalHoldsWords", false));
  }

  @Test
  void aWrongSettingIsRefusedWithItsCause() throws Exception {
    assertThat(api.send("PATCH", "settings", Map.of("playing.channels", "0")).expect(400).text())
        .contains("channels from 1 to 16");
    api.with(ApiClient.REMOTE).call("POST", "learn/keyboard").expect(401);
  }

  private Map<String, Object> learned() throws Exception {
    return api.get("learn/keyboard").json();
  }

  private void change(Map<String, ?> values) throws Exception {
    api.send("PATCH", "settings", values).expect(200);
  }
}
