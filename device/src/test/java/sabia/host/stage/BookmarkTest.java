package sabia.host.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sabia.perform.Instrument;
import sabia.perform.control.PlayingRules;
import sabia.perform.position.Position;
import sabia.perform.position.Repertoire;
import sabia.perform.voices.VoiceLineup;

class BookmarkTest {
  @TempDir Path home;

  private final List<String> log = new ArrayList<>();

  @Test
  void aSongThatHasMovedOpensAtTheStartOfTheSameLine() {
    Position left = new Position(0, 1, ShortSongs.song("B"), 3, 9, false, 5, "");
    Bookmark bookmark = Bookmark.of(left, VoiceLineup.EMPTY).orElseThrow();
    assertThat(open(bookmark, ShortSongs.of("C", "A", "B")))
        .extracting(Position::program, Position::step, Position::slot)
        .containsExactly(2, 2, 5);
    assertThat(open(bookmark, ShortSongs.of("B", "B", "B")).program()).isOne();
    assertThat(open(bookmark, ShortSongs.of("A", "C")))
        .extracting(Position::program, Position::step)
        .containsExactly(0, 0);
  }

  @Test
  void aFileOfVersion1Opens() throws IOException {
    Files.writeString(
        home.resolve("place"),
        "sabia-place 1 7 1 2 Cai%2C+bal%C3%A3o 3 4 baritone alto c00deb33\n");
    assertThat(keeper().read())
        .contains(new Bookmark(1, 2, "Cai, balão", 3, 4, "baritone", "alto"));
  }

  @Property(tries = 200, seed = "1")
  void anyTitleComesBackAndNoTornLineIsBelieved(@ForAll String title, @ForAll int cut) {
    Bookmark bookmark = at(title.replaceAll("\\p{Cs}", ""), 2);
    String text = bookmark.encode(12);
    assertThat(Bookmark.decode(text + "the tail of a longer one\n"))
        .contains(new Bookmark.Saved(12, bookmark));
    assertThat(Bookmark.decode(text.substring(0, Math.floorMod(cut, text.length() - 1)))).isEmpty();
    assertThat(Bookmark.decode(title)).isEmpty();
  }

  @Test
  void aKillLosesNoLineAndAPowerCutInMidWriteLosesNoSong() throws IOException {
    BookmarkKeeper keeper = keeper();
    tend(keeper, at("A long title", 0), BookmarkKeeper.SETTLING_ROUNDS + 1);
    tend(keeper, at("B", 0), BookmarkKeeper.SETTLING_ROUNDS + 1);
    tend(keeper, at("B", 1), 1);
    assertThat(keeper().read()).contains(at("B", 1));

    Path recent = home.resolve("place.recent");
    Files.writeString(recent, Files.readString(recent).replace(" B 1 ", " B 2 "));
    assertThat(keeper().read()).contains(at("B", 0));
    // What a power cut leaves of a file that was never synced may be whole, but old.
    Files.writeString(recent, at("A long title", 0).encode(1));
    assertThat(keeper().read()).contains(at("B", 0));
  }

  @Test
  void aMinuteOfLinesCostsTheDiskSixWritesAndBrowsingOrRestingNone() throws IOException {
    BookmarkKeeper keeper = keeper();
    for (int song = 0; song < 200; song++) {
      tend(keeper, at("Song " + song, 0), 3);
    }
    assertThat(home.resolve("place")).doesNotExist();

    keeper.save(at("A", 0));
    Set<String> versions = new HashSet<>();
    for (int line = 1; line <= 60; line++) {
      tend(keeper, at("A", line), 10);
      versions.add(Files.readString(home.resolve("place")));
    }
    assertThat(versions).hasSize(1 + 6);
    Files.delete(home.resolve("place"));
    tend(keeper, at("A", 60), 1000);
    assertThat(home.resolve("place")).doesNotExist();
  }

  @Test
  void anUnwritableHomeIsToldOnceAndTheRuntimeFolderStillKeepsThePlace() throws IOException {
    Path unwritable = Files.createFile(home.resolve("file")).resolve("home");
    BookmarkKeeper keeper = new BookmarkKeeper(unwritable, home, log::add);
    tend(keeper, at("A", 0), 200);
    tend(keeper, at("B", 1), 200);
    assertThat(log).singleElement().asString().contains("cannot be written");
    assertThat(new BookmarkKeeper(unwritable, home, log::add).read()).contains(at("B", 1));
  }

  @Test
  void aNewerVersionIsRefusedAndLeftAlone() throws IOException {
    Files.writeString(home.resolve("place"), "sabia-place 2 anything");
    BookmarkKeeper keeper = keeper();
    assertThat(keeper.read()).isEmpty();
    keeper.save(at("A", 0));
    assertThat(home.resolve("place")).hasContent("sabia-place 2 anything");
    assertThat(log).singleElement().asString().contains("newer Sabiá");
  }

  private BookmarkKeeper keeper() {
    return new BookmarkKeeper(home, home, log::add);
  }

  private static Bookmark at(String title, int line) {
    return new Bookmark(0, 0, title, line, 0, "alto", "alto");
  }

  private static void tend(BookmarkKeeper keeper, Bookmark bookmark, int rounds) {
    for (int i = 0; i < rounds; i++) {
      keeper.tend(bookmark);
    }
  }

  private static Position open(Bookmark bookmark, Repertoire repertoire) {
    Instrument instrument = new Instrument(PlayingRules.DEFAULT, repertoire, VoiceLineup.EMPTY);
    bookmark.open(instrument, repertoire, VoiceLineup.EMPTY);
    instrument.render(new float[1], new float[1], 0, 1);
    return instrument.position();
  }
}
