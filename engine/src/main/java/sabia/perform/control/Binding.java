package sabia.perform.control;

import sabia.SabiaException;

/** Gives a range of keys or controllers, on any channel, to an action. Both ends count. */
public record Binding(Origin source, int first, int last, Action action) {
  /** What is bound. */
  public enum Origin {
    KEY,
    CONTROLLER
  }

  public Binding {
    // Controllers from 120 up stop notes, and must always do so.
    int highest = source == Origin.KEY ? 127 : 119;
    if (first < 0 || first > last || last > highest) {
      throw new SabiaException(
          "An action's %s must run upwards within 0 to %d, not from %d to %d."
              .formatted(source == Origin.KEY ? "keys" : "controllers", highest, first, last));
    }
  }

  public static Binding keys(int first, int last, Action action) {
    return new Binding(Origin.KEY, first, last, action);
  }

  public static Binding controller(int number, Action action) {
    return new Binding(Origin.CONTROLLER, number, number, action);
  }
}
