package sabia.take;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import sabia.SabiaException;
import sabia.midi.MidiFile;
import sabia.song.SongFile;

/**
 * A take's MIDI file. Beside the notes it has one sequencer-specific event: a mark, a version, a
 * checksum of the notes, and the deflated calls. If the notes are edited, they and not the calls
 * are what is sung.
 */
final class TakeMidi {
  /** 7D is the manufacturer's number that MIDI keeps for non-commercial use. */
  private static final String MARK = (char) 0x7D + "Sabia take";

  private static final int SEQUENCER_SPECIFIC = 0x7F;
  private static final int SET_TEMPO = 0x51;
  private static final int LYRIC = 5;

  private TakeMidi() {}

  static byte[] write(Take take) {
    try {
      Sequence sequence = new Sequence(Sequence.PPQ, TakeNotes.TICKS_PER_BEAT);
      Track track = sequence.createTrack();
      byte[] halfSecond = {0x07, (byte) 0xA1, 0x20};
      track.add(new MidiEvent(new MetaMessage(SET_TEMPO, halfSecond, halfSecond.length), 0));
      TakeNotes.write(take.calls(), track);
      ByteArrayOutputStream calls = new ByteArrayOutputStream();
      DataOutputStream head = new DataOutputStream(calls);
      head.writeBytes(MARK);
      head.writeByte(TakeCodec.VERSION);
      head.writeInt(checksum(sequence));
      try (var out =
          new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(calls)))) {
        TakeCodec.write(take, out);
      }
      track.add(
          new MidiEvent(new MetaMessage(SEQUENCER_SPECIFIC, calls.toByteArray(), calls.size()), 0));
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      MidiSystem.write(sequence, 0, file);
      return file.toByteArray();
    } catch (InvalidMidiDataException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  static Optional<Take> read(SongFile file) {
    byte[] bytes = file.content();
    String text = new String(bytes, ISO_8859_1);
    int mark = text.startsWith("MThd") ? text.indexOf(MARK) : -1;
    if (mark < 0) {
      return Optional.empty();
    }
    // Refuses a file that is cut short, or whose lengths the JDK would take at their word.
    MidiFile.parse(file.name(), bytes);
    try {
      var head =
          new DataInputStream(new ByteArrayInputStream(bytes, mark + MARK.length(), bytes.length));
      if (head.readUnsignedByte() > TakeCodec.VERSION) {
        throw new SabiaException(file.name() + " was recorded by a newer Sabiá; update Sabiá.");
      }
      if (head.readInt() != checksum(MidiSystem.getSequence(new ByteArrayInputStream(bytes)))) {
        return Optional.empty();
      }
      try (var in = new DataInputStream(new BufferedInputStream(new InflaterInputStream(head)))) {
        Take take = TakeCodec.read(in);
        // Reading to the end has the inflater check its own checksum.
        if (in.read() >= 0) {
          throw new IOException("it goes on");
        }
        return Optional.of(take);
      }
    } catch (InvalidMidiDataException | IOException | IllegalArgumentException e) {
      throw new SabiaException(file.name() + " is a damaged take; copy it again.", e);
    }
  }

  /** Of all that a sequencer would let its user change. */
  private static int checksum(Sequence sequence) {
    CRC32 crc = new CRC32();
    for (Track track : sequence.getTracks()) {
      for (int i = 0; i < track.size(); i++) {
        MidiMessage message = track.get(i).getMessage();
        if (message instanceof ShortMessage
            || (message instanceof MetaMessage meta
                && (meta.getType() == LYRIC || meta.getType() == SET_TEMPO))) {
          crc.update(ByteBuffer.allocate(Long.BYTES).putLong(track.get(i).getTick()).flip());
          crc.update(message.getMessage());
        }
      }
    }
    return (int) crc.getValue();
  }
}
