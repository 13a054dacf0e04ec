package dev.sealant.cli;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the value of {@code --type}, such as {@code Map<String, Payment[]>}. */
final class TypeNames {
  private static final Pattern NAME = Pattern.compile("\\s*([\\p{javaJavaIdentifierPart}.]+)");

  private final TypeFactory types = TypeFactory.defaultInstance();
  private final String text;
  private final Classes classes;
  private String rest;

  private TypeNames(String text, Classes classes) {
    this.text = text;
    this.classes = classes;
    this.rest = text;
  }

  static JavaType parse(String text, Classes classes) {
    TypeNames names = new TypeNames(text, classes);
    JavaType type = names.type();
    if (!names.rest.isBlank()) {
      throw names.malformed();
    }
    return type;
  }

  private JavaType type() {
    Matcher name = NAME.matcher(rest);
    if (!name.lookingAt()) {
      throw malformed();
    }
    rest = rest.substring(name.end());
    Class<?> raw = classes.find(name.group(1));
    List<JavaType> arguments = new ArrayList<>();
    if (takes("<")) {
      do {
        arguments.add(type());
      } while (takes(","));
      if (!takes(">")) {
        throw malformed();
      }
    }
    JavaType type = applied(raw, arguments);
    while (takes("[]")) {
      type = types.constructArrayType(type);
    }
    return type;
  }

  private JavaType applied(Class<?> raw, List<JavaType> arguments) {
    List<String> parameters =
        Stream.of(raw.getTypeParameters()).map(TypeVariable::getName).toList();
    String name = raw.getSimpleName();
    if (arguments.size() != parameters.size()) {
      throw new Failure(
          parameters.isEmpty()
              ? name + " takes no type arguments."
              : name
                  + " needs its type arguments: --type '"
                  + name
                  + "<"
                  + String.join(",", parameters)
                  + ">'.");
    } else if (arguments.stream().anyMatch(JavaType::isPrimitive)) {
      throw new Failure("a type argument can't be primitive: write Integer for int, and so on.");
    }
    return arguments.isEmpty()
        ? types.constructType(raw)
        : types.constructParametricType(raw, arguments.toArray(JavaType[]::new));
  }

  private boolean takes(String token) {
    rest = rest.stripLeading();
    boolean there = rest.startsWith(token);
    rest = there ? rest.substring(token.length()) : rest;
    return there;
  }

  private Failure malformed() {
    return new Failure("--type '" + text + "' is not a type, such as Payment or 'List<Payment>'.");
  }
}
