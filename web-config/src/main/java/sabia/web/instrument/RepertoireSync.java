package sabia.web.instrument;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import sabia.library.LibraryContents;
import sabia.library.SetList;
import sabia.library.SongLibrary;
import sabia.library.StoredSong;
import sabia.perform.InstrumentControl;
import sabia.perform.position.Position;
import sabia.perform.position.Repertoire;
import sabia.song.Song;
import sabia.web.http.RequestRefusal;

/** Keeps the instrument's songs in step with the library. */
public final class RepertoireSync {
  private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(2);

  /**
   * The library at one moment.
   *
   * @param edition rises with each change
   * @param inUse whether the instrument has it, and not just the song that it was started with
   */
  public record View(LibraryContents library, List<SetList> banks, int edition, boolean inUse) {
    public Optional<String> idAt(Position position) {
      List<String> ids =
          inUse && position.setList() < banks.size()
              ? banks.get(position.setList()).songIds()
              : List.of();
      return ids.stream().skip(position.program()).findFirst();
    }
  }

  private final SongLibrary library;
  private final InstrumentControl instrument;
  private final @Nullable Song guest;
  private Repertoire played = Repertoire.EMPTY;
  private volatile View view;
  private volatile long listedAtNanos = System.nanoTime() - FRESH_NANOS;

  /** With nothing loaded, the instrument has one song from outside the library, which it keeps. */
  public RepertoireSync(
      SongLibrary library, InstrumentControl instrument, @Nullable LibraryContents loaded) {
    this.library = library;
    this.instrument = instrument;
    guest = loaded == null ? instrument.position().song() : null;
    LibraryContents all = loaded == null ? library.list() : loaded;
    view = new View(all, all.banks(), 0, loaded != null);
  }

  public SongLibrary library() {
    return library;
  }

  public View view() {
    return view;
  }

  /** Also takes up what the command line has added or removed lately. */
  public View freshView() {
    if (System.nanoTime() - listedAtNanos > FRESH_NANOS) {
      refresh();
    }
    return view;
  }

  public StoredSong song(String id) {
    return view.library()
        .find(id)
        .or(() -> freshView().library().find(id))
        .orElseThrow(
            () ->
                new RequestRefusal(
                    HttpStatus.NOT_FOUND, "There is no such song; it may be deleted."));
  }

  public void refresh() {
    refresh("");
  }

  /** Lists the library again. Only new songs and the edited one are opened. */
  public synchronized void refresh(String editedId) {
    relist(view.library().songs().stream().filter(song -> !song.id().equals(editedId)).toList());
  }

  /** Opens every song again, after a change that may have touched any. */
  public synchronized void reload() {
    relist(List.of());
  }

  private void relist(List<StoredSong> known) {
    LibraryContents old = view.library();
    LibraryContents all = library.list(known);
    listedAtNanos = System.nanoTime();
    if (!all.equals(old)) {
      publish(all);
    }
  }

  /** Opens a song: in the set list that is asked for if it is there, else in the nearest. */
  public synchronized void open(String id, int setList, int step) {
    song(id);
    if (!view.inUse()) {
      publish(view.library());
    }
    goTo(id, setList, step);
  }

  private void publish(LibraryContents all) {
    Position position = instrument.position();
    Optional<StoredSong> open = view.idAt(position).flatMap(all::find);
    var lists = new ArrayList<>(all.playableBanks());
    if (guest != null) {
      lists.add(new Repertoire.ProgramBank("", List.of(guest)));
    }
    played = played.revised(lists);
    instrument.setRepertoire(played);
    view = new View(all, all.banks(), view.edition() + 1, true);
    // The instrument knows a song by its title and words, and could take a twin for an edited one.
    Song before = position.song();
    if (open.isPresent() && before != null && !open.get().song().equals(before)) {
      String id = open.get().id();
      if (all.songs().stream()
          .anyMatch(s -> !s.id().equals(id) && s.song().title().equals(before.title()))) {
        goTo(id, position.setList(), position.step());
      }
    }
  }

  private void goTo(String id, int setList, int step) {
    List<SetList> banks = view.banks();
    for (int i = 0; i < banks.size(); i++) {
      int bank = (setList + i) % banks.size();
      int program = banks.get(bank).songIds().indexOf(id);
      if (program >= 0) {
        instrument.goTo(bank, program, step);
        return;
      }
    }
  }
}
