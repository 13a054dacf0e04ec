package dev.sealant.jackson3;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.sealant.Panic;
import dev.sealant.internal.adapter.EnumNames;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.read.PlainValues;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TreeNode;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.EnumNamingStrategy;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.EnumNamingStrategyFactory;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.util.ClassUtil;

/** What the reading and the writing side of a mapper tell core in the same way. */
abstract class MapperMapping extends MapperConfiguration implements Mapping {
  private static final JsonFactory STRICT = new JsonFactory();

  private final Features features;
  private final Map<JavaType, BeanDescription> descriptions = new HashMap<>();

  MapperMapping(MapperConfig<?> config, Settings settings, Features features) {
    super(config, settings);
    this.features = features;
  }

  /** Asks Jackson a question. Its complaint is about the declaration. */
  static <T> T ask(Supplier<T> question) {
    try {
      return question.get();
    } catch (DatabindException e) {
      throw Failures.declaration(e.getOriginalMessage(), e);
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw Failures.declaration(String.valueOf(e.getMessage()), e);
    }
  }

  abstract BeanDescription introspect(JavaType type);

  final JavaType javaType(TypeUse type) {
    return JavaTypes.of(type, config.getTypeFactory());
  }

  /** Whether the mapper has a format for this type. Times are ISO text whatever it has for them. */
  final boolean hasOwnFormat(Class<?> type) {
    JsonFormat.Value format = config.getDefaultPropertyFormat(type);
    return (format.hasShape() || format.hasPattern()) && !type.getPackageName().equals("java.time");
  }

  final BeanDescription description(JavaType type) {
    return descriptions.computeIfAbsent(type, this::introspect);
  }

  @Override
  public final Features features() {
    return features;
  }

  @Override
  public final @Nullable Set<Kind> treeKinds(Class<?> type) {
    if (type == JsonNode.class || type == TreeNode.class) {
      return Kind.all();
    }
    return type == ObjectNode.class
        ? Set.of(Kind.OBJECT)
        : type == ArrayNode.class ? Set.of(Kind.ARRAY) : null;
  }

  @Override
  public final @Nullable Member valueAccessor(TypeUse type) {
    return opened(ask(() -> description(javaType(type)).findJsonValueAccessor()));
  }

  final @Nullable Member opened(@Nullable AnnotatedMember member) {
    if (member == null) {
      return null;
    }
    open(member.getMember());
    return member.getMember();
  }

  @Override
  public final void open(Member member) {
    ask(
        () -> {
          ClassUtil.checkAndFixAccess(member, true);
          return member;
        });
    // Jackson 3 says nothing when a module keeps it out, and every valid value would be rejected.
    Class<?> owner = member.getDeclaringClass();
    Module databind = ClassUtil.class.getModule();
    boolean open =
        owner.getModule().isOpen(owner.getPackageName(), databind)
            || (owner.getModule().isExported(owner.getPackageName(), databind)
                && Modifier.isPublic(owner.getModifiers() & member.getModifiers()));
    if (!open) {
      throw new Panic(
          "it is not accessible. Open its package, "
              + owner.getPackageName()
              + ", to tools.jackson.databind in module-info.java.");
    }
  }

  @Override
  public final List<List<String>> enumNames(Class<?> type) {
    AnnotationIntrospector introspector = config.getAnnotationIntrospector();
    AnnotatedClass annotated = description(config.constructType(type)).getClassInfo();
    Enum<?>[] constants = (Enum<?>[]) type.getEnumConstants();
    String[] explicit =
        introspector.findEnumValues(config, annotated, constants, new String[constants.length]);
    String[][] aliases = new String[constants.length][];
    introspector.findEnumAliases(config, annotated, constants, aliases);
    EnumNamingStrategy naming = enumNaming(annotated);
    EnumNames names =
        new EnumNames(
            naming == null
                ? null
                : name -> naming.convertEnumToExternalName(config, annotated, name),
            features.has(Features.Feature.ENUMS_BY_TO_STRING),
            config.isEnabled(EnumFeature.WRITE_ENUMS_TO_LOWERCASE));
    List<List<String>> all = new ArrayList<>();
    for (int i = 0; i < constants.length; i++) {
      all.add(names.of(constants[i], explicit[i], aliases[i]));
    }
    return all;
  }

  private @Nullable EnumNamingStrategy enumNaming(AnnotatedClass type) {
    Object own = config.getAnnotationIntrospector().findEnumNamingStrategy(config, type);
    return EnumNamingStrategyFactory.createEnumNamingStrategyInstance(
        own, true, config.getEnumNamingStrategy());
  }

  @Override
  public final @Nullable Object parse(String json) {
    try (JsonParser parser = STRICT.createParser(ObjectReadContext.empty(), json)) {
      ParserSource source = new ParserSource(parser);
      return PlainValues.read(source);
    } catch (IOException | JacksonException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
