package sabia.sound.keyboard;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import sabia.SabiaException;
import sabia.sound.live.EventInlets;

/** Opens keyboards as they come and lets them go as they leave, each time it is tended. */
public final class PortKeeper implements AutoCloseable {
  /** How often to be tended. */
  public static final long ROUND_MILLIS = 250;

  private record Open(MidiPort port, MidiPort.Connection connection) {}

  private record Search(Supplier<List<MidiPort>> ports, String wanted) {}

  private final EventInlets inlets;
  private final Consumer<String> log;
  private final List<Open> open = new CopyOnWriteArrayList<>();
  private Set<String> standing = Set.of();
  private volatile Search search;
  private volatile boolean polls;
  private Search searched;
  private volatile List<String> heard = List.of();
  private volatile List<String> faults = List.of();
  private volatile IntConsumer listener = message -> {};

  public PortKeeper(PortChoice choice, EventInlets inlets, Consumer<String> log) {
    this(choice::ports, choice.wanted(), inlets, log);
  }

  PortKeeper(
      Supplier<List<MidiPort>> ports, String wanted, EventInlets inlets, Consumer<String> log) {
    search = new Search(ports, wanted);
    searched = search;
    this.inlets = inlets;
    this.log = log;
  }

  /** The names of the keyboards that can be heard. Any thread may ask. */
  public List<String> current() {
    return heard;
  }

  /** Why ports did not open in the last round. Any thread may ask. */
  public List<String> faults() {
    return faults;
  }

  /** For any thread. The next round closes every port, and opens these. */
  public void use(PortChoice choice) {
    // Java Sound's list of devices is in no folder.
    polls = choice.driver() == PortChoice.Driver.JAVA && choice.file() == null;
    search = new Search(choice::ports, choice.wanted());
  }

  /** For any thread. The listener hears each message just after it was sent to be played. */
  public void listen(IntConsumer next) {
    listener = next;
  }

  /** Whether only a round can tell if a port would now open. */
  public boolean wantsRetry() {
    return polls || !faults.isEmpty();
  }

  /** Whether a round would find a change that no device's file shows. It allocates nothing. */
  @SuppressWarnings("ReferenceEquality") // Each wish is a new search.
  public boolean hasNews() {
    boolean news = search != searched;
    for (int i = 0; i < open.size(); i++) {
      news |= !open.get(i).connection().isAlive() || open.get(i).connection().hasNews();
    }
    return news;
  }

  @SuppressWarnings("ReferenceEquality")
  public void tend() {
    Search now = search;
    if (now != searched) {
      searched = now;
      close();
    }
    List<String> facts = new ArrayList<>();
    List<MidiPort> present = List.of();
    try {
      present = now.ports().get();
    } catch (SabiaException e) {
      facts.add(e.getMessage());
    }
    for (Open one : open) {
      if (!one.connection().isAlive() || present.stream().noneMatch(p -> same(p, one.port()))) {
        close(one);
      }
    }
    for (MidiPort port : present) {
      connect(port, facts::add);
    }
    List<String> names = new ArrayList<>();
    open.forEach(one -> names.addAll(one.connection().tend(one.port().name(), facts::add)));
    heard = names.equals(heard) ? heard : List.copyOf(names);
    faults = facts.equals(faults) ? faults : List.copyOf(facts);
    names.forEach(name -> facts.add("Listening to " + name + "."));
    if (facts.isEmpty()) {
      facts.add("Waiting for " + now.wanted() + ".");
    }
    // Only what has changed is told, however long a fault lasts.
    facts.stream().filter(fact -> !standing.contains(fact)).forEach(log);
    standing = new HashSet<>(facts);
  }

  private void connect(MidiPort port, Consumer<String> told) {
    if (open.stream().noneMatch(one -> same(port, one.port()))) {
      try {
        port.opener()
            .open(() -> new Keyboard(inlets.open(), message -> listener.accept(message)))
            .ifPresent(connection -> open.add(new Open(port, connection)));
      } catch (SabiaException e) {
        told.accept(String.valueOf(e.getMessage()));
      }
    }
  }

  private static boolean same(MidiPort one, MidiPort other) {
    return one.identity().equals(other.identity());
  }

  private void close(Open one) {
    one.connection().close();
    open.remove(one);
  }

  @Override
  public void close() {
    open.forEach(this::close);
    heard = List.of();
  }
}
