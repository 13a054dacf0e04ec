package dev.sealant.internal.message;

import java.io.Serializable;
import java.util.Map;

/**
 * The {@code message} of a Jakarta constraint.
 *
 * @param attributes the annotation's, for placeholders such as {@code {min}}
 * @param isDefault whether this is what a built-in constraint has when the model gives no message
 */
public record DeclaredMessage(String template, Map<String, String> attributes, boolean isDefault)
    implements Serializable {

  /**
   * This message for one breach.
   *
   * @param standard Sealant's own message, for when this one has no template that can be filled in
   * @param value the value that was checked
   */
  public Text insteadOf(Phrase standard, Text value) {
    return new Breach(this, standard, value);
  }

  /** Whether a message is in the model's own words. */
  public static boolean isModels(Text text) {
    return text instanceof Breach breach && !breach.declared.isDefault;
  }

  private record Breach(DeclaredMessage declared, Phrase standard, Text value) implements Text {
    @Override
    public String render(Wording wording) {
      String words =
          declared.isDefault && wording.usersTemplate(standard) != null
              ? null
              : new JakartaInterpolation(declared, value, wording).message();
      return words != null ? words : standard.render(wording);
    }

    @Override
    public Text withoutValues() {
      return new Breach(declared, standard.withoutValues(), value.withoutValues());
    }
  }
}
