package dev.sealant.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sealant.Issue;
import dev.sealant.JsonValidator;
import dev.sealant.conformance.generate.Documents;
import dev.sealant.conformance.judge.Exemptions;
import dev.sealant.conformance.judge.ZodRuns;
import dev.sealant.conformance.zoo.Envelopes;
import dev.sealant.conformance.zoo.Layouts;
import dev.sealant.conformance.zoo.Model;
import dev.sealant.conformance.zoo.Tags;
import dev.sealant.conformance.zoo.WireForms;
import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.TypeScript;
import dev.sealant.schema.Zod;
import dev.sealant.shape.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Law 2 for Zod: an exported schema compiles, and gives the reader's verdict under Node. */
class ZodAgreementTest {
  private static final int DOCUMENTS = Integer.getInteger("sealant.documents", 300);

  @Test
  void zodGivesTheReadersVerdict() throws Exception {
    ZodRuns zod = new ZodRuns();
    List<Model> models = Model.all();
    List<List<String>> documents = new ArrayList<>();
    for (Model model : models) {
      JsonValidator<Object> reader = model.validator();
      List<String> texts = new Documents(reader.shape()).texts(DOCUMENTS);
      List<String> written = new ArrayList<>();
      for (String text : texts.subList(0, Math.min(texts.size(), DOCUMENTS / 5))) {
        Optional<Object> value = reader.tryParse(text);
        if (value.isPresent()) {
          written.add(model.write(value.get()));
        }
      }
      String name = model.name().replaceAll("\\W+", "_") + documents.size();
      zod.ask(name, Zod.of(reader.shape()).branded().toSource(), texts);
      zod.ask(name + "_output", Zod.of(reader.shape()).output().toSource(), written);
      documents.addAll(List.of(texts, written));
    }
    List<List<List<String>>> answers = zod.answers();

    Map<String, Integer> tally = new TreeMap<>();
    List<String> disagreements = new ArrayList<>();
    for (int i = 0; i < documents.size(); i++) {
      Model model = models.get(i / 2);
      boolean written = i % 2 == 1;
      JsonValidator<Object> reader = model.validator();
      JsonSchema schema = JsonSchema.of(reader.shape());
      Exemptions exemptions =
          new Exemptions("zod", (written ? schema.output() : schema).toJson(), model.foldsCase());
      for (int j = 0; j < documents.get(i).size(); j++) {
        String document = documents.get(i).get(j);
        List<Issue> issues = written ? List.of() : reader.check(document).issues();
        tally.merge(written ? "written" : issues.isEmpty() ? "valid" : "invalid", 1, Integer::sum);
        List<String> paths = answers.get(i).get(j);
        if (issues.isEmpty() && Exemptions.areAllInfinite(document, paths)) {
          tally.merge("number that is infinite as a double", 1, Integer::sum);
        } else if (paths.isEmpty() != issues.isEmpty()) {
          exemptions
              .explain(document, issues)
              .ifPresentOrElse(
                  cause -> tally.merge(cause, 1, Integer::sum),
                  () ->
                      disagreements.add(
                          model + ": " + document + "; Zod: " + paths + "; the reader: " + issues));
        }
      }
    }
    System.out.println("Zod agreement, seed " + Documents.SEED + ": " + tally);

    assertThat(disagreements.stream().sorted(Comparator.comparingInt(String::length)).limit(12))
        .as("of %d disagreements", disagreements.size())
        .isEmpty();
    assertThat(tally.get("valid") + tally.get("invalid")).isGreaterThan(DOCUMENTS * 70);
  }

  record UserId(@JsonValue String value) {}

  record OrgId(@JsonValue String value) {}

  record Member(UserId user, OrgId org, Layouts.Internal step, Tags.Defaulted job) {}

  /** The one fault of each document, and where Zod should say that it is. */
  private record Fault(Class<?> type, String document, String path) {}

