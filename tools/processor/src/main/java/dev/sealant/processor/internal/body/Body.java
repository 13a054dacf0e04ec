package dev.sealant.processor.internal.body;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** One analysed top-level class: its calls to Sealant, and its variables that never change. */
final class Body {
  private final Trees trees;
  private final List<Call> calls = new ArrayList<>();
  private final Map<Element, Expression> initializers = new LinkedHashMap<>();

  Body(Trees trees, TreePath type) {
    this.trees = trees;
    Set<Element> assigned = new HashSet<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitMethodInvocation(
          MethodInvocationTree tree, @Nullable Void unused) {
        super.visitMethodInvocation(tree, null);
        Call call = Call.of(here());
        if (call != null && call.owner().startsWith("dev.sealant.")) {
          calls.add(call);
        }
        return null;
      }

      @Override
      public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
        Element variable =
            tree.getInitializer() == null ? null : trees.getElement(getCurrentPath());
        if (variable != null
            && (variable.getKind() == ElementKind.LOCAL_VARIABLE || isFinalField(variable))) {
          initializers.put(variable, here().child(tree.getInitializer()));
        }
        return super.visitVariable(tree, null);
      }

      @Override
      public @Nullable Void visitAssignment(AssignmentTree tree, @Nullable Void unused) {
        assigned.add(here().child(tree.getVariable()).element());
        return super.visitAssignment(tree, null);
      }

      private Expression here() {
        return new Expression(Body.this, getCurrentPath());
      }
    }.scan(type, null);
    initializers.keySet().removeAll(assigned);
  }

  private static boolean isFinalField(Element variable) {
    return variable.getKind() == ElementKind.FIELD
        && variable.getModifiers().contains(Modifier.FINAL);
  }

  Trees trees() {
    return trees;
  }

  List<Call> calls() {
    return calls;
  }

  /** The only value that a variable of this class is ever assigned, or null. */
  @Nullable Expression initializerOf(@Nullable Element variable) {
    return initializers.get(variable);
  }

  Map<Element, Expression> finalFields() {
    Map<Element, Expression> fields = new LinkedHashMap<>(initializers);
    fields.keySet().removeIf(variable -> !isFinalField(variable));
    return fields;
  }
}
