package sabia.host.band;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.backing.BackingCache;
import sabia.files.Folders;
import sabia.host.stage.Stage;
import sabia.host.stage.StageSetup;
import sabia.library.LibraryContents;
import sabia.perform.control.Action;
import sabia.song.Song;
import sabia.take.TakeFolder;
import sabia.take.TakeWriter;
import sabia.threads.ChildProcess;
import sabia.threads.RepeatingTask;

/**
 * Gives a stage its backings, and keeps its takes. Play-along, auto-sing and recording are asked
 * for as actions of the stage. Any thread may call anything here.
 */
public final class BackingsAndTakes implements AutoCloseable {
  private static final int TAKE_ROUND_MILLIS = 100;
  private static final int MAKER_ROUND_MILLIS = 100;

  /** How the open song's backing stands. */
  public enum Readiness {
    /** The song has none. */
    NONE,
    /** It is being made. If the clock is started meanwhile, it comes in when it is done. */
    PREPARING,
    READY,
    /** The cause is among the faults. */
    FAILED
  }

  private final Stage stage;
  private final TakeFolder takes;
  private final TakeWriter writer;
  private final List<RepeatingTask> tasks = new ArrayList<>();
  private int life;
  private @Nullable BackingCache cache;
  private @Nullable BackingMaker maker;
  private volatile @Nullable BackingKeeper keeper;
  private volatile @Nullable String cacheFault;
  private volatile boolean closing;

  /** Does nothing until started. */
  public BackingsAndTakes(Stage stage) {
    this.stage = stage;
    takes = new TakeFolder(stage.setup().folders());
    writer = new TakeWriter(takes, this::openTitle, stage.setup().log(), this::cutShort);
  }

  /** The song is the file that was named in place of the library, if one was. */
  public synchronized void start(@Nullable Path song) {
    StageSetup setup = stage.setup();
    if (stage.instrument().playback().recording()) {
      setup.log().accept("The take was cut by the restart, and goes on as a new one.");
      stage.act(Action.RECORD);
      stage.act(Action.RECORD);
    }
    life = stage.life();
    tasks.add(RepeatingTask.start("sabia-take", TAKE_ROUND_MILLIS, this::keepTake));
    try {
      cache = BackingCache.of(setup.folders());
    } catch (SabiaException e) {
      cacheFault = e.getMessage();
      setup.log().accept(String.valueOf(cacheFault));
      return;
    }
    LibraryContents library = setup.library();
    BackingRequests requests =
        new BackingRequests(setup.folders(), song, library == null ? List.of() : library.songs());
    maker = new BackingMaker(cache);
    BackingKeeper backings =
        new BackingKeeper(
            stage.instrument(),
            () -> stage.settings().rules().transpose(),
            requests,
            cache,
            maker,
            setup.log());
    keeper = backings;
    // The maker goes first: its first round, which is run here, then has nothing to wait for.
    tasks.add(RepeatingTask.start("sabia-maker", MAKER_ROUND_MILLIS, maker::tend));
    tasks.add(RepeatingTask.start("sabia-backing", BackingKeeper.ROUND_MILLIS, backings::tend));
  }

  public Readiness backing() {
    BackingKeeper backings = keeper;
    return backings == null ? Readiness.NONE : backings.readiness();
  }

  public TakeFolder takes() {
    return takes;
  }

  /** What is wrong with the open song's backing, and what cut the last take short. */
  public List<String> faults() {
    BackingKeeper backings = keeper;
    return Stream.concat(
            backings == null ? Stream.ofNullable(cacheFault) : backings.fault().stream(),
            writer.fault().stream())
        .toList();
  }

  /**
   * Renders a library song with its parts and its backing, in a child process, and returns its
   * warnings. It takes seconds or minutes, and throws a {@link SabiaException} if it fails.
   *
   * @param file WAV, AU or AIFF, by its ending
   * @param apart whether each part, and the backing, gets a file named after it instead
   * @param pulse is called a few times a second, and may end the work by throwing
   */
  public List<String> render(String songId, Path file, boolean apart, Runnable pulse) {
    Folders folders = stage.setup().folders();
    String level = Double.toString(stage.settings().rules().backingLevel());
    List<String> warnings = new ArrayList<>();
    ChildProcess.run(
        RenderJob.class,
        List.of(
            folders.home().toString(),
            folders.cache().toString(),
            songId,
            level,
            file.toString(),
            Boolean.toString(apart)),
        told -> {
          pulse.run();
          if (!told.isEmpty()) {
            warnings.add(told);
          }
        });
    return warnings;
  }

  /** Saves a take that is still being recorded. */
  @Override
  public synchronized void close() {
    closing = true;
    // In reverse, so that nothing is asked of the maker once it has been called off.
    for (int i = tasks.size() - 1; i >= 0; i--) {
      if (maker != null) {
        maker.want(List.of(), /* waiting= */ true);
      }
      tasks.remove(i).close();
    }
    keepTake();
    writer.close();
    if (cache != null) {
      cache.close();
    }
  }

  /** A sound process that dies does not end its take. */
  private void keepTake() {
    stage.takeRing().drainTo(writer);
    if (life != stage.life()) {
      life = stage.life();
      writer.close();
    }
  }

  private String openTitle() {
    Song open = stage.instrument().position().song();
    return open == null ? "" : open.title();
  }

  private void cutShort(String reason) {
    stage.setup().log().accept(reason);
    if (stage.instrument().playback().recording() && !closing) {
      stage.act(Action.RECORD);
    }
  }
}
