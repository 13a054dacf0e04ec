package dev.sealant.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.TreeNode;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.sealant.internal.adapter.Configuration;
import dev.sealant.internal.adapter.Description;
import dev.sealant.internal.adapter.EnumNames;
import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.Formatting;
import dev.sealant.internal.adapter.Mapping;
import dev.sealant.internal.adapter.Settings;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.read.PlainValues;
import dev.sealant.jackson.internal.JavaTypes;
import dev.sealant.jackson.internal.version.JacksonApi;
import java.lang.reflect.Member;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the reading and the writing side of a mapper tell core in the same way. */
abstract class MapperMapping extends MapperConfiguration implements Mapping {

  private Features features;
  private final Map<JavaType, Description> described = new HashMap<>();
  private final Map<JavaType, BeanDescription> descriptions = new HashMap<>();

  MapperMapping(MapperConfig<?> config, Settings settings, Features features) {
    super(config, settings);
    this.features = features;
  }

  /** A question to Jackson, whose complaint is about the declaration. */
  interface Question<T> {
    T ask() throws JsonMappingException;
  }

  static <T> T ask(Question<T> question) {
    try {
      return question.ask();
    } catch (JsonMappingException e) {
      throw Failures.declaration(e.getOriginalMessage(), e);
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw Failures.declaration(String.valueOf(e.getMessage()), e);
    }
  }

  abstract BeanDescription introspect(JavaType type);

  final JavaType javaType(TypeUse type) {
    return JavaTypes.of(type, config.getTypeFactory());
  }

  /** Whether the mapper has a format for this type. The engine follows a time's itself. */
  final boolean hasOwnFormat(Class<?> type) {
    JsonFormat.Value format = config.getDefaultPropertyFormat(type);
    return (format.hasShape() || format.hasPattern()) && !type.getPackageName().equals("java.time");
  }

  final BeanDescription description(JavaType type) {
    return descriptions.computeIfAbsent(type, this::introspect);
  }

  /** What the mapper would use for a type without the module: its (de)serializer. */
  abstract Object stock(JavaType type);

  @Override
  public final Formatting.@Nullable TimePattern timePattern(Class<?> type) {
    return MapperFormatting.pattern(config, type);
  }

  @Override
  public final @Nullable DateTimeFormatter timeFormatter(Class<?> type) {
    return MapperFormatting.formatter(stock(config.constructType(type)));
  }

  @Override
  public final Description.Inclusion contentInclusion(TypeUse container) {
    return MapperFormatting.contents(config, javaType(container));
  }

  /** Puts other features in place of the mapper's, before anything is derived. */
  final MapperMapping with(Features others) {
    features = others;
    return this;
  }

  abstract Description describe(JavaType type);

  @Override
  public final Description describe(TypeUse type) {
    JavaType javaType = javaType(type);
    Description known = described.get(javaType);
    if (known == null) {
      known = describe(javaType);
      described.put(javaType, known);
    }
    return known;
  }

  @Override
  public final Configuration detached() {
    return new MapperConfiguration(config, settings());
  }

  @Override
  public final @Nullable String rootName(TypeUse type) {
    return config.useRootWrapping() ? findRootName(javaType(type)).getSimpleName() : null;
  }

  abstract PropertyName findRootName(JavaType type);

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
    JacksonApi.requireAccessible(member);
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

    EnumNames names =
        new EnumNames(
            JacksonApi.enumNaming(config, annotated),
            features.has(Features.Feature.ENUMS_BY_TO_STRING),
            features.has(Features.Feature.ENUMS_IN_LOWER_CASE));
    List<List<String>> all = new ArrayList<>();
    for (int i = 0; i < constants.length; i++) {
      all.add(names.of(constants[i], explicit[i], aliases[i]));
    }
    return all;
  }

  @Override
  public final @Nullable Object parse(String json) {
    return JacksonApi.parseStrictly(json, parser -> PlainValues.read(new ParserSource(parser)));
  }
}