  @Test
  void oneBadFieldInAUnionIsOneIssueAndTypesAreInferred() throws Exception {
    List<Fault> faults =
        List.of(
            new Fault(Layouts.Internal.class, "{'type':'go','x':'1'}", "/x"),
            new Fault(
                Layouts.Internal.class,
                "{'type':'both','first':{'type':'stop'},'rest':[{'type':'move','x':1e12}]}",
                "/rest/0/x"),
            new Fault(Layouts.Internal.class, "{'type':'fly'}", "/type"),
            new Fault(Layouts.Adjacent.class, "{'t':'Move','c':{'x':0.5}}", "/c/x"),
            new Fault(Layouts.External.class, "{'Go':{'x':null}}", "/Move/x"),
            new Fault(Layouts.Tuple.class, "['Move',true]", "/1"),
            new Fault(Layouts.Untagged.class, "{'no':1,'seat':'2'}", ""),
            new Fault(Tags.Alert.class, "{'type':'Fault','cause':'Heat','c':'hot'}", "/c"),
            new Fault(Tags.Defaulted.class, "{'type':'Scan','dpi':'x'}", "/dpi"),
            new Fault(Tags.Defaulted.class, "{'pages':'x'}", "/pages"),
            new Fault(WireForms.Families.class, "{'type':'a.c','n':-1}", "/n"),
            new Fault(Tags.OpenExternal.class, "{'Known':{}}", "/Known/n"),
            new Fault(
                Envelopes.Two.class, "{'id':1,'type':'New','mode':'Tight','locked':0}", "/locked"));
    ZodRuns zod = new ZodRuns();
    for (Fault fault : faults) {
      zod.ask(
          "fault" + faults.indexOf(fault),
          Zod.of(Model.of(fault.type()).validator().shape()).toSource(),
          List.of(fault.document().replace('\'', '"')));
    }
    zod.add("member", Zod.of(Model.of(Member.class).validator().shape()).branded().toSource());
    Shape detached = Model.of(WireForms.Detached.class).validator().shape();
    zod.add("detached", Zod.of(detached).toSource());
    zod.add("detached_types", TypeScript.of(detached).toSource());
    for (Class<?> type :
        List.of(
            Envelopes.Optionals.class,
            Envelopes.Variants.class,
            Envelopes.ByProperty.class,
            WireForms.Spelt.class,
            WireForms.Delivery.class,
            WireForms.AdjacentFamilies.class,
            WireForms.Pet.class)) {
      zod.add(
          "types_" + type.getSimpleName(),
          TypeScript.of(Model.of(type).validator().shape()).toSource());
    }
    zod.add(
        "uses_tags",
        """
        import { DetachedBody } from "./detached.js";
        import type { DetachedBody as Body } from "./detached_types.js";
        import { Families, type Delivery } from "./types_Delivery.js";

        export const ref: string = DetachedBody("Push").parse({}).ref;
        export const run: Body<"check_run"> = { run: 1 };
        // @ts-expect-error: that is the body of another tag.
        export const push: Body<"Push"> = { run: 1 };
        const delivery: Delivery = { at: 1, type: "a.c", n: 2 };
        export const family: boolean = Families.isDotted(delivery);
        // @ts-expect-error: the envelope's own key is required too.
        export const bare: Delivery = { type: "a.b", n: 2 };
        """);
    zod.add(
        "uses",
        """
        import { Member, type OrgId, type UserId } from "./member.js";

        const member: Member = Member.parse({});
        export const user: UserId = member.user;
        // @ts-expect-error: a UserId is no OrgId.
        export const org: OrgId = member.user;
        export const dpi: number = member.job.type === "Scan" ? member.job.dpi : 0;
        export const degrees: number =
          member.step.type === "both" && member.step.first.type === "turn" ? member.step.first.degrees : 0;
        // @ts-expect-error: not every step has an x.
        export const x: number = member.step.x;
        """);

    assertThat(zod.answers())
        .isEqualTo(faults.stream().map(fault -> List.of(List.of(fault.path()))).toList());
  }
}
