package sabia.perform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.perform.control.Action;
import sabia.perform.position.Repertoire;
import sabia.perform.voices.VoiceAssignment;
import sabia.perform.voices.VoiceLineup;
import sabia.song.Song;
import sabia.voice.TestVoices;
import sabia.voice.TinyBank;
import sabia.voice.Voicebank;
import sabia.voice.builder.SyntheticSpeaker;

class VoiceSlotsTest {
  private static final String USUAL = "synthetic";
  private static final String OTHER = "other";
  private static final Song SONG = TestSongs.song("Song", "ma te");
  private static VoiceLineup lineup;

  private final TestPlayer player = new TestPlayer("ma te");

  @BeforeAll
  static void buildASecondVoice(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("other");
    SyntheticSpeaker.build(OTHER, file);
    lineup = VoiceLineup.of(List.of(TestVoices.synthetic(), Voicebank.open(file)), USUAL);
  }

  @BeforeEach
  void fillTheSlots() {
    player.performer.lineup(lineup);
  }

  @Test
  void theChannelPicksTheVoiceAndItsOctave() {
    player.performer.lineup(withSlot(1, OTHER, -1));

    assertThat(player.play("+60 200ms -60 ch2 +60")).isEqualTo("ma 60 . te 48");
    assertThat(player.voices).startsWith(USUAL, OTHER, USUAL);
  }

  @Test
  void aSongInAnotherLanguageBorrowsAVoiceThatSingsIt(@TempDir Path folder) throws IOException {
    Voicebank mandarin = Voicebank.open(TinyBank.write(folder.resolve("zh")));
    VoiceAssignment assignment = new VoiceAssignment((slot, voice) -> {});
    assignment.lineup(VoiceLineup.of(List.of(TestVoices.synthetic(), mandarin), USUAL));

    assignment.cast(inLanguage("zh-TW"));
    assertThat(assignment.voiceName()).isEqualTo(mandarin.info().name());
    assignment.cast(inLanguage("sv"));
    assertThat(assignment.voiceName()).isEqualTo(USUAL);
    assignment.choose(mandarin.info().name());
    assignment.cast(SONG);
    assertThat(assignment.voiceName()).isEqualTo(mandarin.info().name());
  }

  private static Song inLanguage(String tag) {
    return new Song("", tag, null, 0, SONG.steps(), SONG.lines(), List.of(), List.of());
  }

  @Test
  void choosingAVoiceFillsTheSlotLastPlayedAndEndsItsNote() {
    player.play("ch2 +60 200ms");

    assertThat(player.act(Action.NEXT_VOICE).play("-60")).isEqualTo(".");
    assertThat(player.voices).startsWith(USUAL, OTHER, USUAL);
    assertThat(player.act(Action.NEXT_VOICE).voices).containsOnly(USUAL);
  }

  @Test
  void aChoiceOutlivesALineupThatLeavesItsSlotAlone() {
    player.act(Action.PREVIOUS_VOICE).performer.lineup(withSlot(2, OTHER, 0));

    assertThat(player.voices).startsWith(OTHER, USUAL, OTHER);
  }

  @Test
  void aSongBorrowsTheSlotUntilTheNextSongOrChoice() {
    player.performer.repertoire(Repertoire.of(List.of(SONG, TestSongs.asking(SONG, OTHER, 0))));
    player.play("pc2 ch2 +60");
    assertThat(player.voices).startsWith(USUAL, OTHER);
    assertThat(player.act(Action.NEXT_SONG).voices).containsOnly(USUAL);
    player.act(Action.NEXT_SONG).performer.chooseVoice(USUAL);
    assertThat(player.voices).containsOnly(USUAL);
  }

  @Test
  void theFirstVoiceStandsInForAMissingOne() {
    player.performer.lineup(withSlot(0, "gone", 0));
    player.performer.chooseVoice("gone too");

    assertThat(player.voices).containsOnly(USUAL);
  }

  private static VoiceLineup withSlot(int index, String voice, int octave) {
    List<VoiceLineup.Slot> slots = new ArrayList<>(lineup.slots());
    slots.set(index, new VoiceLineup.Slot(voice, octave));
    return new VoiceLineup(lineup.voices(), slots);
  }
}
