package sabia.host.stage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import sabia.perform.InstrumentControl;
import sabia.perform.position.Position;
import sabia.perform.position.Repertoire;
import sabia.perform.voices.VoiceLineup;
import sabia.song.LyricLine;
import sabia.song.Song;

/**
 * A place to come back to. Indices count from 0.
 *
 * @param voice what the slot last played was singing with
 * @param usualVoice what the settings gave that slot: once they give another, they win
 */
record Bookmark(
    int setList, int program, String title, int line, int slot, String voice, String usualVoice) {
  static final String HEADING = "sabia-place ";
  static final int VERSION = 1;

  /** A bookmark as a file has it. Of two, the higher serial is the later. */
  record Saved(long serial, Bookmark bookmark) {}

  static Optional<Bookmark> of(Position position, VoiceLineup lineup) {
    Song song = position.song();
    if (song == null) {
      return Optional.empty();
    }
    int line = 0;
    while (line + 1 < song.lines().size() && song.lines().get(line).endStep() <= position.step()) {
      line++;
    }
    String usual = lineup.slots().get(position.slot()).voice();
    // A song's own voice comes back with the song, and must not outstay it.
    String voice = position.voice().equals(song.voice()) ? usual : position.voice();
    return Optional.of(
        new Bookmark(
            position.setList(),
            position.program(),
            song.title(),
            line,
            position.slot(),
            voice,
            usual));
  }

  /** Goes to the start of the line, wherever in the set lists the song has moved. */
  void open(InstrumentControl instrument, Repertoire repertoire, VoiceLineup lineup) {
    int best = -1;
    for (int list = 0; list < repertoire.setLists().size(); list++) {
      List<Song> songs = repertoire.setLists().get(list).songs();
      for (int index = 0; index < songs.size(); index++) {
        int nearness = (list == setList ? 2 : 0) + (index == program ? 1 : 0);
        if (nearness > best && songs.get(index).title().equals(title)) {
          best = nearness;
          List<LyricLine> lines = songs.get(index).lines();
          instrument.goTo(list, index, line < lines.size() ? lines.get(line).firstStep() : 0);
        }
      }
    }
    if (slot < lineup.slots().size()) {
      instrument.chooseSlot(slot);
      if (!voice.equals(usualVoice) && lineup.slots().get(slot).voice().equals(usualVoice)) {
        instrument.chooseVoice(voice);
      }
    }
  }

  boolean sameButForTheLine(Bookmark other) {
    return program == other.program
        && setList == other.setList
        && title.equals(other.title)
        && voice.equals(other.voice);
  }

  /** One line of words, which ends in a checksum of the rest. */
  String encode(long serial) {
    String words =
        String.join(
            " ",
            HEADING + VERSION,
            Long.toString(serial),
            Integer.toString(setList),
            Integer.toString(program),
            URLEncoder.encode(title, UTF_8),
            Integer.toString(line),
            Integer.toString(slot),
            URLEncoder.encode(voice, UTF_8),
            URLEncoder.encode(usualVoice, UTF_8));
    return words + " " + checksum(words) + "\n";
  }

  /** Reads the first line alone. Empty unless it is whole, and of this version. */
  static Optional<Saved> decode(String text) {
    String first = text.lines().findFirst().orElse("");
    String[] words = first.split(" ", -1);
    if (words.length != 11
        || !first.startsWith(HEADING + VERSION + " ")
        || !words[10].equals(checksum(first.substring(0, first.lastIndexOf(' '))))) {
      return Optional.empty();
    }
    try {
      Bookmark bookmark =
          new Bookmark(
              index(words[3]),
              index(words[4]),
              URLDecoder.decode(words[5], UTF_8),
              index(words[6]),
              index(words[7]),
              URLDecoder.decode(words[8], UTF_8),
              URLDecoder.decode(words[9], UTF_8));
      return Optional.of(new Saved(Long.parseLong(words[2]), bookmark));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static int index(String word) {
    return Math.max(0, Integer.parseInt(word));
  }

  private static String checksum(String words) {
    CRC32 sum = new CRC32();
    sum.update(words.getBytes(UTF_8));
    return Long.toHexString(sum.getValue());
  }
}
