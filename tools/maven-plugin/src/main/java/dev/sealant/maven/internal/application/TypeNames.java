package dev.sealant.maven.internal.application;

import dev.sealant.maven.internal.bridge.BuildProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads types as source code spells them: {@code Map<String, com.example.Payment.Card[]>}. */
final class TypeNames {
  private static final Pattern CLASS = Pattern.compile("([^<>,\\[\\]]+)((?:\\[])*)");

  private TypeNames() {}

  /** The same type in the spelling that Jackson reads, with binary names. */
  static String binary(String type) {
    return CLASS
        .matcher(type.replaceAll("\\s", ""))
        .replaceAll(
            match -> {
              Class<?> found = load(match.group(1));
              for (int i = 0; i < match.group(2).length(); i += 2) {
                found = found.arrayType();
              }
              return Matcher.quoteReplacement(found.getName());
            });
  }

  /** The class of this name. Those of java.lang and java.util need no package. */
  static Class<?> load(String name) {
    List<String> candidates = new ArrayList<>(List.of(name));
    StringBuilder nested = new StringBuilder(name);
    for (int dot = name.lastIndexOf('.'); dot >= 0; dot = name.lastIndexOf('.', dot - 1)) {
      nested.setCharAt(dot, '$');
      candidates.add(nested.toString());
    }
    candidates.addAll(List.of("java.lang." + name, "java.util." + name));
    for (String candidate : candidates) {
      try {
        return Class.forName(candidate, false, TypeNames.class.getClassLoader());
      } catch (ClassNotFoundException e) {
        // Another spelling may be the one.
      } catch (UnsupportedClassVersionError e) {
        throw new BuildProblem(name + " was compiled for a newer Java than Maven runs on.", e);
      }
    }
    throw new BuildProblem(
        "There is no class "
            + name
            + " in the project or its dependencies. Give its qualified name, and compile first.");
  }
}
