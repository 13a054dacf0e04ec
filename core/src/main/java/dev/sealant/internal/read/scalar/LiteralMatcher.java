package dev.sealant.internal.read.scalar;

import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.ChoiceForm;
import dev.sealant.internal.model.Option;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Keys;
import dev.sealant.internal.token.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds which of several groups of literals the token at a cursor is in. */
public final class LiteralMatcher {
  public static final int NONE = -1;

  /** The strings among the literals. */
  public final Keys strings;

  private final int[] groupOfString;
  private final Map<Object, Integer> others = new HashMap<>();
  private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);

  public LiteralMatcher(List<List<Literal>> groups, boolean ignoreCase) {
    List<String> texts = new ArrayList<>();
    List<Integer> owners = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      for (Literal literal : groups.get(group)) {
        kinds.add(literal.kind());
        if (literal.value() instanceof String text) {
          texts.add(text);
          owners.add(group);
        } else {
          others.putIfAbsent(literal.value(), group);
        }
      }
    }
    if (kinds.isEmpty()) {
      kinds.add(Kind.STRING);
    }
    strings = new Keys(texts, ignoreCase);
    groupOfString = new int[owners.size()];
    for (int i = 0; i < groupOfString.length; i++) {
      groupOfString[i] = owners.get(i);
    }
  }

  public static LiteralMatcher of(ChoiceForm form) {
    List<List<Literal>> groups = new ArrayList<>();
    for (Option option : form.options()) {
      groups.add(option.keys());
    }
    return new LiteralMatcher(groups, form.ignoreCase());
  }

  public int match(Cursor in) throws IOException {
    if (in.token() == Token.STRING) {
      return groupOf(in.match(strings));
    }
    return others.getOrDefault(valueAt(in), NONE);
  }

  /** The group of an index into {@link #strings}. */
  public int groupOf(int string) {
    return string < 0 ? NONE : groupOfString[string];
  }

  /** The literal at the cursor if it is of a kind that these have, whether or not it is one. */
  public @Nullable Object ofSameKind(Cursor in) throws IOException {
    return kinds.contains(in.token().kind()) ? valueAt(in) : null;
  }

  /** The string, long or boolean at the cursor; null for anything else. */
  static @Nullable Object valueAt(Cursor in) throws IOException {
    return switch (in.token()) {
      case STRING -> in.text();
      case INTEGER, DECIMAL -> ExactNumbers.asLong(in);
      case TRUE -> true;
      case FALSE -> false;
      default -> null;
    };
  }
}
