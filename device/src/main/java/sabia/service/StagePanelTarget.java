package sabia.service;

import sabia.host.stage.Stage;
import sabia.midi.Midi;
import sabia.perform.control.Action;
import sabia.sound.gpio.LedPattern;
import sabia.sound.gpio.PanelTarget;
import sabia.sound.live.EventInlet;

/** Joins the panel to the running instrument. */
final class StagePanelTarget implements PanelTarget {
  private static final int SUSTAIN = 64;

  private final Stage stage;
  private final Runnable pairing;
  private final EventInlet inlet;
  private boolean hasBeenWhole;

  StagePanelTarget(Stage stage, Runnable pairing) {
    this.stage = stage;
    this.pairing = pairing;
    inlet = stage.openInlet();
  }

  @Override
  public void act(Action action) {
    inlet.send(System.nanoTime(), action);
  }

  @Override
  public void sustain(boolean down) {
    inlet.send(System.nanoTime(), Midi.pack(Midi.CONTROL_CHANGE, SUSTAIN, down ? 127 : 0));
  }

  @Override
  public void pair() {
    pairing.run();
  }

  /** A card or keyboard that has not come yet is part of starting; one that has gone is a fault. */
  @Override
  public LedPattern light() {
    boolean whole = stage.output().isPresent() && !stage.keyboards().isEmpty();
    hasBeenWhole |= whole;
    if (!hasBeenWhole) {
      return LedPattern.STARTING;
    }
    return whole && stage.faults().isEmpty() ? LedPattern.READY : LedPattern.FAULT;
  }
}
