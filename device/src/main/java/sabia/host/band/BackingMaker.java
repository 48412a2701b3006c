package sabia.host.band;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import sabia.SabiaException;
import sabia.backing.BackingCache;
import sabia.backing.BackingRecipe;
import sabia.threads.ChildProcess;

/** Has the wanted backings made, in order, each by a child process. One thread tends it. */
final class BackingMaker {
  private final BackingCache cache;
  private final Map<String, String> faults = new ConcurrentHashMap<>();
  private volatile List<BackingRequest> wanted = List.of();
  private volatile boolean urgent;
  private List<BackingRequest> done = List.of();

  /** The child's side. Its arguments are the cache's folder and limit, and a request. */
  public static final class Job implements ChildProcess.Job {
    private static final int TELL_FRAMES = 1 << 16;

    @Override
    public void run(List<String> arguments, Consumer<String> progress) {
      BackingCache cache =
          new BackingCache(Path.of(arguments.get(0)), Long.parseLong(arguments.get(1)));
      Optional<BackingRecipe> recipe =
          BackingRequest.parse(arguments.subList(2, arguments.size())).recipe();
      if (recipe.isPresent()) {
        // Each word is the parent's chance to call the work off.
        cache.make(
            recipe.get(),
            frames -> {
              if (frames % TELL_FRAMES == 0) {
                progress.accept(Long.toString(frames));
              }
            });
      }
    }
  }

  BackingMaker(BackingCache cache) {
    this.cache = cache;
  }

  /**
   * Replaces the list, and forgets the faults.
   *
   * @param waiting whether the first is waited for, so that work on any other must give way
   */
  void want(List<BackingRequest> requests, boolean waiting) {
    faults.clear();
    urgent = waiting;
    wanted = new ArrayList<>(requests);
  }

  Optional<String> faultOf(BackingRecipe recipe) {
    return Optional.ofNullable(faults.get(recipe.name()));
  }

  @SuppressWarnings("ReferenceEquality") // The same requests, asked for again, are tried again.
  void tend() {
    List<BackingRequest> requests = wanted;
    for (int i = 0; requests != done && requests == wanted && i < requests.size(); i++) {
      make(requests.get(i), requests);
    }
    done = requests;
  }

  private void make(BackingRequest request, List<BackingRequest> from) {
    String name = "";
    try {
      Optional<BackingRecipe> recipe = request.recipe().filter(found -> !cache.has(found));
      if (recipe.isPresent()) {
        name = recipe.get().name();
        List<String> arguments =
            new ArrayList<>(List.of(cache.folder().toString(), Long.toString(cache.limitBytes())));
        arguments.addAll(request.words());
        ChildProcess.run(Job.class, arguments, frames -> giveWay(request, from));
        if (!cache.has(recipe.get())) {
          faults.put(name, "The song changed while its backing was being made; choose it again.");
        }
      }
    } catch (SabiaException e) {
      faults.put(name, String.valueOf(e.getMessage()));
    } catch (CancellationException calledOff) {
      // A newer list is waiting.
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void giveWay(BackingRequest request, List<BackingRequest> from) {
    List<BackingRequest> requests = wanted;
    if (requests != from && urgent && (requests.isEmpty() || !requests.get(0).equals(request))) {
      throw new CancellationException();
    }
  }
}
