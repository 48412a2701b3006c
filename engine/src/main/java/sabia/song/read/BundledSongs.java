package sabia.song.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import sabia.song.SongFile;

/** The songs of the checkout's {@code lyrics/} folder, which the build puts in the jar. */
public final class BundledSongs {
  private static final List<String> NAMES =
      List.of(
          "ciranda-cirandinha.txt",
          "peixe-vivo.txt",
          "o-cravo-brigou-com-a-rosa.txt",
          "marcha-soldado.txt",
          "cai-cai-balao.txt",
          "atirei-o-pau-no-gato.txt",
          "twinkle-twinkle-little-star.txt",
          "la-cucaracha.txt",
          "bjornen-sover.txt",
          "aldapeko-sagarraren.txt",
          "mo-li-hua.txt",
          "sakura.txt");

  private BundledSongs() {}

  /** Every bundled song, the demo's first. */
  public static List<SongFile> list() {
    return NAMES.stream().map(BundledSongs::load).toList();
  }

  /** The demo with its words given in IPA, which needs no espeak-ng. */
  public static SongFile demoInSounds() {
    String demo = new String(load(NAMES.get(0)).content(), UTF_8);
    String frontMatter = demo.substring(0, demo.lastIndexOf("---\n") + 4);
    String sounds = new String(resource("/sabia/song/demo-sounds.txt"), UTF_8);
    return new SongFile(NAMES.get(0), (frontMatter + sounds).getBytes(UTF_8));
  }

  private static SongFile load(String name) {
    return new SongFile(name, resource("/sabia/lyrics/" + name));
  }

  private static byte[] resource(String path) {
    try (InputStream in = BundledSongs.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalStateException("the build left out " + path);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
