package dev.sealant.processor.internal.body;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.sealant.match.Match;
import javax.lang.model.util.Types;

/** Checks each top-level class once the compiler has analysed it, and before it rewrites it. */
public final class BodyListener implements TaskListener {
  private final Trees trees;
  private final SourceRegions regions;
  private final Declarations declarations = new Declarations();

  public BodyListener(Trees trees, Types types) {
    this.trees = trees;
    this.regions = new SourceRegions(types);
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() != TaskEvent.Kind.ANALYZE || event.getTypeElement() == null) {
      return;
    }
    TreePath unit = new TreePath(event.getCompilationUnit());
    for (Tree declared : event.getCompilationUnit().getTypeDecls()) {
      if (declared instanceof ClassTree type
          && type.getSimpleName().equals(event.getTypeElement().getSimpleName())) {
        check(new Body(trees, new TreePath(unit, type)));
      }
    }
  }

  private void check(Body body) {
    body.finalFields().forEach((field, initializer) -> declarations.define(field, initializer));
    for (Call call : body.calls()) {
      new NameCheck(declarations).check(call);
      if (call.is(Match.Cases.class, "exhaustive", "otherwise")) {
        new MatchCheck(declarations, regions).check(call);
      } else if (call.is(Match.Cases.class, "whenGeneric")) {
        new MatchCheck(declarations, regions).checkGenericCase(call);
      }
    }
  }
}
