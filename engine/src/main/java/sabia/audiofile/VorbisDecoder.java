package sabia.audiofile;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import com.jcraft.jorbis.Block;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import java.util.Arrays;
import sabia.SabiaException;

/** Decodes the first channel of an Ogg Vorbis file, by JOrbis. */
public final class VorbisDecoder {
  private static final int HEADER_PACKETS = 3;

  private final Info info = new Info();
  private final Comment comment = new Comment();
  private final DspState decoder = new DspState();
  private final Block block = new Block(decoder);
  private int packets;
  private float[] samples = {};

  private VorbisDecoder() {
    info.init();
    comment.init();
  }

  public static MonoSound read(String name, byte[] content) {
    SyncState pages = new SyncState();
    int at = pages.buffer(content.length);
    System.arraycopy(content, 0, pages.data, at, content.length);
    pages.wrote(content.length);
    VorbisDecoder vorbis = new VorbisDecoder();
    StreamState stream = new StreamState();
    Page page = new Page();
    Packet packet = new Packet();
    boolean sound = true;
    while (sound && pages.pageout(page) == 1) {
      if (vorbis.packets == 0) {
        stream.init(page.serialno());
      }
      stream.pagein(page);
      while (sound && stream.packetout(packet) == 1) {
        sound = vorbis.take(packet);
      }
    }
    if (!sound || vorbis.samples.length == 0) {
      throw new SabiaException(name + " is not an Ogg Vorbis file.");
    }
    return new MonoSound(vorbis.samples, vorbis.info.rate);
  }

  private boolean take(Packet packet) {
    if (packets++ < HEADER_PACKETS) {
      boolean read = info.synthesis_headerin(comment, packet) >= 0;
      if (read && packets == HEADER_PACKETS) {
        decoder.synthesis_init(info);
        block.init(decoder);
      }
      return read;
    }
    if (block.synthesis(packet) == 0) {
      decoder.synthesis_blockin(block);
    }
    float[][][] channels = new float[1][][];
    int[] starts = new int[info.channels];
    int count = decoder.synthesis_pcmout(channels, starts);
    if (count > 0) {
      samples = Arrays.copyOf(samples, samples.length + count);
      System.arraycopy(channels[0][0], starts[0], samples, samples.length - count, count);
      decoder.synthesis_read(count);
    }
    return true;
  }
}
