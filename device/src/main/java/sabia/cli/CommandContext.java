package sabia.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import sabia.files.Folders;
import sabia.song.LyricProblem;
import sabia.song.Song;

/**
 * What a command has of the world.
 *
 * @param out the command's result, and nothing else
 * @param err progress, warnings and errors
 */
record CommandContext(Folders folders, PrintWriter out, PrintWriter err) {
  void tell(String sentence) {
    err.println(sentence);
  }

  /** Tells what in a song is not sung as written, and returns the song. */
  Song checked(Path file, Song song) {
    for (LyricProblem problem : song.problems()) {
      tell(problem.in(file.toString()));
    }
    return song;
  }
}
