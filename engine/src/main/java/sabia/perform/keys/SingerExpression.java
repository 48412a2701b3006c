package sabia.perform.keys;

import static sabia.synth.Ensemble.SINGERS;

import sabia.perform.control.MpeZones;
import sabia.synth.Control;
import sabia.synth.Ensemble;

/** Gives each singer the bend, pressure and timbre of its key's channel, where they differ. */
final class SingerExpression {
  private static final Control[] CONTROLS = {
    Control.BEND, Control.LEVEL, Control.VIBRATO, Control.TRACT
  };
  private static final float[] AT_REST = {0, 1, 0, 0};

  private final Ensemble ensemble;
  private final MpeZones zones;
  private final float[][] sent = new float[SINGERS][];

  SingerExpression(Ensemble ensemble, MpeZones zones) {
    this.ensemble = ensemble;
    this.zones = zones;
    for (int singer = 0; singer < SINGERS; singer++) {
      sent[singer] = AT_REST.clone();
    }
  }

  void follow(int singer, int channel) {
    for (int i = 0; i < CONTROLS.length; i++) {
      send(singer, i, zones.valueOf(channel, CONTROLS[i]));
    }
  }

  void restAll() {
    for (int singer = 0; singer < SINGERS; singer++) {
      for (int i = 0; i < CONTROLS.length; i++) {
        send(singer, i, AT_REST[i]);
      }
    }
  }

  private void send(int singer, int index, float value) {
    if (sent[singer][index] != value) {
      sent[singer][index] = value;
      ensemble.setSinger(singer, CONTROLS[index], value);
    }
  }
}
