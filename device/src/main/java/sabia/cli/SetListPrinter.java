package sabia.cli;

import java.util.ArrayList;
import java.util.List;
import sabia.library.SetList;

/** Shows the library's set lists. */
final class SetListPrinter {
  private SetListPrinter() {}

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
