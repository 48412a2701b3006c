package sabia.midi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import sabia.SabiaException;

/**
 * A Standard MIDI File, with its ticks turned into seconds.
 *
 * @param barStarts by its time signatures; none in a file that is not timed in beats
 */
public record MidiFile(List<Track> tracks, double seconds, List<Double> barStarts) {
  /** A track's channel messages and texts, each in time order. */
  public record Track(List<Score.Event> events, List<Text> texts) {}

  /**
   * A meta event of text.
   *
   * @param type 1 for any text, 3 for the track's name, 5 for a lyric
   * @param bytes one in each character, as the file does not tell its encoding
   */
  public record Text(double seconds, int type, String bytes) {}

  // The JDK holds about 50 bytes of heap for each byte of a dense file.
  private static final int MAX_MEGABYTES = 2;
  private static final int SET_TEMPO = 0x51;
  private static final int TIME_SIGNATURE = 0x58;
  private static final int MAX_BARS = 50_000;
  private static final int LYRIC = 5;

  /** Whether these bytes start as a MIDI file does. */
  public static boolean isMidi(byte[] content) {
    return MidiChunks.isMidi(content);
  }

  /** Reads a file's bytes; its name is for messages. */
  public static MidiFile parse(String name, byte[] content) {
    if (content.length > MAX_MEGABYTES << 20) {
      throw new SabiaException(
          "%s is over the %d MB that a MIDI file may have; export only the melody."
              .formatted(name, MAX_MEGABYTES));
    }
    byte[] bytes = MidiChunks.checked(name, content);
    try {
      return timed(MidiSystem.getSequence(new ByteArrayInputStream(bytes)));
    } catch (InvalidMidiDataException | IOException e) {
      throw MidiChunks.damaged(name, "it holds data that is not MIDI");
    }
  }

  static Score read(Path file) {
    MidiFile midi = parse(file.toString(), load(file));
    List<Score.Event> events =
        midi.tracks.stream().flatMap(track -> track.events().stream()).toList();
    return new Score(events, midi.seconds).untangled().withinLimit(file.toString());
  }

  private static byte[] load(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes((MAX_MEGABYTES << 20) + 1);
    } catch (NoSuchFileException e) {
      throw new SabiaException("There is no MIDI file " + file + "; check its name.", e);
    } catch (IOException e) {
      throw new SabiaException(
          "Cannot read " + file + "; check that it is a file, and its permissions.", e);
    }
  }

  private static MidiFile timed(Sequence sequence) {
    TempoMap clock = clock(sequence);
    List<Track> tracks = new ArrayList<>();
    for (javax.sound.midi.Track track : sequence.getTracks()) {
      List<Score.Event> events = new ArrayList<>();
      List<Text> texts = new ArrayList<>();
      for (int i = 0; i < track.size(); i++) {
        MidiEvent event = track.get(i);
        double seconds = clock.seconds(event.getTick() / (double) sequence.getResolution());
        if (event.getMessage() instanceof ShortMessage m && m.getStatus() < 0xF0) {
          events.add(
              new Score.Event(seconds, Midi.pack(m.getStatus(), m.getData1(), m.getData2())));
        } else if (event.getMessage() instanceof MetaMessage m && m.getType() <= LYRIC) {
          texts.add(new Text(seconds, m.getType(), new String(m.getData(), ISO_8859_1)));
        }
      }
      tracks.add(new Track(events, texts));
    }
    double beats = sequence.getTickLength() / (double) sequence.getResolution();
    return new MidiFile(
        tracks,
        clock.seconds(beats),
        barBeats(sequence, beats).stream().map(clock::seconds).toList());
  }

  private static List<Double> barBeats(Sequence sequence, double beats) {
    NavigableMap<Double, Double> lengths = new TreeMap<>(Map.of(0.0, 4.0));
    for (javax.sound.midi.Track track : sequence.getTracks()) {
      for (int i = 0; i < track.size(); i++) {
        if (track.get(i).getMessage() instanceof MetaMessage m
            && m.getType() == TIME_SIGNATURE
            && m.getData().length > 1
            && m.getData()[0] > 0) {
          lengths.put(
              track.get(i).getTick() / (double) sequence.getResolution(),
              4.0 * m.getData()[0] / (1 << (m.getData()[1] & 7)));
        }
      }
    }
    List<Double> starts = new ArrayList<>();
    for (double beat = 0;
        sequence.getDivisionType() == Sequence.PPQ && beat < beats && starts.size() < MAX_BARS; ) {
      starts.add(beat);
      beat =
          Math.min(
              beat + lengths.floorEntry(beat).getValue(),
              Objects.requireNonNullElse(lengths.higherKey(beat), beats));
    }
    return starts;
  }

  /** A file that is timed in SMPTE frames has a frame for its beat, and no tempo. */
  private static TempoMap clock(Sequence sequence) {
    if (sequence.getDivisionType() != Sequence.PPQ) {
      return new TempoMap(Map.of(0.0, 60.0 * sequence.getDivisionType()));
    }
    Map<Double, Double> tempos = new HashMap<>();
    for (javax.sound.midi.Track track : sequence.getTracks()) {
      for (int i = 0; i < track.size(); i++) {
        if (track.get(i).getMessage() instanceof MetaMessage m && quarterMicros(m) > 0) {
          double beat = track.get(i).getTick() / (double) sequence.getResolution();
          tempos.put(beat, 60e6 / quarterMicros(m));
        }
      }
    }
    return new TempoMap(tempos);
  }

  /** The tempo that a message sets, or 0 if it sets none. */
  private static int quarterMicros(MetaMessage message) {
    byte[] data = message.getData();
    return message.getType() == SET_TEMPO && data.length == 3
        ? (data[0] & 0xFF) << 16 | (data[1] & 0xFF) << 8 | (data[2] & 0xFF)
        : 0;
  }
}
