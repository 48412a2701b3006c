package sabia.song.format.musicxml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static sabia.song.read.ScoreFiles.arrange;
import static sabia.song.read.ScoreFiles.keys;
import static sabia.song.read.ScoreFiles.starts;
import static sabia.song.read.ScoreFiles.words;
import static sabia.song.read.ScoreFiles.xml;
import static sabia.song.read.TestLyrics.song;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sabia.midi.Midi;
import sabia.midi.Score;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.SongText;
import sabia.song.read.Arrangement;
import sabia.song.read.ScoreFiles;
import sabia.song.read.SongReader;
import sabia.song.read.TestLyrics;

class MusicXmlFormatTest {
  @BeforeEach
  void needsEspeak() {
    TestLyrics.assumeEspeak();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          C:ca- D E:-sa F                                          = ca-_-sa-_
          C:mar C~ | C~ D                                          = mar-_
          C:mar r D E:sol                                          = mar sol
          C:to- D:-do_a- E:-mor                                    = to-do~a-mor
          C:1.um:2.três D:dois:mais                                = um dois três mais
          C:sol | [: D:um:dois :] | E:fim                          = sol um dois fim
          [: C:um:dois:três :] | E:fim                             = um dois três fim
          [: C:um:dois | 1. D:mar :] | 2. E::céu . | [: F:fim :]   = um mar dois céu fim fim
          [: C:um:dois :] | D:mar:céu                              = um um mar dois dois céu
          C:um:dois D:lá E:lá F:lá G:lá                            = um lá lá lá lá dois lá lá lá lá
          C:um:dois D:mar E:sol:céu                                = um mar sol dois-_ céu
          """)
  void syllablesFollowMelismasTiesVersesAndRepeats(String bars, String sung) {
    Song song = song(xml("Voice=" + bars));
    assertThat(words(song)).isEqualTo(sung);
    assertThat(song.melody()).hasSameSizeAs(song.steps());
  }

  @Test
  void jumpsAreTakenOnceAndSkipTheRepeats() {
    assertThat(words(song(xml("V=[: C:um :] | D:dois @fine=yes | E:três @dacapo=yes"))))
        .isEqualTo("um um dois três um dois");
    String coda = "V=C:um | @segno=s D:dois @tocoda=c | E:três @dalsegno=s | @coda=c F:fim";
    assertThat(words(song(xml(coda)))).isEqualTo("um dois três dois fim");
  }

  @Test
  void syllablesArePronouncedAsWholeWords() {
    assertThat(SongText.sounds(song(xml("V=C:ca- D:-sa E:ten- F:-ho"))))
        .containsExactly("ka.zɐ tẽ.ɲʊ");
  }

  @Test
  void twoSyllablesOnOneNoteStayOneStepAndAreReported() {
    Song song = song(xml("V=C:filha"));
    assertThat(words(song)).isEqualTo("filha");
    assertThat(song.problems().get(0).sentence()).contains("2 syllables on one note");
  }

  @Test
  void theBackingSharesTheTimelineThroughRepeatsAndTempos() {
    Arrangement all =
        arrange(xml("Voice=[: C:um | @tempo=60 D:dois D~ :]", "Piano=E G+ | F r").getBytes(UTF_8));
    assertThat(all.lead().melody())
        .containsExactly(
            new MelodyNote(0, 0.5, 60, 100),
            new MelodyNote(0.5, 2.5, 62, 100),
            new MelodyNote(2.5, 3, 60, 100),
            new MelodyNote(3, 5, 62, 100));
    assertThat(starts(all.backing()))
        .containsExactly("64@0.0", "67@0.0", "65@0.5", "64@2.5", "67@2.5", "65@3.0");
    assertThat(all.backing().events())
        .contains(new Score.Event(0, Midi.pack(Midi.PROGRAM_CHANGE | 1, 5, 0)));
  }

  @Test
  void eachPartOrVoiceWithWordsIsSungAndAChoirsOthersBorrowThem() {
    SongFile file =
        new SongFile("choir", xml("Soprano=G:sol << E2:mar", "Tenor=C", "Organ=D").getBytes(UTF_8));
    Arrangement all = TestLyrics.READER.arrange(file, null, null);
    assertThat(all.parts())
        .map(part -> part.name() + " " + words(part.song()) + keys(part.song()))
        .containsExactly("Soprano sol[67]", "Soprano 2 mar[64]", "Tenor sol[60]");
    assertThat(starts(all.backing())).containsExactly("62@0.0");
    assertThat(starts(SongReader.accompaniment(file)))
        .containsExactly("64@0.0", "60@0.0", "62@0.0");
    assertThat(keys(TestLyrics.READER.arrange(file, null, "tenor").lead())).containsExactly(60);
  }

  @Test
  void aChordIsSungAtItsTopAndATransposingPartAsItSounds() {
    String down =
        "<measure><attributes><transpose><chromatic>-2</chromatic><octave-change>-1</octave-change></transpose></attributes>";
    assertThat(keys(song(xml("V=C:sol G+").replace("<measure>", down)))).containsExactly(53);
  }

  @Test
  void aGraceNoteIsSungOnlyIfItHasASyllable() {
    String graces =
        xml("V=B C:sol B:lá D:mar").replace("<note><pitch><step>B", "<note><grace/><pitch><step>B");
    assertThat(song(graces).melody())
        .containsExactly(
            new MelodyNote(0, 0.5, 60, 100),
            new MelodyNote(0.5, 0.5625, 71, 100),
            new MelodyNote(0.5625, 1, 62, 100));
  }

  @Test
  void compressedAndTimewiseScoresGiveTheSameSong() {
    String plain = xml("V=C:ca- D:-sa");
    assertThat(arrange(ScoreFiles.mxl(plain.getBytes(UTF_8))).lead()).isEqualTo(song(plain));
    String timewise =
        plain
            .replace("score-partwise", "score-timewise")
            .replace("<part id='P0'><measure>", "<measure><part id='P0'>")
            .replace("</measure></part>", "</part></measure>");
    assertThat(song(timewise)).isEqualTo(song(plain));
  }

  @Test
  void theLanguageIsTheUsersElseTheFilesElseThatOfTheWords() {
    String english = xml("V=C:the D:night E:was F:with G:you");
    String german =
        english.replace(
            "<part-list>", "<defaults><lyric-language xml:lang='de'/></defaults><part-list>");
    assertThat(song(english).language()).isEqualTo("en");
    assertThat(song(german).language()).isEqualTo("de");
    assertThat(TestLyrics.READER.read("a", german.getBytes(UTF_8), "sv").language())
        .isEqualTo("sv");
  }
}
