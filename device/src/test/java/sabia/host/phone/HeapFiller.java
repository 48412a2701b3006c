package sabia.host.phone;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** An agent that uses up the host's heap once a file appears in its working folder. */
public final class HeapFiller {
  static final String SIGNAL = "fill-the-heap";

  private HeapFiller() {}

  /** Returns the flag that loads it. */
  static String flag(Path folder) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Premain-Class", HeapFiller.class.getName());
    Path jar = folder.resolve("agent.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return "-javaagent:" + jar;
  }

  public static void premain(String arguments) {
    if (System.getProperty("sun.java.command").startsWith("sabia.cli.Main")) {
      new Thread(HeapFiller::fill).start();
    }
  }

  private static void fill() {
    while (!new File(SIGNAL).delete()) {
      LockSupport.parkNanos(50_000_000);
    }
    List<byte[]> kept = new ArrayList<>();
    while (kept.size() < Integer.MAX_VALUE) {
      kept.add(new byte[1 << 20]);
    }
  }
}
