package sabia.sound.server;

import java.util.function.BooleanSupplier;
import sabia.midi.Midi;
import sabia.perform.control.Action;
import sabia.sound.gpio.LedPattern;
import sabia.sound.gpio.PanelTarget;
import sabia.sound.live.EventInlet;

/** Joins the panel to the running instrument. */
final class PanelInlet implements PanelTarget {
  private final EventInlet inlet;
  private final Runnable pairing;
  private final BooleanSupplier isWhole;
  private final BooleanSupplier isFaulty;
  private boolean hasBeenWhole;

  /** The instrument is whole while it has both a card and a keyboard. */
  PanelInlet(
      EventInlet inlet, Runnable pairing, BooleanSupplier isWhole, BooleanSupplier isFaulty) {
    this.inlet = inlet;
    this.pairing = pairing;
    this.isWhole = isWhole;
    this.isFaulty = isFaulty;
  }

  @Override
  public void act(Action action) {
    inlet.send(System.nanoTime(), action);
  }

  @Override
  public void sustain(boolean down) {
    inlet.send(System.nanoTime(), Midi.pack(Midi.CONTROL_CHANGE, Midi.SUSTAIN, down ? 127 : 0));
  }

  @Override
  public void pair() {
    pairing.run();
  }

  /** A card or keyboard that has not come yet is part of starting; one that has gone is a fault. */
  @Override
  public LedPattern light() {
    boolean whole = isWhole.getAsBoolean();
    hasBeenWhole |= whole;
    if (!hasBeenWhole) {
      return LedPattern.STARTING;
    }
    return whole && !isFaulty.getAsBoolean() ? LedPattern.READY : LedPattern.FAULT;
  }
}
