package sabia.sound.keyboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Synthesizer;
import sabia.SabiaException;
import sabia.threads.RealTime;
import sabia.threads.RepeatingTask;

/** A {@code javax.sound.midi} device, which delivers on a thread of the JDK's. */
final class JavaConnection implements MidiPort.Connection {
  private final MidiDevice device;
  private final Keyboard keyboard;
  private final RepeatingTask sensing;

  private JavaConnection(MidiDevice device, Keyboard keyboard) {
    this.device = device;
    this.keyboard = keyboard;
    sensing =
        RepeatingTask.start(
            "sabia-sensing", Keyboard.WATCH_MILLIS, () -> keyboard.quietUntil(System.nanoTime()));
  }

  /** The inputs that have these words in their name. An unplugged one only drops off this list. */
  static List<MidiPort> find(String words, boolean linux) {
    List<MidiPort> ports = new ArrayList<>();
    for (MidiDevice.Info info : MidiSystem.getMidiDeviceInfo()) {
      String label = (info.getName() + " " + info.getDescription()).toLowerCase(Locale.ROOT);
      if (label.contains(words.toLowerCase(Locale.ROOT))) {
        ports.addAll(inputOf(info, linux));
      }
    }
    return ports;
  }

  private static List<MidiPort> inputOf(MidiDevice.Info info, boolean linux) {
    try {
      MidiDevice device = MidiSystem.getMidiDevice(info);
      boolean software = device instanceof Sequencer || device instanceof Synthesizer;
      return software || device.getMaxTransmitters() == 0
          ? List.of()
          : List.of(
              new MidiPort(
                  info.getName(),
                  info,
                  keyboards -> Optional.of(open(device, linux, keyboards.get()))));
    } catch (MidiUnavailableException | IllegalArgumentException unplugged) {
      return List.of();
    }
  }

  private static JavaConnection open(MidiDevice device, boolean linux, Keyboard keyboard) {
    try {
      device.open();
      // Only a message brings the JDK's thread within reach.
      device
          .getTransmitter()
          .setReceiver(receiver(linux, keyboard, () -> RealTime.enter(RealTime.MIDI)));
      return new JavaConnection(device, keyboard);
    } catch (MidiUnavailableException e) {
      keyboard.unplug();
      device.close();
      throw new SabiaException(
          "The MIDI port %s did not open (%s): stop the program that has it."
              .formatted(device.getDeviceInfo().getName(), e.getMessage()),
          e);
    }
  }

  static Receiver receiver(boolean linux, Keyboard keyboard, Runnable onFirstMessage) {
    return new Receiver() {
      private boolean promoted;

      @Override
      public void send(MidiMessage message, long timeStamp) {
        long arrivalNanos = System.nanoTime();
        byte[] bytes = message.getMessage();
        // The JDK passes on ALSA's signed bend as if it were MIDI's, which is offset by half.
        if (linux && (message.getStatus() & 0xF0) == ShortMessage.PITCH_BEND) {
          bytes[2] = (byte) (bytes[2] ^ 0x40);
        }
        keyboard.receive(bytes, bytes.length, arrivalNanos);
        if (!promoted) {
          promoted = true;
          onFirstMessage.run();
        }
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public boolean isAlive() {
    return device.isOpen();
  }

  @Override
  public void close() {
    keyboard.unplug();
    sensing.close();
    device.close();
  }
}
