package dev.sealant.internal.derive;

import dev.sealant.internal.adapter.Features;
import dev.sealant.internal.adapter.TypeUse;
import dev.sealant.internal.annotation.TypeInfo;
import dev.sealant.internal.family.Level;
import dev.sealant.internal.json.Kind;
import dev.sealant.internal.json.Literal;
import dev.sealant.internal.model.ExceptForm;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the variant that a mapper's settings name for a tag that is missing or unknown. */
final class DefaultVariants {
  private final Deriver deriver;
  private final Map<Class<?>, Class<?>> implementations = new HashMap<>();

  DefaultVariants(Deriver deriver) {
    this.deriver = deriver;
  }

  /** Whether the mapper makes this the default variant, in a union that declares none. */
  boolean takesOtherTags(Level.Member member, Level level, TypeUse target) {
    TypeInfo info = level.jacksons();
    if (!deriver.mapping.reads()
        || member.inner() != null
        || level.whenMissing() != null
        || (info != null && info.defaultImpl() != null)) {
      return false;
    } else if (member.type() == target.raw()) {
      return info != null && deriver.has(Features.Feature.TARGET_IS_DEFAULT_VARIANT);
    }
    return member.type()
        == implementations.computeIfAbsent(target.raw(), deriver.mapping::implementationOf);
  }

  /** Whether this variant is the target of the read, and the mapper then wants no tag. */
  boolean needsNoTag(Level.Member member, TypeUse target) {
    return deriver.has(Features.Feature.VARIANTS_NEED_NO_TAG)
        && member.type() == target.raw()
        && !deriver.declarations.own(member.type()).jackson().hasTypeInfo()
        && !deriver.declarations.inherited(member.type()).jackson().insistsOnTag();
  }

  /**
   * The tags that a default variant takes: any scalar but the known tags. Jackson reads a number or
   * a boolean as its text, so one that spells a known tag is not among them.
   */
  static ExceptForm otherTags(Level level, boolean ignoreCase) {
    Set<Literal> excluded = new LinkedHashSet<>(level.tags());
    for (Literal tag : level.tags()) {
      if (tag.text().matches("0|-?[1-9][0-9]{0,17}")) {
        excluded.add(new Literal(Long.parseLong(tag.text())));
      } else if (tag.text().matches("true|false")) {
        excluded.add(new Literal(Boolean.parseBoolean(tag.text())));
      }
    }
    return new ExceptForm(
        EnumSet.of(Kind.STRING, Kind.NUMBER, Kind.BOOLEAN, Kind.NULL),
        List.copyOf(excluded),
        ignoreCase);
  }
}
