package dev.sealant.processor.internal.body;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.sealant.processor.internal.declare.Annotations;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** An analysed expression. It can be asked about only until the compiler rewrites its class. */
record Expression(Body body, TreePath path) {
  /** Its part, without parentheses. */
  Expression child(Tree tree) {
    Expression child = new Expression(body, new TreePath(path, tree));
    return tree instanceof ParenthesizedTree inner ? child.child(inner.getExpression()) : child;
  }

  /** The variable, method or type that it names, or null. */
  @Nullable Element element() {
    Tree tree = path.getLeaf();
    return tree instanceof IdentifierTree || tree instanceof MemberSelectTree
        ? body.trees().getElement(path)
        : null;
  }

  @Nullable TypeMirror type() {
    return body.trees().getTypeMirror(path);
  }

  /** What it stands for: itself, or the initializer of the unchanging variable that it names. */
  Expression origin() {
    Set<Element> seen = new HashSet<>();
    Expression current = this;
    for (Expression next = this; next != null && seen.add(current.element()); ) {
      next = body.initializerOf(current.element());
      current = next == null ? current : next;
    }
    return current;
  }

  /** The call that it stands for, or null. */
  @Nullable Call call() {
    return Call.of(origin());
  }

  /** A string, a boxed primitive, an enum constant's element or a class literal's type; or null. */
  @Nullable Object constant() {
    Tree tree = path.getLeaf();
    if (tree instanceof LiteralTree literal) {
      return literal.getValue();
    } else if (tree instanceof MemberSelectTree select
        && select.getIdentifier().contentEquals("class")) {
      return child(select.getExpression()).type();
    } else if (element() instanceof VariableElement variable) {
      return variable.getKind() == ElementKind.ENUM_CONSTANT
          ? variable
          : variable.getConstantValue();
    }
    return null;
  }

  @Nullable String string() {
    return constant() instanceof String text ? text : null;
  }

  /**
   * The elements of {@code List.of} or {@code Set.of}, or the keys of an immutable map; or null.
   */
  @Nullable List<Expression> members() {
    Call call = call();
    if (call == null) {
      return null;
    }
    List<Expression> arguments = call.arguments();
    if (call.is(List.class, "of") || call.is(Set.class, "of")) {
      return arguments;
    } else if (call.is(Map.class, "of")) {
      return IntStream.range(0, arguments.size() / 2).mapToObj(i -> arguments.get(2 * i)).toList();
    } else if (!call.is(Map.class, "ofEntries")) {
      return null;
    }
    List<Expression> keys = new ArrayList<>();
    for (Expression argument : arguments) {
      Call entry = argument.call();
      if (entry == null || !entry.is(Map.class, "entry")) {
        return null;
      }
      keys.add(entry.arguments().get(0));
    }
    return keys;
  }

  /** Where to report on it, now or later. */
  Place place() {
    for (TreePath each = path; each != null; each = each.getParentPath()) {
      Tree tree = each.getLeaf();
      if ((tree instanceof VariableTree || tree instanceof MethodTree || tree instanceof ClassTree)
          && Annotations.suppressed(body.trees().getElement(each))) {
        return (kind, message) -> {};
      }
    }
    return (kind, message) ->
        body.trees().printMessage(kind, message, path.getLeaf(), path.getCompilationUnit());
  }
}
