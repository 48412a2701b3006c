package sabia.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import sabia.SabiaException;
import sabia.library.LibraryContents;
import sabia.library.SetList;
import sabia.library.SongLibrary;

@Command(name = "set-lists", description = "List, make or change the set lists.")
final class SetListsCommand implements Runnable {
  private static final String SONGS = "Ids or titles, as `sabia songs list` shows them.";

  private final CommandContext context;
  private final SongLibrary library;

  SetListsCommand(CommandContext context) {
    this.context = context;
    library = new SongLibrary(context.folders());
  }

  @Override
  public void run() {
    list();
  }

  @Command(description = "Print each set list, with its songs' programs, ids and titles.")
  void list() {
    LibraryContents all = library.list();
    all.faults().forEach(context::tell);
    List<SetList> banks = all.banks();
    for (int bank = 0; bank < banks.size(); bank++) {
      SetListPrinter.print(bank, banks.get(bank), all, context.out());
    }
  }

  @Command(description = "Make a set list, or give one these songs in this order.")
  void set(
      @Parameters(index = "0", paramLabel = "NAME", description = "The list's.") String name,
      @Parameters(index = "1..*", paramLabel = "SONG", arity = "1..*", description = SONGS)
          List<String> songs) {
    put(name, List.of(), songs);
  }

  @Command(description = "Add songs at the end of a set list, which is made if it is new.")
  void add(
      @Parameters(index = "0", paramLabel = "NAME", description = "The list's.") String name,
      @Parameters(index = "1..*", paramLabel = "SONG", arity = "1..*", description = SONGS)
          List<String> songs) {
    List<SetList> lists = library.ownSetLists();
    int index = indexOf(name, lists);
    put(name, index < 0 ? List.of() : lists.get(index).songIds(), songs);
  }

  @Command(description = "Remove a set list. Its songs stay in the library.")
  void remove(@Parameters(paramLabel = "NAME", description = "The list's.") String name) {
    List<SetList> lists = new ArrayList<>(library.ownSetLists());
    int index = indexOf(name, lists);
    if (index < 0) {
      throw new SabiaException(
          "You have no set list \"" + name + "\"; `sabia set-lists` shows their names.");
    }
    String removed = lists.remove(index).name();
    library.saveSetLists(lists);
    context.out().println("Removed the set list \"" + removed + "\".");
  }

  private void put(String name, List<String> firstIds, List<String> songs) {
    LibraryContents all = library.list();
    List<String> ids = new ArrayList<>(firstIds);
    for (String song : songs) {
      ids.add(all.named(song).orElseThrow(() -> SongLibrary.noSuchSong(song)).id());
    }
    List<SetList> lists = new ArrayList<>(library.ownSetLists());
    int index = indexOf(name, lists);
    if (index < 0) {
      index = lists.size();
      lists.add(SetList.named(name, ids));
    } else {
      lists.set(index, new SetList(lists.get(index).name(), ids));
    }
    library.saveSetLists(lists);
    SetListPrinter.print(index, lists.get(index), all, context.out());
  }

  private static int indexOf(String name, List<SetList> lists) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < lists.size(); i++) {
      if (lists.get(i).name().equalsIgnoreCase(name.strip())) {
        found.add(i);
      }
    }
    if (found.size() > 1) {
      throw new SabiaException(
          "Several set lists are called \"" + name + "\"; rename one on the phone page.");
    }
    return found.isEmpty() ? -1 : found.get(0);
  }
}
