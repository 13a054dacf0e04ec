package dev.sealant.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedCasesTest {
  @TempDir Path folder;

  @Test
  void theManualsExampleCompilesCleanlyAndRuns() throws Throwable {
    Compilation example =
        Compilation.of(
            folder,
            Files.readString(Path.of(getClass().getResource("/examples/Generated.java").toURI())));
    assertThat(example.diagnostics()).isEmpty();
    example.run("examples.Generated");
  }

  @Test
  void aMatcherDoesNotCompileWithACaseMissing() {
    String coin =
        "@GenerateCases sealed interface Coin { record Heads() implements Coin {} record Tails() implements Coin {} }";
    String user =
        """
        class User {
          int whole = CoinCases.match(CoinCases.heads(), heads -> 1, tails -> 2);
          int partial = CoinCases.match(CoinCases.heads(), heads -> 1);
        }
        """;
    String visitor =
        "class Half implements CoinCases.Visitor<Integer> { public Integer heads(Coin.Heads heads) { return 1; } }";
    assertThat(Compilation.of(folder, coin, user).diagnostics())
        .singleElement()
        .asString()
        .startsWith("error 3: method match");
    assertThat(Compilation.of(folder, coin, visitor).diagnostics())
        .singleElement()
        .asString()
        .contains("does not override abstract method tails");
  }

  @Test
  void typeVariablesAreSolvedFromTheImplementsClause() throws Throwable {
    Compilation compiled =
        Compilation.of(
            folder,
            """
        @GenerateCases sealed interface Expr<R, T extends Comparable<T>> {
          record Swap<A extends Comparable<A>, B>(A a, B b) implements Expr<B, A> {}
          record Fixed(int n) implements Expr<String, Integer> {}
          record Hidden<X, T extends Comparable<T>>(X x, Function<? super X, T> f) implements Expr<String, T> {}
          record Narrow<N extends Number>(N n) implements Expr<N, String> {}
          record Many<E>(List<E>[] all, int... counts) implements Expr<List<E>, String> {}
        }
        class User {
          User() {
            Expr<String, Integer> swap = ExprCases.swap(7, "b");
            int a = ExprCases.match(swap, s -> s.a(), fixed -> fixed.n(), hidden -> 0, narrow -> narrow.n().intValue(), many -> 0);
            org.assertj.core.api.Assertions.assertThat(a + ExprCases.asMany(ExprCases.many(null, 1, 2)).orElseThrow().counts().length).isEqualTo(9);
          }
        }
        """);
    assertThat(compiled.diagnostics()).isEmpty();
    compiled.run("User");
  }

  @Test
  void awkwardNamesGroupsEnumsAndClassesAllWork() throws Throwable {
    Compilation compiled =
        Compilation.of(
            folder,
            """
        @GenerateCases sealed interface Token {
          record Default(@org.jspecify.annotations.Nullable String value, String @org.jspecify.annotations.Nullable [] more) implements Token {}
          record Wait() implements Token {}
          record Visit() implements Token {}
          record IsWait() implements Token {}
          sealed interface Left extends Token { record Item() implements Left {} }
          sealed interface Right extends Token { record Item() implements Right {} }
          enum Sign implements Token { PLUS }
          sealed class Base implements Token { Base() {} }
          final class Derived extends Base { public Derived(int n) throws java.io.IOException {} }
        }
        class User {
          User() throws Exception {
            Function<Token, Integer> index = TokenCases.matcher(a -> 0, a -> 1, a -> 2, a -> 3, a -> 4, a -> 5, a -> 6, a -> 7, a -> 8);
            List<Token> all = List.of(TokenCases.default_(null, null), TokenCases.wait_(), TokenCases.visit_(), TokenCases.isWait_(),
                TokenCases.leftItem(), TokenCases.rightItem(), Token.Sign.PLUS, TokenCases.derived(1), new Token.Base());
            org.assertj.core.api.Assertions.assertThat(all.stream().map(index)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8);
            org.assertj.core.api.Assertions.assertThat(all.stream().filter(TokenCases::isLeft)).hasSize(1);
          }
        }
        """);
    assertThat(compiled.diagnostics()).isEmpty();
    compiled.run("User");
    assertThat(compiled.output().resolve("TokenCases.java"))
        .content()
        .contains(
            "default_(java.lang.@org.jspecify.annotations.Nullable String value, java.lang.String @org.jspecify.annotations.Nullable [] more)");
  }

  @Test
  void aUnionTooWideForParametersStillHasItsVisitor() {
    String variants =
        IntStream.range(0, 255)
            .mapToObj(i -> "final class V" + i + " implements Wide {}")
            .collect(Collectors.joining());
    Compilation compiled =
        Compilation.of(folder, "@GenerateCases sealed interface Wide {" + variants + "}");
    assertThat(compiled.diagnostics()).isEmpty();
    assertThat(compiled.output().resolve("WideCases.java"))
        .content()
        .contains(" visit(")
        .doesNotContain(" match(");
  }

  @Test
  void whatCannotBeGeneratedIsReportedOnItsLine() {
    assertThat(
            Compilation.of(
                    folder,
                    """
        class Models {
          @GenerateCases interface Plain {}
          @GenerateCases(name = "a.b") sealed interface Named { record A() implements Named {} }
          @GenerateCases sealed interface Shy {}
          private record Secret() implements Shy {}
          @GenerateCases(name = "Models") sealed interface Taken { record A() implements Taken {} }
        }
        """)
                .diagnostics())
        .filteredOn(each -> each.startsWith("error"))
        .satisfiesExactly(
            each ->
                assertThat(each)
                    .isEqualTo(
                        "error 2: @GenerateCases is for sealed interfaces and classes, and Plain is not one."),
            each ->
                assertThat(each)
                    .isEqualTo("error 3: \"a.b\" cannot be the simple name of a class."),
            each ->
                assertThat(each)
                    .isEqualTo(
                        "error 5: Secret must be visible in the package of Shy, where ShyCases is generated."),
            each ->
                assertThat(each)
                    .startsWith("error 6: Models cannot be generated (")
                    .endsWith("If the name is taken, give another in @GenerateCases."));
  }
}
