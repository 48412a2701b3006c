package sabia.library.melody;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sabia.files.Folders;
import sabia.library.SongLibrary;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.SongText;
import sabia.song.Step;
import sabia.take.Take;
import sabia.voice.label.SungNote;
import sabia.voice.label.TestSinger;

class SongMelodiesTest {
  private static final String WORDS = "chuva fina\nna cidade\n";
  private static final byte[] SUNG =
      TestSinger.sing("chuva fi_na\nna cidade", "C3 D3 E3 G3 E3 r D3 E3 D3 C3:2").toWav();

  private SongLibrary library;
  private SongMelodies melodies;

  @BeforeEach
  void open(@TempDir Path home) {
    Folders folders = TestSinger.foldersAt(home);
    library = new SongLibrary(folders);
    melodies = new SongMelodies(folders, library);
  }

  @Test
  void aSungMelodyGoesInTheLyricWithItsMelismaAndItsRest() {
    String sheet = "[Refrão]\nC     G\nchuva fina\nna cidade\n";
    String id = library.add("Chuva.txt", sheet.getBytes(ISO_8859_1), "pt-BR").id();

    melodies.give(id, "me.wav", SUNG);

    Song song = library.open(id).song();
    assertThat(keys(song)).containsExactly(48, 50, 52, 55, 52, 50, 52, 50, 48);
    assertThat(SongText.written(song)).containsExactly("chu-va fi-_-na", "na ci-da-de");
    assertThat(song.melody().get(5).startSeconds()).isCloseTo(3, within(0.07));
    assertThat(song.melody().get(4).endSeconds()).isLessThan(2.8);
    assertThat(song.title()).isEqualTo("Chuva");
    assertThat(song.problems()).isEmpty();
    assertThat(new String(library.original(id), UTF_8)).endsWith("---\n" + sheet);
  }

  @Test
  void aTransposedSongSoundsAsItWasSungAndKeepsItsOldMelodyAsComments() {
    String id =
        add("a.txt", "---\ntempo: 90\nmelody: |\n  A4 B4\n  C5\ntranspose: 2\n---\n" + WORDS);

    SongMelodies.Outcome outcome = melodies.give(id, "me.wav", SUNG);

    assertThat(keys(outcome.song().song())).hasSize(9).startsWith(46, 48);
    assertThat(new String(library.original(id), UTF_8))
        .startsWith("---\n# tempo: 90\n# melody: |\n#   A4 B4\n#   C5\ntranspose: 2\n");
  }

  @Test
  void theWritersOwnHoldsEachGetANote() {
    Song song =
        melodies.give(add("a.txt", "chuva fi_na\nna cidade_"), "me.wav", SUNG).song().song();

    assertThat(keys(song)).containsExactly(48, 50, 52, 55, 52, 50, 52, 50, 48, 48);
  }

  @Test
  void oneVerseGivesTheOthersTheirMelody() {
    String id = add("a.txt", WORDS + "\nbola de gude\npé de pau\n");

    SongMelodies.Outcome outcome = melodies.give(id, "me.wav", SUNG);

    assertThat(outcome.report()).anyMatch(line -> line.contains("only 2 of the 4 lines"));
    List<Integer> keys = keys(outcome.song().song());
    assertThat(keys.subList(9, keys.size())).isEqualTo(keys.subList(0, 9));
  }

  @Test
  void otherWordsAndOtherFilesAreRefusedAndChangeNothing() {
    String words = "pé de moleque gostoso";
    String id = add("a.txt", words);

    assertThatThrownBy(() -> melodies.give(id, "me.wav", SUNG))
        .hasMessageStartingWith("me.wav does not sound like its lyric");
    assertThatThrownBy(() -> melodies.give(id, "me.wav", TestSinger.silence(1).toWav()))
        .hasMessageStartingWith("me.wav is silent");
    assertThatThrownBy(() -> melodies.give(id, "me.doc", new byte[99]))
        .hasMessageStartingWith("me.doc");
    assertThat(library.original(id)).isEqualTo(words.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[ti:Chuva]\n[00:01.00]chuva fina\n[00:04.00]na cidade\n",
        "Chuva\nx-u\nv-@\nf-i\nn-@\nn-a\ns-i\nd-a\nd-i\n"
      })
  void aSongOfAnotherFormatStaysAndGetsACopy(String file) {
    String id = add("a", file);

    SongMelodies.Outcome outcome = melodies.give(id, "me.wav", SUNG);

    assertThat(library.original(id)).isEqualTo(file.getBytes(UTF_8));
    assertThat(outcome.song().id()).isNotEqualTo(id);
    assertThat(outcome.song().song().title()).isEqualTo("Chuva");
    assertThat(keys(outcome.song().song())).containsExactly(48, 50, 52, 55, 52, 50, 52, 50, 48);
  }

  @Test
  void aTakeKeepsItsHoldsWhereTheyWerePlayed() {
    Take.Builder builder = new Take.Builder();
    List<Step> played = TestSinger.song("chu_va fina\nna cidade").steps();
    for (int i = 0; i < played.size(); i++) {
      builder.word(i, played.get(i));
      builder.singers().sing(0, 60 + i, 90);
      builder.pass(20_000);
    }
    byte[] take = builder.build().midi();

    Song song = melodies.give(add("a.txt", WORDS), "take.mid", take).song().song();

    assertThat(SongText.written(song)).containsExactly("chu-_-va fi-na", "na ci-da-de");
    assertThat(keys(song)).containsExactly(60, 61, 62, 63, 64, 65, 66, 67, 68);
  }

  @Test
  void theWordsAreFittedToAWordlessTune() throws InvalidMidiDataException, IOException {
    SongMelodies.Outcome outcome = melodies.give(add("a.txt", WORDS), "tune.mid", scale(10));

    assertThat(keys(outcome.song().song())).hasSize(10).isSorted();
    assertThat(outcome.report()).anyMatch(line -> line.contains("10 notes for 8 syllables"));
  }

  @Property(tries = 40, seed = "3")
  void anyNotesAreReadBackAsTheyWereWritten(@ForAll long seed) {
    Random random = new Random(seed);
    List<SungNote> notes = new ArrayList<>();
    double now = 0;
    for (int step = 0; step < 8; step += random.nextInt(2)) {
      double end = now + 0.02 + random.nextDouble();
      notes.add(new SungNote(step, now, end, 12 + random.nextInt(108)));
      now = end + (random.nextInt(4) == 0 ? 100 * random.nextDouble() : 0);
    }

    List<MelodyNote> read = TestSinger.song(MelodyWriter.into(WORDS, notes)).melody();

    assertThat(read).hasSameSizeAs(notes);
    for (int i = 0; i < notes.size(); i++) {
      assertThat(read.get(i).key()).isEqualTo(notes.get(i).key());
      assertThat(read.get(i).startSeconds()).isCloseTo(notes.get(i).startSeconds(), within(0.006));
    }
  }

  private String add(String name, String text) {
    return library.add(name, text.getBytes(UTF_8), "pt-BR").id();
  }

  private static List<Integer> keys(Song song) {
    return song.melody().stream().map(MelodyNote::key).toList();
  }

  private static byte[] scale(int notes) throws InvalidMidiDataException, IOException {
    Sequence sequence = new Sequence(Sequence.PPQ, 100);
    Track track = sequence.createTrack();
    for (int i = 0; i < notes; i++) {
      track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, 60 + i, 90), 100L * i));
      track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, 60 + i, 0), 100L * i + 100));
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    MidiSystem.write(sequence, 0, file);
    return file.toByteArray();
  }
}
