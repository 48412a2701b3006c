package sabia.take;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.midi.Midi;
import sabia.midi.MidiFile;
import sabia.midi.Score;
import sabia.perform.Instrument;
import sabia.perform.PlayingScript;
import sabia.perform.TestSongs;
import sabia.perform.TranscribingEnsemble;
import sabia.perform.control.Action;
import sabia.perform.control.PlayingRules;
import sabia.perform.position.Repertoire;
import sabia.perform.voices.VoiceLineup;
import sabia.render.SongRender;
import sabia.render.TimedSound;
import sabia.render.Wavs;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.style.Style;
import sabia.style.StylePreset;
import sabia.synth.Control;
import sabia.synth.calls.CallTimeline;
import sabia.synth.calls.TimedCall;
import sabia.take.capture.TakeRing;
import sabia.voice.TestVoices;

class TakeTest {
  private static final Song SONG =
      TestSongs.sungTo(
          TestSongs.song("First", "mas _ te / blis a"),
          "100-300:60 300-500:62 500-700:64 1200-1400:65 1400-1900:60");

  @TempDir Path folder;

  private final List<String> told = new ArrayList<>();
  private final TakeRing ring = new TakeRing(ByteBuffer.allocate(TakeRing.BYTES));
  private final Instrument instrument =
      new Instrument(
          PlayingRules.DEFAULT,
          Repertoire.of(List.of(SONG, TestSongs.song("Second", "la mu"))),
          VoiceLineup.of(TestVoices.synthetic()));
  private TakeFolder shelf;
  private TakeWriter writer;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void aTakesMidiRendersTheVerySamplesThatWereHeardWhateverWasPressed(long seed) throws Exception {
    Random random = new Random(seed);
    instrument.goTo(0, 0, 2);
    instrument.midi(Midi.pack(Midi.CONTROL_CHANGE, 74, 90));
    record();
    for (int part = 0; part < 5; part++) {
      PlayingRules rules = PlayingScript.randomRules(random);
      instrument.setRules(
          rules.toBuilder()
              .style(Style.of(StylePreset.values()[part]))
              .bindings(List.of())
              .build());
      instrument.act(Action.values()[random.nextInt(Action.RECORD.ordinal())]);
      instrument.act(part % 2 == 0 ? Action.AUTO_SING : Action.PLAY_ALONG);
      play(PlayingScript.random(random.nextLong(), 40));
    }
    assertRendersAsHeard(finish());
  }

  @Test
  void eachNotesOwnExpressionIsKeptAndASlideShowsAsABend() throws Exception {
    play(PlayingScript.of("cc101=0 cc100=6 cc6=15 ch2 cc74=20"));
    record();
    play(
        PlayingScript.of(
            "ch2 +60 ch3 +64 200ms bend=8500 touch=127 200ms ch2 -60 ch3 100ms bend=0 200ms -64"));
    TakeFolder.Entry take = finish();
    byte[] midi = Files.readAllBytes(take.midi());

    assertRendersAsHeard(take);
    assertThat(new String(midi, ISO_8859_1)).contains("Sabia take\2");
    assertThat(MidiFile.parse("take", midi).tracks().get(0).events())
        .containsSubsequence(PlayingScript.of("cc6=48 400ms bend=8500 100ms bend=0").events());
  }

  private void assertRendersAsHeard(TakeFolder.Entry take) throws Exception {
    int[] heard = Wavs.samples(take.wav());
    new SongRender(
            new Folders(folder, folder),
            SongFile.of(take.midi()),
            name -> TestVoices.synthetic(),
            told::add)
        .write(folder.resolve("again.wav"), false, file -> {});

    assertThat(Arrays.stream(heard).max().orElseThrow()).isGreaterThan(1000);
    assertThat(Arrays.mismatch(heard, Wavs.samples(folder.resolve("again.wav"))))
        .isEqualTo(heard.length);
    assertThat(told).isEmpty();
  }

  @Test
  void aTakeMayStartAndEndInMidNote() {
    play(PlayingScript.of("+60 +64 300ms"));
    record();
    play(PlayingScript.of("200ms -60 -64 100ms +62 100ms"));
    TranscribingEnsemble heard = new TranscribingEnsemble();
    new CallTimeline(Take.read(SongFile.of(finish().midi())).orElseThrow().calls())
        .playOn(heard)
        .playTo(Long.MAX_VALUE);

    assertThat(heard.take()).isEqualTo("ma 60 64 -60 . as 62 .");
  }

