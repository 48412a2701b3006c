package sabia.sound.gpio;

import sabia.perform.control.Action;

/** What the panel works. Only {@code sabia-gpio} calls it. */
public interface PanelTarget {
  void act(Action action);

  void sustain(boolean down);

  void pair();

  /** What the LED is to show now. */
  LedPattern light();
}
