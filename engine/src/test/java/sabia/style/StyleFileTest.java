package sabia.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sabia.SabiaException;
import sabia.phonetics.Phoneme;

class StyleFileTest {
  private static final String TEXT = StyleFile.text(StyleFile.bundled());

  /** If this fails, the format has changed: raise its version, and keep reading this text. */
  @Test
  void version1StillOpens() {
    String rest =
        "pitch_spread 0 level 0 vibrato 0 vibrato_share 0 consonant 1 onset 250 = 8000 = 4050 flutter 0";
    StyleModel model =
        StyleFile.parse(
            "x",
            "sabia-style 1\r\nBy Lia\r\ncoupling 600 50 40 20 pitch 0 "
                + rest
                + " pitch 0 "
                + rest
                + " end");
    NoteContext context = new NoteContext();
    float[] millis = new float[1];

    context.next(Phoneme.A, Phoneme.TSH, 60, true, 1, NotePlan.NONE);
    model.predict(StyleAspect.CONSONANT, context, millis);
    assertThat(millis).containsExactly(80);
    context.next(Phoneme.A, Phoneme.S, 60, true, 1, NotePlan.NONE);
    model.predict(StyleAspect.CONSONANT, context, millis);
    assertThat(millis).containsExactly(40.5f);
    assertThat(model.credit()).isEqualTo("By Lia");
  }

  @Test
  void theBundledStyleKeepsItsCreditAndSurvivesBeingWritten() {
    assertThat(StyleFile.bundled().credit())
        .contains("Koguchi", "Takamichi", "UtaUtaUtau", "CC BY-SA 4.0");
    assertThat(StyleFile.text(StyleFile.parse("x", TEXT))).isEqualTo(TEXT);
  }

  @Test
  void aNewerVersionACutFileAndEndlessNestingAreEachNamed() {
    assertThatThrownBy(() -> StyleFile.parse("x", TEXT.replace("style 1", "style 2")))
        .hasMessageContaining("newer Sabiá");
    assertThatThrownBy(() -> StyleFile.parse("x", TEXT.substring(0, TEXT.length() - 5)))
        .hasMessageContaining("ends early");
    String deep = "sabia-style 1\n\ncoupling 600 0 0 0 pitch 1" + " height 0".repeat(50_000);
    assertThatThrownBy(() -> StyleFile.parse("x", deep)).hasMessageContaining("8 deep");
  }

  @Property(tries = 200, seed = "3")
  void aChangedWordIsRefusedOrGivesBoundedValues(@ForAll long seed) {
    Random random = new Random(seed);
    String[] words = TEXT.split(" ", -1);
    List<String> others = List.of("=", "", "NaN", "height", "-9999999", "9999999", "99999999999");
    words[random.nextInt(words.length)] = others.get(random.nextInt(others.size()));
    try {
      StyleModel model = StyleFile.parse("x.style", String.join(" ", words));
      for (StyleAspect aspect : StyleAspect.values()) {
        float[] values = new float[aspect.values];
        model.predict(aspect, new NoteContext(), values);
        for (float value : values) {
          assertThat(Math.abs(value)).isLessThanOrEqualTo(aspect.limit);
        }
      }
    } catch (SabiaException refusal) {
      assertThat(refusal).hasMessageStartingWith("x.style ");
    }
  }
}
