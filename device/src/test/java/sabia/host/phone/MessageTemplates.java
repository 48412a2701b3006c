package sabia.host.phone;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Finds every text that Java sources can put together. Its template is its literal parts, with
 * {@code {}} for each value; a choice within it gives a template for each branch.
 */
final class MessageTemplates extends TreeScanner<Void, String> {
  private static final String VALUE = "{}";
  private static final Pattern FORMAT =
      Pattern.compile("%(?:\\d\\$)?[-+,0]*\\d*(?:\\.\\d+)?[sdfxXc]");

  /** These take patterns and things to look for, which are never shown. */
  private static final Pattern SEARCH =
      Pattern.compile(
          "(?s).*\\.(compile|matches|split|contains|startsWith|endsWith|equals|indexOf|replaceAll|replaceFirst)");

  /** These are bugs, or are caught and told in other words. */
  private static final Pattern NOT_TOLD =
      Pattern.compile("Illegal\\w+Exception|UnsupportedOperationException|AssertionError");

  private final Map<String, String> files = new LinkedHashMap<>();

  private MessageTemplates() {}

  /** Each template, with the first file that has it. */
  static Map<String, String> in(List<Path> sources) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    MessageTemplates found = new MessageTemplates();
    try (StandardJavaFileManager manager =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, manager, null, null, null, manager.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        found.scan(unit, unit.getSourceFile().getName().replaceFirst(".*/java/sabia/", ""));
      }
    }
    return found.files;
  }

  @Override
  public Void visitAnnotation(AnnotationTree tree, String file) {
    return null;
  }

  @Override
  public Void visitNewClass(NewClassTree tree, String file) {
    return NOT_TOLD.matcher(tree.getIdentifier().toString()).matches()
        ? null
        : super.visitNewClass(tree, file);
  }

  @Override
  public Void visitLiteral(LiteralTree tree, String file) {
    return tree.getValue() instanceof String ? note(tree, file) : null;
  }

  @Override
  public Void visitBinary(BinaryTree tree, String file) {
    return tree.getKind() == Tree.Kind.PLUS ? note(tree, file) : super.visitBinary(tree, file);
  }

  @Override
  public Void visitMethodInvocation(MethodInvocationTree tree, String file) {
    String method = tree.getMethodSelect().toString();
    if (formatOf(tree) != null) {
      return note(tree, file);
    } else if (SEARCH.matcher(method).matches()) {
      return scan(tree.getMethodSelect(), file);
    }
    // What goes straight to the log never reaches the page.
    return method.matches("(?s)(.*\\.)?log(\\(\\))?\\s*\\.accept")
        ? null
        : super.visitMethodInvocation(tree, file);
  }

  private Void note(ExpressionTree tree, String file) {
    for (String template : templates(tree, file)) {
      files.putIfAbsent(template.replaceAll("(\\{})+", VALUE).strip(), file);
    }
    return null;
  }

  private List<String> templates(ExpressionTree tree, String file) {
    List<String> all = new ArrayList<>();
    if (tree instanceof LiteralTree literal && !(literal.getValue() instanceof Number)) {
      all.add(String.valueOf(literal.getValue()));
    } else if (tree instanceof ParenthesizedTree inner) {
      all.addAll(templates(inner.getExpression(), file));
    } else if (tree instanceof ConditionalExpressionTree choice) {
      all.addAll(templates(choice.getTrueExpression(), file));
      all.addAll(templates(choice.getFalseExpression(), file));
    } else if (tree instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
      List<String> ends = templates(sum.getRightOperand(), file);
      templates(sum.getLeftOperand(), file)
          .forEach(start -> ends.forEach(end -> all.add(start + end)));
    } else if (tree instanceof MethodInvocationTree call && formatOf(call) != null) {
      ExpressionTree format = formatOf(call);
      call.getArguments().stream()
          .filter(value -> value != format)
          .forEach(value -> scan(value, file));
      templates(format, file)
          .forEach(one -> all.add(FORMAT.matcher(one).replaceAll(VALUE).replace("%%", "%")));
    } else {
      scan(tree, file);
      all.add(VALUE);
    }
    return all.stream().distinct().toList();
  }

  private static ExpressionTree formatOf(MethodInvocationTree call) {
    if (!(call.getMethodSelect() instanceof MemberSelectTree method)) {
      return null;
    } else if (method.getIdentifier().contentEquals("formatted")) {
      return method.getExpression();
    }
    List<? extends ExpressionTree> values = call.getArguments();
    return method.toString().equals("String.format")
        ? values.get(values.get(0).toString().startsWith("Locale.") ? 1 : 0)
        : null;
  }
}
