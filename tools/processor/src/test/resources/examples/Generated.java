package examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.match.GenerateCases;
import java.util.Optional;
import java.util.function.Function;

/** Generated constructors, guards and matchers in use. */
public final class Generated implements Runnable {
  @GenerateCases
  sealed interface Result<O, E> {
    record Ok<O, E>(O value) implements Result<O, E> {}

    record Err<O, E>(E error) implements Result<O, E> {}
  }

  @GenerateCases(name = "Trees")
  sealed interface Tree<T> {
    record Leaf<T>(T value) implements Tree<T> {}

    record Branch<T>(Tree<T> left, Tree<T> right) implements Tree<T> {}
  }

  static int sum(Tree<Integer> tree) {
    return Trees.match(
        tree, leaf -> leaf.value(), branch -> sum(branch.left()) + sum(branch.right()));
  }

  static final class Depth<T> implements Trees.Visitor<T, Integer> {
    @Override
    public Integer leaf(Tree.Leaf<T> leaf) {
      return 1;
    }

    @Override
    public Integer branch(Tree.Branch<T> branch) {
      return 1 + Math.max(Trees.visit(branch.left(), this), Trees.visit(branch.right(), this));
    }
  }

  @Override
  public void run() {
    Result<Integer, String> result = ResultCases.ok(5);
    boolean failed = ResultCases.isErr(result);
    Optional<Integer> value = ResultCases.asOk(result).map(Result.Ok::value);
    String text = ResultCases.match(result, ok -> "got " + ok.value(), err -> err.error());

    assertThat(failed).isFalse();
    assertThat(value).contains(5);
    assertThat(text).isEqualTo("got 5");
    assertThat(ResultCases.asErr(result)).isEmpty();

    Function<Result<Integer, String>, Integer> orLength =
        ResultCases.matcher(ok -> ok.value(), err -> err.error().length());
    assertThat(orLength.apply(ResultCases.err("no"))).isEqualTo(2);

    Tree<Integer> tree = Trees.branch(Trees.leaf(1), Trees.branch(Trees.leaf(2), Trees.leaf(4)));
    assertThat(sum(tree)).isEqualTo(7);
    assertThat(Trees.visit(tree, new Depth<>())).isEqualTo(3);
  }
}
