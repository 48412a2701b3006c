package sabia.sound.gpio;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;

/** Brings the edges of all the input pins to one thread, and does the jobs that they ask for. */
final class Switches {
  private static final int MOST_WAITING_EDGES = 1024;

  private record Edge(int pin, boolean closed, long millis) {}

  private final BlockingQueue<Edge> edges = new ArrayBlockingQueue<>(MOST_WAITING_EDGES);
  private final Map<Integer, Consumer<Edge>> byPin = new HashMap<>();
  private final List<Debouncer> contacts = new ArrayList<>();
  private final Pins pins;
  private final PanelTarget target;
  private final LongSupplier clockMillis;
  private volatile @Nullable Thread server;
  private int pedalsDown;

  /** A pin that cannot be had goes to {@code faults}, and the others work. */
  Switches(
      Wiring wiring,
      Pins pins,
      PanelTarget target,
      LongSupplier clockMillis,
      Consumer<String> faults) {
    this.pins = pins;
    this.target = target;
    this.clockMillis = clockMillis;
    for (Wiring.Button button : wiring.buttons()) {
      attempt(() -> connect(button), faults);
    }
    Wiring.Encoder encoder = wiring.encoder();
    if (encoder != null) {
      attempt(() -> connect(encoder), faults);
    }
  }

  /** Handles the next edge, or else lets up to this much time pass. */
  void serve(long millis) throws InterruptedException {
    // Read first: time must not pass an edge that is still in the queue.
    long nowMillis = clockMillis.getAsLong();
    server = Thread.currentThread();
    if (edges.isEmpty()) {
      for (int i = 0; i < contacts.size(); i++) {
        contacts.get(i).passTo(nowMillis);
      }
      // The queue's own wait would allocate each time.
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    Edge edge = edges.poll();
    if (edge != null) {
      byPin.getOrDefault(edge.pin(), unwired -> {}).accept(edge);
    }
  }

  private static void attempt(Runnable connection, Consumer<String> faults) {
    try {
      connection.run();
    } catch (SabiaException e) {
      faults.accept(String.valueOf(e.getMessage()));
    }
  }

  private void connect(Wiring.Button button) {
    Debouncer debouncer = new Debouncer(button, watch(button.pin()), this::perform);
    contacts.add(debouncer);
    byPin.put(button.pin(), edge -> debouncer.edge(edge.closed(), edge.millis()));
  }

  private void connect(Wiring.Encoder encoder) {
    EncoderDecoder knob = new EncoderDecoder(encoder, function -> perform(function, true));
    knob.edgeOfA(watch(encoder.pinA()));
    knob.edgeOfB(watch(encoder.pinB()));
    byPin.put(encoder.pinA(), edge -> knob.edgeOfA(edge.closed()));
    byPin.put(encoder.pinB(), edge -> knob.edgeOfB(edge.closed()));
  }

  private boolean watch(int pin) {
    return pins.watch(
        pin,
        closed -> {
          try {
            // Waits rather than drops: a lost release would leave the pedal down.
            edges.put(new Edge(pin, closed, clockMillis.getAsLong()));
            LockSupport.unpark(server);
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        });
  }

  private void perform(ButtonFunction function, boolean down) {
    if (function instanceof ButtonFunction.Act act) {
      target.act(act.action());
    } else if (function == ButtonFunction.Special.SUSTAIN) {
      pedalsDown += down ? 1 : -1;
      target.sustain(pedalsDown > 0);
    } else if (function == ButtonFunction.Special.PAIR) {
      target.pair();
    }
  }
}
