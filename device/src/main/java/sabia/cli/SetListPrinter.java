package sabia.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import sabia.library.LibraryContents;
import sabia.library.SetList;

/** Shows the library's set lists. */
final class SetListPrinter {
  private SetListPrinter() {}

  /** Its number and name, and then a row for each song. Both count from 1. */
  static void print(int bank, SetList list, LibraryContents all, PrintWriter out) {
    out.println("list " + (bank + 1) + "\t" + list.name());
    for (int i = 0; i < list.songIds().size(); i++) {
      String id = list.songIds().get(i);
      String title = all.find(id).map(stored -> stored.song().title()).orElse("(missing song)");
      out.println("\tprogram " + (i + 1) + "\t" + id + "\t" + title);
    }
  }

  /** Where a song stands: {@code 3}, or with several set lists {@code 2:3}, both from 1. */
  static List<String> programsOf(String id, List<SetList> setLists) {
    List<String> programs = new ArrayList<>();
    for (int bank = 0; bank < setLists.size(); bank++) {
      int index = setLists.get(bank).songIds().indexOf(id);
      if (index >= 0) {
        programs.add((setLists.size() > 1 ? (bank + 1) + ":" : "") + (index + 1));
      }
    }
    return programs;
  }
}
