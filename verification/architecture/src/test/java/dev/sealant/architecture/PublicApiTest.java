package dev.sealant.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Every public name is a promise, so none may appear by accident or unexplained. */
class PublicApiTest {
  private static final List<String> SOURCES =
      List.of(
          "core/src/main/java",
          "jackson-module/src/main/java",
          "integrations/jackson3/src/main/java",
          "integrations/jackson3/target/generated-sources/renamed",
          "schema/src/main/java",
          "integrations/spring-boot/src/main/java",
          "integrations/kafka/src/main/java",
          "tools/generator/src/main/java");

  private static final List<String> types = new ArrayList<>();
  private static final List<String> undocumented = new ArrayList<>();

  @BeforeAll
  static void readTheSources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String folder : SOURCES) {
      try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve(folder + "/dev"))) {
        files.filter(Files::isRegularFile).forEach(sources::add);
      }
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        if (!unit.getPackageName().toString().contains(".internal")) {
          for (Tree type : unit.getTypeDecls()) {
            visit(Trees.instance(task), new TreePath(new TreePath(unit), type), "", false);
          }
        }
      }
    }
  }

  private static void visit(Trees trees, TreePath path, String owner, boolean inInterface) {
    Tree tree = path.getLeaf();
    String name;
    if (tree instanceof ClassTree type && isOffered(type.getModifiers(), inInterface)) {
      name = owner + type.getSimpleName();
      types.add(name);
      boolean open =
          type.getKind() == Tree.Kind.INTERFACE || type.getKind() == Tree.Kind.ANNOTATION_TYPE;
      type.getMembers()
          .forEach(member -> visit(trees, new TreePath(path, member), name + ".", open));
    } else if (tree instanceof MethodTree method && isOffered(method.getModifiers(), inInterface)) {
      name = owner + method.getName();
    } else if (tree instanceof VariableTree field && isOffered(field.getModifiers(), inInterface)) {
      name = owner + field.getName();
    } else {
      return;
    }
    if (trees.getDocComment(path) == null) {
      undocumented.add(name);
    }
  }

  private static boolean isOffered(ModifiersTree modifiers, boolean inInterface) {
    boolean visible =
        inInterface
            ? !modifiers.getFlags().contains(Modifier.PRIVATE)
            : modifiers.getFlags().contains(Modifier.PUBLIC)
                || modifiers.getFlags().contains(Modifier.PROTECTED);
    return visible
        && modifiers.getAnnotations().stream()
            .noneMatch(each -> each.getAnnotationType().toString().equals("Override"));
  }

  @Test
  void everyPublicTypeAndMemberHasJavadoc() {
    assertThat(types).contains("Match.Cases");
    assertThat(undocumented).isEmpty();
  }

  @Test
  void theManualListsExactlyThePublicTypes() throws IOException {
    List<String> listed =
        Checkout.read("docs/releases.md")
            .lines()
            .filter(line -> line.startsWith("| `dev.sealant"))
            .flatMap(line -> Stream.of(line.split("\\|", -1)[2].split(",", -1)))
            .map(name -> name.replace("`", "").strip())
            .toList();

    assertThat(types).containsExactlyInAnyOrderElementsOf(listed);
  }
}
