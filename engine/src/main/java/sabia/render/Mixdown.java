package sabia.render;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sabia.SabiaException;
import sabia.audiofile.SoundFileType;
import sabia.audiofile.SoundFileWriter;
import sabia.files.AtomicFile;
import sabia.perform.mix.Backing;
import sabia.perform.mix.BackingMixer;
import sabia.synth.Limiter;
import sabia.synth.Synthesizer;

/** Streams tracks to one file, or each to its own, a block at a time. It is written once. */
final class Mixdown {
  private static final int BLOCK_FRAMES = 1024;
  private static final int LONGEST_TAIL_FRAMES = 10 * Synthesizer.SAMPLE_RATE;

  private record Track(String name, TimedSound source, float leftGain, float rightGain) {}

  private final List<Track> tracks = new ArrayList<>();
  private final BackingMixer mixer = new BackingMixer();
  private final Limiter limiter = new Limiter();
  private final float[] left = new float[BLOCK_FRAMES];
  private final float[] right = new float[BLOCK_FRAMES];
  private final float[] sumLeft = new float[BLOCK_FRAMES];
  private final float[] sumRight = new float[BLOCK_FRAMES];
  private boolean hasBacking;
  private long leastFrames;

  /**
   * Adds a singer who lasts at least so many frames.
   *
   * @param pan from -1 (left) to 1 (right), at constant power
   */
  void add(String name, TimedSound sound, long frames, double pan, double gain) {
    tracks.add(
        new Track(
            name, sound, (float) (gain * Math.sqrt(1 - pan)), (float) (gain * Math.sqrt(1 + pan))));
    leastFrames = Math.max(leastFrames, frames);
  }

  void accompany(Backing backing, double level) {
    mixer.level((float) level);
    mixer.play(backing, 0);
    hasBacking = true;
    leastFrames = Math.max(leastFrames, backing.frames());
  }

  /** The files of the tracks: choir.wav gives choir-1-Soprano.wav, and so on. */
  List<Path> filesApart(Path mix) {
    List<String> names = new ArrayList<>();
    for (Track track : tracks) {
      String safe = track.name().replaceAll("[^\\p{L}\\p{N}]+", "-");
      names.add((names.size() + 1 + "-" + safe).replaceAll("-+", "-").replaceAll("-$", ""));
    }
    if (hasBacking) {
      names.add("backing");
    }
    String whole = String.valueOf(mix.getFileName());
    int dot = whole.lastIndexOf('.') > 0 ? whole.lastIndexOf('.') : whole.length();
    return names.stream()
        .map(
            name -> mix.resolveSibling(whole.substring(0, dot) + "-" + name + whole.substring(dot)))
        .toList();
  }

  /** One file gets the mix. Else there is a file for each track, and all are of one length. */
  void write(List<Path> files) {
    open(files, List.of());
  }

  /** Each file is open while the rest are written, and none takes its name unless all went well. */
  private void open(List<Path> files, List<SoundFileWriter> writers) {
    Path file = files.get(writers.size());
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device such as /dev/null must be written to, and not replaced.
        try (SoundFileWriter writer = SoundFileWriter.create(file)) {
          goOn(files, writers, writer);
        }
      } else {
        AtomicFile.write(
            Files.exists(file) ? file.toRealPath() : file,
            channel -> goOn(files, writers, new SoundFileWriter(channel, SoundFileType.of(file))));
      }
    } catch (IOException e) {
      throw new SabiaException(
          "Cannot write " + file + " (" + reason(e) + "); choose another place.", e);
    }
  }

  private void goOn(List<Path> files, List<SoundFileWriter> earlier, SoundFileWriter writer)
      throws IOException {
    List<SoundFileWriter> writers = new ArrayList<>(earlier);
    writers.add(writer);
    if (writers.size() < files.size()) {
      open(files, writers);
      return;
    }
    for (long frame = 0; !isOver(frame); frame += BLOCK_FRAMES) {
      writeBlock(frame, writers);
    }
    for (SoundFileWriter each : writers) {
      each.flush();
    }
  }

  private boolean isOver(long frame) {
    return frame > leastFrames
        && (frame >= leastFrames + LONGEST_TAIL_FRAMES
            || tracks.stream().allMatch(track -> track.source().isSilent()));
  }

  private void writeBlock(long frame, List<SoundFileWriter> writers) throws IOException {
    boolean apart = writers.size() > 1;
    for (int t = 0; t < tracks.size(); t++) {
      Track track = tracks.get(t);
      track.source().fill(frame, left, right);
      for (int i = 0; i < BLOCK_FRAMES; i++) {
        sumLeft[i] += track.leftGain() * left[i];
        sumRight[i] += track.rightGain() * right[i];
      }
      if (apart) {
        empty(writers.get(t));
      }
    }
    // One voice has been through its own limiter, and the mixer has another.
    if (hasBacking) {
      mixer.addTo(sumLeft, sumRight, 0, BLOCK_FRAMES);
    } else if (tracks.size() > 1) {
      limiter.apply(sumLeft, sumRight, 0, BLOCK_FRAMES);
    }
    if (hasBacking || !apart) {
      empty(writers.get(writers.size() - 1));
    }
  }

  private void empty(SoundFileWriter writer) throws IOException {
    writer.write(sumLeft, sumRight, 0, BLOCK_FRAMES);
    Arrays.fill(sumLeft, 0);
    Arrays.fill(sumRight, 0);
  }

  private static String reason(IOException e) {
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return reason != null
        ? reason
        : e instanceof AccessDeniedException ? "permission denied" : "its folder cannot be made";
  }
}
