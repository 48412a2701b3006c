package sabia.voice;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import sabia.SabiaException;
import sabia.files.AtomicFile;
import sabia.style.StyleFile;
import sabia.style.StyleModel;

/** Collects grains, then pieces made of them, then the units that name those, and writes a bank. */
public final class BankWriter {
  private final Section grains = new Section();
  private final Section pieces = new Section();
  private final Section units = new Section();
  private final Section colours = new Section();
  private final Section instances = new Section();
  private final Map<UnitLabel, Integer> instanceCounts = new HashMap<>();
  private byte[] style = {};
  private final Section samples = new Section();

  /** Adds {@link Grain#FRAMES} samples with an energy of 1, and returns the grain's number. */
  public int addGrain(float[] grain, float body, long colour) {
    colours.put(buffer(8).putLong(colour));
    int start = samples.size() / Short.BYTES;
    float scale = addSamples(grain, Grain.FRAMES);
    grains.put(buffer(12).putInt(start).putFloat(scale).putFloat(body));
    return grains.entries++;
  }

  /** Adds a piece and returns its number. The noise may be empty; it is padded with silence. */
  public int addPiece(int lengthFrames, int[] grainNumbers, float[] levels, float[] noise) {
    int start = samples.size() / Short.BYTES;
    float scale = addSamples(noise, lengthFrames + Piece.NOISE_TAIL_FRAMES);
    pieces.put(buffer(16).putInt(lengthFrames).putFloat(scale).putInt(start).putInt(levels.length));
    for (int i = 0; i < levels.length; i++) {
      pieces.put(buffer(8).putInt(grainNumbers[i]).putFloat(levels[i]));
    }
    return pieces.entries++;
  }

  /** Names a piece, which was recorded at the given MIDI key. */
  public void addUnit(UnitLabel label, float key, int pieceNumber) {
    units.putUnit(label, key, pieceNumber);
  }

  /** Whether a unit may have one more instance. */
  public boolean hasRoomFor(UnitLabel label) {
    return instanceCounts.getOrDefault(label, 0) < BankFormat.MAX_INSTANCES;
  }

  /**
   * Adds an instance of a unit, and returns its number.
   *
   * @param next the number of the instance that followed it in the recording, or -1
   * @param cents one for each of the piece's points, or none
   */
  public int addInstance(UnitLabel label, float key, int pieceNumber, int next, byte[] cents) {
    instanceCounts.merge(label, 1, Integer::sum);
    instances.putUnit(label, key, pieceNumber);
    instances.put(buffer(8).putInt(next).putInt(cents.length));
    instances.writeBytes(cents);
    return instances.entries - 1;
  }

  public void setStyle(StyleModel model) {
    style = StyleFile.text(model).getBytes(StandardCharsets.UTF_8);
  }

  public void write(VoiceInfo info, Path file) throws IOException {
    Section index = new Section();
    index.putText(info.name());
    index.putText(info.language());
    index.write(info.lowestKey());
    index.write(info.highestKey());
    index.putText(info.licence());
    index.putText(info.credit());
    for (Section section : List.of(grains, pieces, units)) {
      index.put(buffer(4).putInt(section.entries));
      section.writeTo(index);
    }
    int version = instances.entries == 0 && style.length == 0 ? 1 : BankFormat.VERSION;
    if (version > 1) {
      colours.writeTo(index);
      index.put(buffer(4).putInt(instances.entries));
      instances.writeTo(index);
      index.put(buffer(4).putInt(style.length));
      index.writeBytes(style);
    }
    index.writeBytes(new byte[-index.size() & 7]);

    int samplesStart = BankFormat.HEADER_BYTES + index.size();
    ByteBuffer extent = buffer(8).putInt(samplesStart + samples.size()).putInt(samplesStart).flip();
    List<ByteBuffer> checked = List.of(extent, index.view(), samples.view());
    CRC32C checksum = new CRC32C();
    checked.forEach(part -> checksum.update(part.duplicate()));
    ByteBuffer head = buffer(BankFormat.CHECKED_FROM).putLong(BankFormat.MAGIC);
    head.putInt(version).putInt((int) checksum.getValue()).flip();
    AtomicFile.write(
        file,
        channel -> {
          AtomicFile.writeFully(channel, head);
          for (ByteBuffer part : checked) {
            AtomicFile.writeFully(channel, part);
          }
        });
  }

  /** Stores a waveform at full scale and returns the worth of one step; silence takes no room. */
  private float addSamples(float[] waveform, int frames) {
    int present = Math.min(frames, waveform.length);
    float peak = 0;
    for (int i = 0; i < present; i++) {
      peak = Math.max(peak, Math.abs(waveform[i]));
    }
    if (peak == 0) {
      return 0;
    }
    if (samples.size() > BankFormat.MAX_BYTES / 8 * 7) {
      throw new SabiaException("The voice would pass the limit of 1 GiB; use fewer recordings.");
    }
    ByteBuffer bytes = buffer(frames * Short.BYTES);
    for (int i = 0; i < present; i++) {
      bytes.putShort((short) Math.round(waveform[i] / peak * Short.MAX_VALUE));
    }
    samples.put(bytes);
    return peak / Short.MAX_VALUE;
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static final class Section extends ByteArrayOutputStream {
    private int entries;

    @SuppressWarnings("ByteBufferBackingArray") // Always a whole buffer from allocate().
    void put(ByteBuffer whole) {
      writeBytes(whole.array());
    }

    void putUnit(UnitLabel label, float key, int pieceNumber) {
      write(label.role().codeInFile);
      putText(label.sound());
      putText(label.neighbour());
      put(buffer(8).putFloat(key).putInt(pieceNumber));
      entries++;
    }

    void putText(String text) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      if (bytes.length > BankFormat.MAX_TEXT_BYTES) {
        throw new SabiaException(
            "A voice's name, licence and credit may each have 64 KiB at most.");
      }
      put(buffer(2).putShort((short) bytes.length));
      writeBytes(bytes);
    }

    ByteBuffer view() {
      return ByteBuffer.wrap(buf, 0, size());
    }
  }
}
