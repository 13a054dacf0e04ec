package dev.sealant.internal.read.envelope;

import dev.sealant.internal.layout.FlatVariant;
import dev.sealant.internal.model.Absent;
import dev.sealant.internal.model.EnvelopeForm;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.read.base.Reader;
import dev.sealant.internal.read.base.Reading;
import dev.sealant.internal.token.Cursor;
import dev.sealant.internal.token.Keys;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one flattened union from its envelope's members. */
final class PartReader {
  private final EnvelopeForm.Part part;
  private final long bit;
  private final Reader union;
  private final @Nullable Keys nullKey;

  /** The variants, those that allow the most first. */
  private final List<FlatVariant> variants;

  /** For each variant, a reader of its tags alone. */
  private final List<Reader> tags;

  private final boolean skipsStrays;

  /**
   * Compiles a part.
   *
   * @param bit stands for this part in a set of owners
   * @param open whether the envelope skips unknown keys, which then holds for the variants too
   */
  PartReader(EnvelopeForm.Part part, long bit, boolean open, Function<Form, Reader> compiler) {
    this.part = part;
    this.bit = bit;
    // These readers see only some of an object's keys, so they are shared with no other place: what
    // an untagged union remembers of a reader must hold wherever that reader is used.
    this.union =
        compiler.apply(
            FlatVariant.replace(part.union(), object -> open ? object.opened() : object));
    this.nullKey =
        part.nullKey() == null
            ? null
            : new Keys(
                List.of(part.nullKey()),
                FlatVariant.allOf(part.union()).stream()
                    .anyMatch(variant -> variant.object().ignoreCase()));
    this.variants =
        FlatVariant.allOf(part.union()).stream()
            .sorted(
                Comparator.comparing(
                    each -> each.keepsStrays() ? 0 : each.object().closed() ? 2 : 1))
            .toList();
    this.tags = variants.stream().map(variant -> compiler.apply(variant.tags())).toList();
    this.skipsStrays = variants.stream().noneMatch(variant -> variant.object().closed());
  }

  long bit() {
    return bit;
  }

  boolean mayKeepStrays() {
    return !variants.isEmpty() && variants.get(0).keepsStrays();
  }

  /** Whether every variant is open as it is declared. */
  boolean skipsStrays() {
    return skipsStrays;
  }

  /** The keys that a sender of this variant may have meant. */
  List<String> keysNear(FlatVariant variant) {
    return variant.tags().fields().isEmpty() ? part.ownKeys() : variant.object().keys();
  }

  /** A variant that has the object's tags; null if a tag is missing or unknown. */
  @Nullable FlatVariant variant(HeldMembers members, Cursor in, Reading reading)
      throws IOException {
    int start = members.showOnly(bit);
    for (int i = 0; i < tags.size(); i++) {
      if (reading.attempt(tags.get(i), in, start) != Reader.FAILED) {
        return variants.get(i);
      }
    }
    return null;
  }

  boolean isAbsent(HeldMembers members) throws IOException {
    return part.absent() != null
        && (!members.hasValueFor(bit) || (nullKey != null && members.isNull(nullKey)));
  }

  @Nullable Object read(HeldMembers members, Cursor in, Reading reading) throws IOException {
    Absent.Value absent = part.absent();
    if (absent != null && isAbsent(members)) {
      return absent.value();
    }
    members.showOnly(bit);
    return union.read(in, reading);
  }
}
