package dev.sealant.internal.read.recover;

import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Question;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.Forms;
import dev.sealant.internal.model.NamedForm;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.read.foreign.Questions;
import dev.sealant.internal.read.scalar.ChoiceReader;
import dev.sealant.internal.read.scalar.LiteralMatcher;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads an enum, and asks the mapper about a string or a number that is none of its keys. */
public final class EnumRecoveryReader extends RecoveringReader {
  private final ChoiceForm form;
  private final Class<?> type;
  private final Question.Place place;
  private final LiteralMatcher keys;
  private final boolean hasNumbers;

  /** What a number stands for, if the mapper reads unknown keys as the enum's default. */
  private final @Nullable Object forNumbers;

  private EnumRecoveryReader(
      ChoiceForm form, Class<?> type, Question.Place place, Features features) {
    super(new ChoiceReader(form));
    this.form = form;
    this.type = type;
    this.place = place;
    this.keys = LiteralMatcher.of(form);
    this.hasNumbers = Forms.kinds(form).contains(Kind.NUMBER);
    this.forNumbers =
        form.rest() != null
                && place == Question.Place.IN_JACKSONS_VALUE
                && features.has(Features.Feature.UNKNOWN_ENUMS_AS_DEFAULT)
            ? form.rest().value()
            : null;
  }

  /** Null if the form is not an enum's. */
  public static @Nullable Reader of(Form form, Question.Place place, Features features) {
    return (form instanceof NamedForm named ? named.definition().form() : form)
                instanceof ChoiceForm choice
            && !choice.options().isEmpty()
            && choice.options().get(0).value() instanceof Enum<?> constant
        ? new EnumRecoveryReader(choice, constant.getDeclaringClass(), place, features)
        : null;
  }

  @Override
  @Nullable Object read(Cursor in, Reading reading, boolean nullAllowed) throws IOException {
    if ((in.token() != Token.STRING && in.token() != Token.INTEGER)
        || keys.match(in) != LiteralMatcher.NONE
        || (form.rest() != null && keys.ofSameKind(in) != null)
        || isKeyToJackson(in.found().text().trim())) {
      return strict.read(in, reading);
    } else if (forNumbers != null && in.token() == Token.INTEGER) {
      return forNumbers;
    }
    Object answer = Questions.ask(new Question.UnknownConstant(type, place), in, reading);
    return answer == FAILED || type.isInstance(answer) || (answer == null && nullAllowed)
        ? answer
        : strict.read(in, reading);
  }

  /**
   * An ordinal or a padded key is an issue. Jackson would take it for a constant, so it must not
   * turn into what stands for unknown ones.
   */
  private boolean isKeyToJackson(String text) {
    return keys.strings.find(text) >= 0
        || (!hasNumbers
            && text.matches("0|[1-9][0-9]{0,8}")
            && Integer.parseInt(text) < form.options().size());
  }
}
