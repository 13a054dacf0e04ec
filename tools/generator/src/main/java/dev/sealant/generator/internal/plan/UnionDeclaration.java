package dev.sealant.generator.internal.plan;

import dev.sealant.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sealed interface. */
public final class UnionDeclaration extends Declaration {
  /** The types that it permits, in the order in which an untagged union tries them. */
  public final List<Declaration> members = new ArrayList<>();

  /** The unions that its schema lists as branches. Their members are among its own. */
  public final List<UnionDeclaration> includedUnions = new ArrayList<>();

  /** The key that the schema's {@code discriminator} names. */
  public @Nullable String discriminator;

  public Layout layout = Layout.UNTAGGED;
  public String tagKey = "type";
  public String contentKey = "value";

  /** The variant of an object that has no tag. */
  public @Nullable Declaration whenMissing;

  /** Whether it only groups variants of its supertypes, and so has no tagging of its own. */
  public boolean group;

  public UnionDeclaration(String place) {
    super(place);
  }

  public void permit(Declaration member) {
    members.add(member);
    member.supertypes.add(this);
  }

  @Override
  public Stream<ValueType> uses() {
    return members.stream().map(ValueType::of);
  }
}