  @Test
  void otherProgramsSeeTheSungNotesAndSyllables() throws IOException {
    instrument.setRules(PlayingRules.DEFAULT.toBuilder().mode(PlayingRules.Mode.ONE_KEY).build());
    record();
    play(PlayingScript.of("500ms +30 250ms +31 -30 250ms -31 500ms +30v50 bend=16383 500ms"));
    MidiFile.Track track =
        MidiFile.parse("take", Files.readAllBytes(finish().midi())).tracks().get(0);

    assertThat(track.texts()).extracting(MidiFile.Text::bytes).containsExactly(" mas", " te");
    assertThat(track.events())
        .containsSubsequence(
            PlayingScript.of("500ms +60 250ms -60 +62 250ms -62 500ms bend=16383 +64v50 500ms -64")
                .events());
  }

  @Test
  void anEditedTakeOrOneGivenOtherWordsIsAnOrdinaryFileAndADamagedOneIsRefused()
      throws IOException {
    record();
    play(PlayingScript.of("+60v99 300ms -60"));
    byte[] good = Files.readAllBytes(finish().midi());
    String text = new String(good, ISO_8859_1);
    int version = text.indexOf("Sabia take") + 10;

    assertThat(good[version]).isEqualTo((byte) 2);
    assertThat(Take.read(changed(good, version, 1)).orElseThrow())
        .matches(take -> take.isOf(SONG))
        .matches(take -> !take.isOf(TestSongs.song("First", "la")));
    assertThat(Take.read(changed(good, text.lastIndexOf("<c"), 61))).isEmpty();
    assertThatThrownBy(() -> Take.read(changed(good, version, 3))).hasMessageContaining("newer");
    for (int at = version + 7; at < version + 40; at++) {
      SongFile damaged = changed(good, at, ~good[at]);
      assertThatThrownBy(() -> Take.read(damaged)).isInstanceOf(SabiaException.class);
    }
  }

  @Test
  void theFullestTakeCanStillBeReadBack() {
    Take.Builder builder = new Take.Builder();
    Random random = new Random(1);
    for (int i = 0; i < Take.MAX_CALLS - 2; i++) {
      builder.pass(random.nextInt(2000));
      builder.singers().set(Control.BEND, random.nextFloat());
    }

    assertThat(Take.read(new SongFile("take.mid", builder.build().midi())).orElseThrow().calls())
        .hasSize(Take.MAX_CALLS);
  }

  @Test
  void aStalledDiskEndsTheTakeButNotTheSoundAndTheNextTakeIsWhole() {
    record();
    instrument.midi(Midi.pack(Midi.NOTE_ON, 60, 100));
    float[] sound = new float[4800];
    for (int i = 0; i < 70; i++) {
      instrument.render(sound, sound, 0, sound.length);
    }
    assertThat(instrument.playback().recording()).isFalse();
    assertThat(instrument.isSilent()).isFalse();
    instrument.act(Action.RECORD);
    ring.drainTo(writer);
    assertThat(shelf.list()).hasSize(1);
    play(PlayingScript.of("1000ms"));
    finish();

    assertThat(told).singleElement().asString().contains("could not keep up");
    assertThat(shelf.list())
        .extracting(take -> Math.round(10 * take.seconds()))
        .containsExactly(10L, 54L);
    shelf.remove(1);
    assertThat(folder.resolve("takes").toFile().list())
        .containsOnly("take-0002.wav", "take-0002.mid", "take-0002.txt");
  }

  @Test
  void aFolderThatCannotBeWrittenIsToldOnce() throws IOException {
    Files.writeString(folder.resolve("takes"), "in the way");
    record();
    play(PlayingScript.of("+60 2000ms -60"));

    assertThat(told).singleElement().asString().contains("could not be saved", "takes");
  }

  private void record() {
    shelf = new TakeFolder(new Folders(folder, folder));
    writer = new TakeWriter(shelf, () -> "Song", saved -> {}, told::add);
    instrument.setTape(ring);
    instrument.act(Action.RECORD);
  }

  private TakeFolder.Entry finish() {
    instrument.act(Action.RECORD);
    ring.drainTo(writer);
    return shelf.list().get(0);
  }

  private void play(Score score) {
    TimedSound timedSound = new TimedSound.Live(instrument, score);
    float[] left = new float[240];
    float[] right = new float[left.length];
    long frame = 0;
    for (; frame < TimedCall.frameAt(score.seconds()); frame += left.length) {
      timedSound.fill(frame, left, right);
      ring.drainTo(writer);
    }
    timedSound.playTo(frame);
  }

  private static SongFile changed(byte[] bytes, int at, int value) {
    byte[] copy = bytes.clone();
    copy[at] = (byte) value;
    return new SongFile("take.mid", copy);
  }
}
