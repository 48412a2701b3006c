package sabia.voice;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.style.StyleFile;
import sabia.style.StyleModel;

/** Maps a bank file, and checks all that the audio thread will trust. */
final class BankReader {
  private static final UnitRole[] ROLES = UnitRole.values();

  private final ByteBuffer index;
  private final ShortBuffer samples;

  private BankReader(ByteBuffer file) {
    int samplesStart = within(file.getInt(20), BankFormat.HEADER_BYTES, file.capacity());
    index = slice(file, BankFormat.HEADER_BYTES, samplesStart);
    samples = slice(file, samplesStart, file.capacity()).asShortBuffer();
  }

  static Voicebank read(Path path) {
    try (FileChannel channel = FileChannel.open(path)) {
      if (channel.size() > BankFormat.MAX_BYTES) {
        throw refusal(path, "is larger than the limit of 1 GiB");
      }
      ByteBuffer file = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
      checkHeader(path, file.order(ByteOrder.LITTLE_ENDIAN));
      return new BankReader(file).bank(file, path);
    } catch (NoSuchFileException e) {
      throw new SabiaException("There is no voicebank at " + path + ".", e);
    } catch (IOException e) {
      throw new SabiaException("The voicebank " + path + " cannot be read: " + e.getMessage(), e);
    } catch (BufferUnderflowException e) {
      throw refusal(path, "is damaged (its index ends early)");
    } catch (IllegalArgumentException e) {
      throw refusal(path, "is damaged (" + e.getMessage() + ")");
    }
  }

  private static void checkHeader(Path path, ByteBuffer file) {
    if (file.capacity() >= Long.BYTES && file.getLong(0) != BankFormat.MAGIC) {
      throw refusal(path, "is not in Sabiá's format");
    }
    if (file.capacity() < BankFormat.HEADER_BYTES) {
      throw refusal(path, "is cut short at " + file.capacity() + " bytes");
    }
    if (file.getInt(8) < 1 || file.getInt(8) > BankFormat.VERSION) {
      throw new SabiaException(
          "The voicebank %s has format version %d, which needs a newer Sabiá."
              .formatted(path, Integer.toUnsignedLong(file.getInt(8))));
    }
    if (file.capacity() < file.getInt(16)) {
      throw refusal(
          path, "is cut short at " + file.capacity() + " of " + file.getInt(16) + " bytes");
    }
    CRC32C checksum = new CRC32C();
    checksum.update(slice(file, BankFormat.CHECKED_FROM, file.capacity()));
    if ((int) checksum.getValue() != file.getInt(12)) {
      throw refusal(path, "is damaged (its checksum is wrong)");
    }
  }

  private static SabiaException refusal(Path path, String fault) {
    return new SabiaException(
        "The voicebank " + path + " " + fault + "; delete it, then build or import it again.");
  }

  private Voicebank bank(ByteBuffer file, Path path) {
    VoiceInfo info = new VoiceInfo(text(), text(), key(), key(), text(), text());
    Grain[] grains = new Grain[count()];
    for (int i = 0; i < grains.length; i++) {
      grains[i] = new Grain(samples, start(Grain.FRAMES), amount(), amount());
    }
    Piece[] pieces = new Piece[count()];
    for (int i = 0; i < pieces.length; i++) {
      pieces[i] = piece(grains);
    }
    Map<UnitLabel, Unit> units = new HashMap<>();
    for (int left = count(); left > 0; left--) {
      UnitLabel label = new UnitLabel(role(), text(), text());
      float key = amount();
      Piece piece = pieces[within(index.getInt(), 0, pieces.length - 1)];
      Unit known = units.get(label);
      Unit unit = known == null ? new Unit(key, piece) : known.with(key, piece);
      within(unit.pitchCount(), 1, BankFormat.MAX_PITCHES);
      units.put(label, unit);
    }
    if (file.getInt(8) == 1) {
      return new Voicebank(info, units, List.of(), null, path);
    }
    for (Grain grain : grains) {
      grain.setColour(index.getLong());
    }
    Map<UnitLabel, List<Instance>> instances = instances(pieces);
    units.replaceAll((label, unit) -> unit.with(instances.getOrDefault(label, List.of())));
    List<Instance> breaths = List.copyOf(instances.getOrDefault(UnitLabel.BREATH, List.of()));
    return new Voicebank(info, units, breaths, style(info.name()), path);
  }

  private Map<UnitLabel, List<Instance>> instances(Piece[] pieces) {
    Map<UnitLabel, List<Instance>> byLabel = new HashMap<>();
    Instance[] all = new Instance[within(index.getInt(), 0, index.remaining() / 8)];
    for (int i = 0; i < all.length; i++) {
      UnitLabel label = new UnitLabel(role(), text(), text());
      float key = amount();
      Piece piece = pieces[within(index.getInt(), 0, pieces.length - 1)];
      int next = within(index.getInt(), -1, i - 1);
      all[i] = new Instance(piece, key, next < 0 ? null : all[next], bytes(piece.grainCount()));
      List<Instance> ofLabel = byLabel.computeIfAbsent(label, unused -> new ArrayList<>());
      ofLabel.add(all[i]);
      within(ofLabel.size(), 1, BankFormat.MAX_INSTANCES);
    }
    return byLabel;
  }

  private @Nullable StyleModel style(String name) {
    byte[] text = bytes(StyleFile.MAX_BYTES);
    return text.length == 0
        ? null
        : StyleFile.parse("The style of " + name, new String(text, StandardCharsets.UTF_8));
  }

  private byte[] bytes(int most) {
    byte[] bytes = new byte[within(index.getInt(), 0, Math.min(most, index.remaining()))];
    index.get(bytes);
    return bytes;
  }

  private Piece piece(Grain[] all) {
    int length = within(index.getInt(), 1, BankFormat.MAX_PIECE_FRAMES);
    float scale = amount();
    int start = start(scale == 0 ? 0 : length + Piece.NOISE_TAIL_FRAMES);
    Grain[] grains = new Grain[count()];
    float[] levels = new float[grains.length];
    for (int i = 0; i < grains.length; i++) {
      grains[i] = all[within(index.getInt(), 0, all.length - 1)];
      levels[i] = amount();
    }
    return new Piece(length, grains, levels, new Piece.NoiseStream(samples, start, scale));
  }

  private UnitRole role() {
    int code = index.get();
    for (UnitRole role : ROLES) {
      if (role.codeInFile == code) {
        return role;
      }
    }
    throw new IllegalArgumentException("a unit has the unknown role " + code);
  }

  private String text() {
    byte[] bytes = new byte[Short.toUnsignedInt(index.getShort())];
    index.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private int key() {
    return within(index.get(), 0, 127);
  }

  /** Every counted thing takes 8 bytes or more, which bounds what a false count can allocate. */
  private int count() {
    return within(index.getInt(), 1, index.remaining() / 8);
  }

  private int start(int frames) {
    return within(index.getInt(), 0, samples.capacity() - frames);
  }

  private float amount() {
    float value = index.getFloat();
    if (!(value >= 0 && value <= BankFormat.MAX_AMOUNT)) {
      throw new IllegalArgumentException("it holds the impossible level " + value);
    }
    return value;
  }

  private static int within(int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException("its index holds the impossible number " + value);
    }
    return value;
  }

  private static ByteBuffer slice(ByteBuffer file, int from, int to) {
    return file.slice(from, to - from).order(ByteOrder.LITTLE_ENDIAN);
  }
}
