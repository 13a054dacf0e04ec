package dev.sealant.processor.internal.body;

import dev.sealant.internal.match.MatchMessages;
import dev.sealant.internal.match.Region;
import dev.sealant.processor.internal.declare.Hierarchy;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What a match in source code is over. */
interface SourceSubject {
  Region region();

  /** Whether values outside its region may come too. */
  boolean isOpen();

  /** The fault of a case that names an unknown tag, or null. */
  @Nullable String faultOf(SourceCase each);

  /** The region of a case, or null if it is not in sight. */
  @Nullable Region regionOf(SourceCase each);

  /** A match over a class. */
  record OfType(TypeElement type, SourceRegions regions) implements SourceSubject {
    @Override
    public Region region() {
      return SourceRegions.ofType(type);
    }

    @Override
    public boolean isOpen() {
      return false;
    }

    @Override
    public @Nullable String faultOf(SourceCase each) {
      String tag = tagOf(each);
      SourceTags tags = tag == null ? null : SourceTags.of(type);
      return tag == null || tags == null ? null : tags.faultOf(tag);
    }

    @Override
    public @Nullable Region regionOf(SourceCase each) {
      String tag = tagOf(each);
      if (tag == null) {
        return regions.of(each.constant());
      }
      SourceTags tags = SourceTags.of(type);
      return tags == null ? null : regions.of(tags.ownerOf(tag));
    }

    private @Nullable String tagOf(SourceCase each) {
      boolean hasTags = type.getKind() == ElementKind.ENUM || Hierarchy.isSealed(type);
      boolean asTag =
          each.role() == SourceCase.Role.TAG || (each.role() == SourceCase.Role.KEY && hasTags);
      return asTag && each.constant() instanceof String tag ? tag : null;
    }
  }

  /** A match over a key set or a runtime union. */
  record OfNames(Declared declared) implements SourceSubject {
    private static final Object WHOLE = new Object();

    @Override
    public Region region() {
      String name = Objects.requireNonNullElse(declared.union(), MatchMessages.KEY_SET);
      return Region.of(WHOLE, name, List.of(), declared.listed().stream().map(this::part).toList());
    }

    private Region part(String name) {
      return Region.of(name, isOpen() ? MatchMessages.literal(name) : name, List.of(WHOLE), null);
    }

    @Override
    public boolean isOpen() {
      return declared.union() == null;
    }

    @Override
    public @Nullable String faultOf(SourceCase each) {
      String name = nameOf(each);
      return name == null ? null : declared.faultOf(name);
    }

    @Override
    public @Nullable Region regionOf(SourceCase each) {
      String name = declared.names().get(nameOf(each));
      // Two keys may stand for one value, and then a case for either covers both.
      return name == null || (isOpen() && declared.values() == Declared.Values.UNKNOWN)
          ? null
          : part(name);
    }

    private @Nullable String nameOf(SourceCase each) {
      boolean named =
          each.role() == SourceCase.Role.TAG
              || declared.values() == Declared.Values.THE_KEYS
              || (each.role() == SourceCase.Role.KEY
                  && (!isOpen() || declared.values() == Declared.Values.DISTINCT));
      return named && each.constant() instanceof String name ? name : null;
    }
  }
}
