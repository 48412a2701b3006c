package sabia.voice.label;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static sabia.voice.label.TestSinger.chant;
import static sabia.voice.label.TestSinger.song;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sabia.audiofile.MonoSound;
import sabia.voice.catalog.StockVoices;

class PromptMatcherTest {
  private static final PromptMatcher MATCHER =
      new PromptMatcher(StockVoices.guides(TestSinger.FOLDERS));
  private static final String WORDS = "chuva fina na cidade";
  private static final MonoSound SUNG = chant(WORDS);

  @Test
  void theRightWordsMatchAndOthersDoNot() {
    assertThat(MATCHER.check(SUNG, song(WORDS))).isEqualTo(Verdict.MATCHES);
    assertThat(MATCHER.check(SUNG, song("pé de moleque gostoso"))).isEqualTo(Verdict.WRONG_WORDS);
  }

  @Test
  void silenceABandAndACutAreEachNamed() {
    assertThat(MATCHER.check(TestSinger.silence(2), song(WORDS))).isEqualTo(Verdict.SILENT);
    assertThat(MATCHER.check(TestSinger.silence(0), song(WORDS))).isEqualTo(Verdict.SILENT);
    assertThat(MATCHER.check(TestSinger.withBand(SUNG), song(WORDS)))
        .isEqualTo(Verdict.ACCOMPANIED);
    assertThat(MATCHER.check(TestSinger.start(SUNG, 2.8), song(WORDS)))
        .isEqualTo(Verdict.CUT_SHORT);
  }

  @Test
  void aPageIsCutIntoThePromptsThatWereSung() {
    MonoSound first = chant("sapato azul");
    MonoSound stray = chant("ué ué");
    MonoSound page = TestSinger.joined(first, stray, SUNG, chant("pé de moleque"));

    List<PromptMatcher.Span> spans =
        MATCHER.split(
            page,
            Stream.of("sapato azul", "bola de gude", WORDS, "pé de moleque")
                .map(TestSinger::song)
                .toList());

    assertThat(spans).extracting(PromptMatcher.Span::prompt).containsExactly(0, 2, 3);
    double start = (first.samples().length + stray.samples().length) / page.rate();
    assertThat(spans.get(1).startSeconds()).isBetween(start, start + 0.4);
    assertThat(spans.get(1).endSeconds()).isBetween(start + 4.5, start + 5.1);
  }

  @Test
  void aPageOfTooManyPromptsIsRefused() {
    assertThatThrownBy(() -> MATCHER.split(SUNG, Collections.nCopies(41, song(WORDS))))
        .hasMessageContaining("40 prompts");
  }

  @Test
  void aMelismaAndAnAccidentalAreHeardAndVibratoIsOneNote() {
    MonoSound sung = TestSinger.sing("casa_ do sol", "C3 E3 G3 F#3 G3:4");

    List<SungNote> notes = MATCHER.label("a.wav", sung.toWav(), song("casa do sol")).notes();

    assertThat(notes).extracting(SungNote::key).containsExactly(48, 52, 55, 54, 55);
    assertThat(notes).extracting(SungNote::step).containsExactly(0, 1, 1, 2, 3);
    for (int i = 0; i < notes.size(); i++) {
      assertThat(notes.get(i).startSeconds()).isCloseTo(0.5 + 0.5 * i, within(0.07));
    }
  }
}
