package sabia.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sabia.SabiaException;
import sabia.style.StyleModel;
import sabia.voice.catalog.LearnedStyles;

@Command(name = "styles", description = "List, learn or remove styles of singing.")
final class StylesCommand {
  private final CommandContext context;

  StylesCommand(CommandContext context) {
    this.context = context;
  }

  @Command(description = "Print each style's name, and where it comes from.")
  void list() {
    LearnedStyles styles = new LearnedStyles(context.folders());
    for (String name : styles.names()) {
      try {
        StyleModel model = styles.open(name).model();
        context.out().println(name + "\t" + (model == null ? "Built in" : model.credit()));
      } catch (SabiaException damaged) {
        context.tell(String.valueOf(damaged.getMessage()));
      }
    }
  }

  @Command(description = "Learn a style from recordings with their scores.")
  void learn(
      @Parameters(paramLabel = "FOLDER", description = "A folder or a zip.") Path source,
      @Option(
              names = "--name",
              required = true,
              paramLabel = "NAME",
              description = "What to call it.")
          String name,
      @Option(names = "--lang", paramLabel = "TAG", description = "The scores' language.")
          @Nullable String language) {
    new LearnedStyles(context.folders())
        .add(source, name, language, context::tell)
        .forEach(context.out()::println);
  }

  @Command(description = "Remove a learned style.")
  void remove(@Parameters(paramLabel = "NAME", description = "The style.") String name) {
    new LearnedStyles(context.folders()).remove(name);
  }
}
