package sabia.host.band;

import static org.assertj.core.api.Assertions.assertThat;
import static sabia.Eventually.eventually;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import sabia.Shell;
import sabia.StereoSignal;
import sabia.TestScores;
import sabia.backing.BackingCache;
import sabia.backing.BackingRecipe;
import sabia.backing.SongBackings;
import sabia.cli.TestPlaces;
import sabia.files.Folders;
import sabia.host.band.BackingsAndTakes.Readiness;
import sabia.host.settings.Settings;
import sabia.host.stage.SoundLink;
import sabia.host.stage.Stage;
import sabia.host.stage.StageSetup;
import sabia.library.SetList;
import sabia.library.SongChange;
import sabia.library.SongLibrary;
import sabia.link.SharedMemory;
import sabia.perform.control.Action;
import sabia.perform.transport.Playback;
import sabia.render.SongRender;
import sabia.song.SongChoices;
import sabia.song.SongFile;
import sabia.sound.keyboard.PortChoice;
import sabia.sound.server.SoundServer;
import sabia.take.TakeFolder;
import sabia.voice.Voicebank;
import sabia.voice.catalog.StockVoices;

/** A whole stage, playing in real time with no card. */
@Timeout(600)
class BackingsAndTakesTest {
  @TempDir Path folder;

  private Folders folders;
  private Path song;
  private String id;
  private Voicebank alto;
  private SoundServer sound;
  private Stage stage;
  private BackingsAndTakes media;

  @BeforeEach
  void start() throws Exception {
    Shell.needs("usr/share/sounds/sf2/TimGM6mb.sf2");
    folders = Folders.of(TestPlaces.environment(folder.resolve("home")));
    song = TestScores.midi(folder.resolve("song.mid"), "Voice 60=lá 62=lá", "Flute 67 69");
    SongLibrary library = new SongLibrary(folders);
    id = library.add(song, null).id();
    library.saveSetLists(List.of(new SetList("Show", List.of(id, "1"))));
    alto = Voicebank.open(StockVoices.file("alto", folders));
    var all = library.list();
    StageSetup setup =
        new StageSetup(
            folders,
            folder.resolve("settings.yaml"),
            Settings.DEFAULT,
            all,
            faults -> List.of(alto),
            sentence -> {});
    Path shared = Files.createFile(folder.resolve("shared"));
    sound = new SoundServer(SharedMemory.map(shared), /* ownsProcess= */ false, sentence -> {});
    new Thread(sound::serve).start();
    stage =
        new Stage(
            setup,
            new SoundLink(SharedMemory.map(shared), sentence -> {}),
            all.playable(),
            "NoSuchCard",
            PortChoice.DEFAULT.withFile(Shell.fifo(folder.resolve("keys"))));
    stage.start(Map.of("alto", alto.file()), null);
    media = new BackingsAndTakes(stage);
    media.start(null);
  }

  @AfterEach
  void stop() {
    if (media != null) {
      stage.close();
      media.close();
      sound.close();
    }
  }

  @Test
  void aNewKeyAndTempoReachTheVoiceAndTheBackingTogether() throws Exception {
    eventually(() -> assertThat(media.backing()).isEqualTo(Readiness.READY));
    SongLibrary library = new SongLibrary(folders);
    SongChoices slow = new SongChoices(2, null, null, 50, null);
    library.edit(library.revision(id), new SongChange(null, null, null, slow));
    stage.instrument().setRepertoire(library.list().playable());
    eventually(() -> assertThat(media.backing()).isEqualTo(Readiness.PREPARING));
    eventually(() -> assertThat(media.backing()).isEqualTo(Readiness.READY));

    stage.act(Action.RECORD);
    stage.instrument().playFrom(1, /* autoSing= */ true);
    eventually(() -> assertThat(stage.instrument().position().sung()).isEqualTo(1));
    eventually(
        () -> assertThat(stage.instrument().playback().state()).isEqualTo(Playback.State.STOPPED));
    stage.act(Action.RECORD);

    eventually(() -> assertThat(media.takes().list()).hasSize(1));
    TakeFolder.Entry take = media.takes().list().get(0);
    assertThat(take.label().song()).isEqualTo("song");
    StereoSignal heard = StereoSignal.read(take.wav());
    assertThat(heard.keysAt(3, 62, 64, 69, 71)).as("the lead-in").containsExactly(69);
    assertThat(heard.keysAt(5, 62, 64, 69, 71)).containsExactly(64, 71);
  }

