package sabia.backing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static sabia.synth.Synthesizer.SAMPLE_RATE;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sound.midi.Instrument;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;
import javax.sound.sampled.AudioFormat;
import sabia.SabiaException;
import sabia.audiofile.StereoStream;
import sabia.midi.Midi;
import sabia.midi.Score;

/** Plays General MIDI on the JDK's synthesizer, as fast as it can and with no sound card. */
final class GeneralMidiRenderer implements StereoStream {
  private static final int DRUM_CHANNEL = 9;
  private static final int TAIL_SECONDS = 3;

  /** The synthesizer makes a block at a time, and must have its messages by then. */
  private static final double AHEAD_SECONDS = 0.1;

  /** Opening the synthesizer reads Java's preferences, which announce their new folder. */
  private static final Logger PREFERENCES = Logger.getLogger("java.util.prefs");

  private static final Map<String, Object> PROPERTIES =
      Map.of(
          "load default soundbank",
          false,
          "auto gain control",
          false,
          "interpolation",
          "cubic",
          "control rate",
          300f,
          "max polyphony",
          128);

  private final Synthesizer synthesizer;
  private final Receiver receiver;
  private final InputStream stream;
  private final List<Score.Event> events;
  private final int semitones;
  private final long frames;
  private int next;
  private long frame;

  GeneralMidiRenderer(Score score, int semitones, Path soundfont) {
    this.events = score.events();
    this.semitones = semitones;
    frames = Math.round((events.get(events.size() - 1).seconds() + TAIL_SECONDS) * SAMPLE_RATE);
    Soundbank bank = open(soundfont);
    PREFERENCES.setLevel(Level.OFF);
    try {
      synthesizer = MidiSystem.getSynthesizer();
      // The JDK has no public way to take its synthesizer's sound.
      stream =
          (InputStream)
              Class.forName("com.sun.media.sound.AudioSynthesizer")
                  .getMethod("openStream", AudioFormat.class, Map.class)
                  .invoke(synthesizer, StereoStream.floats(SAMPLE_RATE, 2), PROPERTIES);
      receiver = synthesizer.getReceiver();
    } catch (ReflectiveOperationException | MidiUnavailableException e) {
      throw new SabiaException(
          "Java's synthesizer did not open; start Java with"
              + " --add-exports=java.desktop/com.sun.media.sound=ALL-UNNAMED, as the launcher does.",
          e);
    }
    load(bank, soundfont);
  }

  @Override
  public int read(float[] left, float[] right) throws IOException {
    int count = (int) Math.min(left.length, frames - frame);
    frame += count;
    double until = (double) frame / SAMPLE_RATE + AHEAD_SECONDS;
    for (; next < events.size() && events.get(next).seconds() < until; next++) {
      send(events.get(next));
    }
    StereoStream.unpack(stream, 2, left, right, 0, count);
    // A note that the file never ends must not end in a click.
    for (int i = 0; frames - frame < SAMPLE_RATE && i < count; i++) {
      float share = Math.min(1, (frames - frame + count - i) / (float) SAMPLE_RATE);
      left[i] *= share;
      right[i] *= share;
    }
    return count;
  }

  @Override
  public void close() {
    synthesizer.close();
  }

  private void send(Score.Event event) {
    int message = event.message();
    boolean pitched =
        Midi.kind(message) <= Midi.KEY_PRESSURE && Midi.channel(message) != DRUM_CHANNEL;
    int data1 = Midi.data1(message) + (pitched ? semitones : 0);
    try {
      if (data1 >= 0 && data1 < 128) {
        receiver.send(
            new ShortMessage(message & 0xFF, data1, Midi.data2(message)),
            Math.round(event.seconds() * 1e6));
      }
    } catch (InvalidMidiDataException e) {
      throw new IllegalArgumentException("not a channel message: " + message, e);
    }
  }

  /** Only the programs that are played: a soundfont may be larger than the memory. */
  private void load(Soundbank bank, Path soundfont) {
    BitSet programs = new BitSet();
    programs.set(0);
    for (Score.Event event : events) {
      if (Midi.kind(event.message()) == Midi.PROGRAM_CHANGE) {
        programs.set(Midi.data1(event.message()));
      }
    }
    try {
      for (Instrument instrument : bank.getInstruments()) {
        int program = instrument.getPatch().getProgram();
        if (program >= 0 && programs.get(program) && !synthesizer.loadInstrument(instrument)) {
          throw new IllegalArgumentException(instrument.getName());
        }
      }
    } catch (RuntimeException e) {
      close();
      throw damaged(soundfont, e);
    }
  }

  private static Soundbank open(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new SabiaException("There is no soundfont " + file + "; check its name.");
    }
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      head = new String(in.readNBytes(12), ISO_8859_1);
    } catch (IOException e) {
      throw new SabiaException(file + " could not be read; check its permissions.", e);
    }
    // The JDK would also take a sound file, or a jar of code.
    if (!head.startsWith("RIFF") || !head.endsWith("sfbk")) {
      throw new SabiaException(file + " is not a soundfont; give a .sf2 file.");
    }
    // The JDK takes a file that is cut short for one with no instruments.
    int claimed =
        ByteBuffer.wrap(head.getBytes(ISO_8859_1)).order(ByteOrder.LITTLE_ENDIAN).getInt(4);
    if (Integer.toUnsignedLong(claimed) > file.toFile().length()) {
      throw damaged(file, new EOFException());
    }
    try {
      return MidiSystem.getSoundbank(file.toFile());
    } catch (InvalidMidiDataException | IOException | RuntimeException e) {
      throw damaged(file, e);
    }
  }

  private static SabiaException damaged(Path soundfont, Exception cause) {
    return new SabiaException(
        soundfont + " is damaged or compressed; give a whole .sf2 file.", cause);
  }
}
