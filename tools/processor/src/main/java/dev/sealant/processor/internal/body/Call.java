package dev.sealant.processor.internal.body;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import dev.sealant.processor.internal.declare.Hierarchy;
import java.util.Arrays;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A call that the compiler has resolved.
 *
 * @param name the method's name in the source; a report there is on the right line of a chain
 */
record Call(ExecutableElement method, Expression name, List<Expression> arguments) {
  static @Nullable Call of(Expression expression) {
    if (!(expression.path().getLeaf() instanceof MethodInvocationTree tree)) {
      return null;
    }
    Expression name = expression.child(tree.getMethodSelect());
    if (!(name.element() instanceof ExecutableElement method)) {
      return null;
    }
    // A call that doesn't compile may still name a method, with the wrong number of arguments.
    boolean fits =
        tree.getArguments().size() >= method.getParameters().size() - (method.isVarArgs() ? 1 : 0);
    return fits
        ? new Call(method, name, tree.getArguments().stream().map(expression::child).toList())
        : null;
  }

  String owner() {
    return method.getEnclosingElement() instanceof TypeElement type
        ? type.getQualifiedName().toString()
        : "";
  }

  /** Whether it calls a method of this class, and one of these if any is named. */
  boolean is(Class<?> type, String... names) {
    return owner().equals(type.getCanonicalName())
        && (names.length == 0
            || Arrays.stream(names).anyMatch(method.getSimpleName()::contentEquals));
  }

  /** Whether its first parameter is declared as this class. */
  boolean takes(Class<?> type) {
    TypeElement first =
        method.getParameters().isEmpty()
            ? null
            : Hierarchy.elementOf(method.getParameters().get(0).asType());
    return first != null && first.getQualifiedName().contentEquals(type.getCanonicalName());
  }

  Expression first() {
    return arguments.get(0);
  }

  @Nullable Expression receiver() {
    return name.path().getLeaf() instanceof MemberSelectTree select
        ? name.child(select.getExpression())
        : null;
  }

  /** The arguments of a last, variable parameter; or null if they come as one array. */
  @Nullable List<Expression> varargs() {
    List<Expression> rest = arguments.subList(method.getParameters().size() - 1, arguments.size());
    TypeMirror only = rest.size() == 1 ? rest.get(0).type() : null;
    return only != null && (only.getKind() == TypeKind.ARRAY || only.getKind() == TypeKind.NULL)
        ? null
        : rest;
  }

  /** The names that its last parameter is given, one by one or in a collection; or null. */
  @Nullable List<Expression> names() {
    List<Expression> names =
        method.isVarArgs() ? varargs() : arguments.get(arguments.size() - 1).members();
    return names != null && names.stream().allMatch(each -> each.string() != null) ? names : null;
  }
}