  @Test
  void aTakeOfAutoSingHasTheBackingAndItsMidiRendersTheSame() throws Exception {
    eventually(() -> assertThat(media.backing()).isEqualTo(Readiness.READY));
    stage.act(Action.RECORD);
    stage.act(Action.AUTO_SING);
    eventually(() -> assertThat(stage.instrument().position().sung()).isEqualTo(2));
    eventually(
        () -> assertThat(stage.instrument().playback().state()).isEqualTo(Playback.State.STOPPED));
    stage.act(Action.RECORD);
    eventually(() -> assertThat(media.takes().list()).hasSize(1));
    TakeFolder.Entry take = media.takes().list().get(0);
    Path again = folder.resolve("again.wav");
    new SongRender(folders, SongFile.of(song), name -> alto, sentence -> {})
        .melody(SongFile.of(take.midi()))
        .write(again, false, file -> {});
    StereoSignal heard = StereoSignal.read(take.wav());

    assertThat(heard.keysAt(2, 60, 62, 69)).containsExactly(62, 69);
    assertThat(heard.samples().mismatch(StereoSignal.read(again).samples()))
        .isEqualTo(heard.samples().limit());
  }

  @Test
  void midiStartAndStopFromAPortWorkTheClock() throws Exception {
    Shell.send(folder.resolve("keys"), "FA");
    eventually(() -> assertThat(stage.instrument().position().step()).isOne());
    Shell.send(folder.resolve("keys"), "FA FC");
    eventually(
        () ->
            assertThat(stage.instrument().playback())
                .matches(now -> now.state() == Playback.State.STOPPED && now.seconds() < 1));
    assertThat(stage.instrument().position().step()).isZero();
  }

  @Test
  void aMelodyWithNoBackingIsCountedIn() {
    eventually(() -> assertThat(media.backing()).isEqualTo(Readiness.READY));
    stage.act(Action.NEXT_SONG);
    eventually(() -> assertThat(media.backing()).isEqualTo(Readiness.NONE));
    stage.act(Action.PLAY_ALONG);
    eventually(() -> assertThat(stage.instrument().playback().seconds()).isNegative());
    eventually(() -> assertThat(stage.instrument().position().step()).isPositive());
  }

  @Test
  void aBadSoundfontIsNamedAndARecordingTakesItsPlace() throws Exception {
    Files.writeString(folders.home().resolve("soundfont.sf2"), "no instruments here");
    eventually(
        () -> assertThat(media.faults()).singleElement().asString().contains("soundfont.sf2"));
    assertThat(media.backing()).isEqualTo(Readiness.FAILED);

    Files.delete(folders.home().resolve("soundfont.sf2"));
    Path recording = folder.resolve("rendered.wav");
    assertThat(media.render(id, recording, /* apart= */ false, () -> {})).isEmpty();
    assertThat(StereoSignal.read(recording).keysAt(1, 60, 62, 67, 69)).containsExactly(60, 67);
    stage.act(Action.NEXT_SONG);
    eventually(() -> assertThat(media.backing()).isEqualTo(Readiness.NONE));
    SongBackings recordings = new SongBackings(folders);
    recordings.put("1", recording);
    eventually(() -> assertThat(media.backing()).isEqualTo(Readiness.READY));
    assertThat(
            BackingCache.of(folders)
                .has(BackingRecipe.ofRecording(recordings.of("1").orElseThrow())))
        .isTrue();
    assertThat(media.faults()).isEmpty();
  }
}
