package dev.sealant.internal.shape;

import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.rule.PatternRule;
import dev.sealant.internal.rule.Rule;
import dev.sealant.shape.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The pattern of a string. */
public final class TextPattern extends FormShape implements Shapes.Text {
  public static final TextPattern ANY = new TextPattern(Sizes.ANY, List.of());

  private final Sizes sizes;
  private final List<Rule> regexes;

  private TextPattern(Sizes sizes, List<Rule> regexes) {
    super("string", sizes.on(TextForm.PLAIN, regexes), () -> sizes.on(TextForm.PLAIN, regexes));
    this.sizes = sizes;
    this.regexes = regexes;
  }

  @Override
  public Shapes.Text minLength(int length) {
    return new TextPattern(sizes.atLeast(length), regexes);
  }

  @Override
  public Shapes.Text maxLength(int length) {
    return new TextPattern(sizes.atMost(length), regexes);
  }

  @Override
  public Shapes.Text matching(String regex) {
    List<Rule> more = new ArrayList<>(regexes);
    more.add(new PatternRule(Pattern.compile(regex)));
    return new TextPattern(sizes, more);
  }
}
