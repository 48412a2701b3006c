package sabia.host.band;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.backing.BackingCache;
import sabia.backing.BackingRecipe;
import sabia.backing.BackingStream;
import sabia.backing.ClickTrack;
import sabia.host.band.BackingsAndTakes.Readiness;
import sabia.host.stage.RemoteInstrument;
import sabia.perform.position.Position;
import sabia.song.Song;

/**
 * Keeps the open song's backing in the instrument; or a click, if it has none. One thread tends it.
 */
final class BackingKeeper {
  static final int ROUND_MILLIS = 25;

  private static final int ROUNDS_PER_LOOK = 40;

  /** What is made ahead must not push out what is about to be played: five minutes each. */
  private static final long BYTES_PER_SONG = 60L << 20;

  private final RemoteInstrument instrument;
  private final IntSupplier transpose;
  private final BackingRequests requests;
  private final BackingCache cache;
  private final BackingMaker maker;
  private final Consumer<String> log;
  private volatile Readiness readiness = Readiness.NONE;
  private volatile @Nullable String fault;
  private @Nullable Song song;
  private int semitones;
  private @Nullable BackingRequest request;
  private long stamp;
  private @Nullable BackingRecipe recipe;
  private @Nullable Path file;
  private int rounds;

  BackingKeeper(
      RemoteInstrument instrument,
      IntSupplier transpose,
      BackingRequests requests,
      BackingCache cache,
      BackingMaker maker,
      Consumer<String> log) {
    this.instrument = instrument;
    this.transpose = transpose;
    this.requests = requests;
    this.cache = cache;
    this.maker = maker;
    this.log = log;
  }

  Readiness readiness() {
    return readiness;
  }

  Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  @SuppressWarnings("ReferenceEquality") // The instrument knows a song by its identity.
  void tend() {
    Position position = instrument.position();
    Song open = position.song();
    try {
      boolean looks = ++rounds % ROUNDS_PER_LOOK == 0;
      if (open != null
          && (open != song
              || transpose.getAsInt() != semitones
              || (looks && request != null && request.stamp() != stamp))) {
        choose(position, open);
      }
      if (readiness == Readiness.PREPARING && recipe != null && song != null) {
        await(song, recipe);
      }
    } catch (SabiaException e) {
      if (song != null) {
        load(song, null, Readiness.FAILED);
      }
      fault = e.getMessage();
      log.accept(String.valueOf(fault));
    }
  }

  private void choose(Position position, Song open) {
    song = open;
    semitones = transpose.getAsInt();
    request = null;
    fault = null;
    List<BackingRequest> wanted =
        requests.from(position, open, semitones, (int) (cache.limitBytes() / BYTES_PER_SONG));
    request = wanted.isEmpty() ? null : wanted.get(0);
    stamp = request == null ? 0 : request.stamp();
    BackingRecipe next = request == null ? null : request.recipe().orElse(null);
    if (next != null && recipe != null && file != null && next.name().equals(recipe.name())) {
      instrument.setBacking(open, file, null);
    } else if (next == null) {
      load(open, null, Readiness.NONE);
    } else if (!loadIfMade(open, next)) {
      load(open, null, Readiness.PREPARING);
    }
    recipe = next;
    maker.want(wanted, readiness == Readiness.PREPARING);
  }

  private void await(Song open, BackingRecipe awaited) {
    Optional<String> failure = maker.faultOf(awaited);
    if (failure.isPresent()) {
      throw new SabiaException("\"" + open.title() + "\" has no backing: " + failure.get());
    }
    if (cache.has(awaited) && !loadIfMade(open, awaited)) {
      throw new SabiaException(
          "The backing in " + cache.folder() + " could not be read; check the disk.");
    }
    if (readiness == Readiness.READY) {
      log.accept("The backing of \"" + open.title() + "\" is ready.");
    }
  }

  private boolean loadIfMade(Song open, BackingRecipe wanted) {
    Optional<BackingStream> made = cache.open(wanted);
    made.ifPresent(BackingStream::close);
    if (made.isPresent() && made.get().frames() == 0) {
      load(open, null, Readiness.NONE);
    } else if (made.isPresent()) {
      load(open, made.get().file(), Readiness.READY);
    }
    return made.isPresent();
  }

  private void load(Song open, @Nullable Path next, Readiness now) {
    boolean clicks = next == null && now != Readiness.PREPARING && !open.melody().isEmpty();
    instrument.setBacking(open, next, clicks ? ClickTrack.beatsOf(open.melody()) : null);
    file = next;
    readiness = now;
  }
}
