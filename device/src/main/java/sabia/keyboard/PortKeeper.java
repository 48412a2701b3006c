package sabia.keyboard;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import sabia.SabiaException;
import sabia.live.EventInlets;

/** Opens keyboards as they come and lets them go as they leave, each time it is tended. */
public final class PortKeeper implements AutoCloseable {
  /** How often to be tended. */
  public static final long ROUND_MILLIS = 250;

  private static final String LISTENING = "Listening to ";

  private record Open(MidiPort port, Keyboard keyboard, MidiPort.Connection connection) {}

  private record Search(Supplier<List<MidiPort>> ports, String wanted) {}

  private final EventInlets inlets;
  private final Consumer<String> log;
  private final List<Open> open = new CopyOnWriteArrayList<>();
  private Set<String> standing = Set.of();
  private volatile Search search;
  private Search searched;
  private volatile List<String> faults = List.of();
  private volatile IntConsumer listener = message -> {};

  public PortKeeper(PortChoice choice, EventInlets inlets, Consumer<String> log) {
    this(choice::find, choice.wanted(), inlets, log);
  }

  PortKeeper(
      Supplier<List<MidiPort>> ports, String wanted, EventInlets inlets, Consumer<String> log) {
    search = new Search(ports, wanted);
    searched = search;
    this.inlets = inlets;
    this.log = log;
  }

  /** The names of the open ports. Any thread may ask. */
  public List<String> current() {
    return open.stream().map(one -> one.port().name()).toList();
  }

  /** Why ports did not open in the last round. Any thread may ask. */
  public List<String> faults() {
    return faults;
  }

  /** For any thread. The next round closes every port, and opens these. */
  public void use(PortChoice choice) {
    search = new Search(choice::find, choice.wanted());
  }

  /** For any thread. The listener hears each message just after it was sent to be played. */
  public void listen(IntConsumer next) {
    listener = next;
  }

  public void tend() {
    Search now = search;
    if (!now.equals(searched)) {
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
      facts.add(connect(port));
    }
    faults = facts.stream().filter(fact -> !fact.startsWith(LISTENING)).toList();
    if (facts.isEmpty()) {
      facts.add("Waiting for " + now.wanted() + ".");
    }
    // Only what has changed is told, however long a fault lasts.
    facts.stream().filter(fact -> !standing.contains(fact)).forEach(log);
    standing = new HashSet<>(facts);
  }

  /** Opens the port if need be, and says how it stands. */
  private String connect(MidiPort port) {
    if (open.stream().noneMatch(one -> same(port, one.port()))) {
      Keyboard keyboard = new Keyboard(inlets.open(), message -> listener.accept(message));
      try {
        open.add(new Open(port, keyboard, port.opener().apply(keyboard)));
      } catch (SabiaException e) {
        keyboard.unplug();
        return String.valueOf(e.getMessage());
      }
    }
    return LISTENING + port.name() + ".";
  }

  private static boolean same(MidiPort one, MidiPort other) {
    return one.identity().equals(other.identity());
  }

  private void close(Open one) {
    one.keyboard().unplug();
    one.connection().close();
    open.remove(one);
  }

  @Override
  public void close() {
    open.forEach(this::close);
  }
}
