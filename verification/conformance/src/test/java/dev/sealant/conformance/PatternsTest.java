package dev.sealant.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.conformance.judge.Ajv;
import dev.sealant.conformance.judge.Judges;
import dev.sealant.internal.model.Form;
import dev.sealant.internal.model.RuledForm;
import dev.sealant.internal.model.TextForm;
import dev.sealant.internal.rule.PatternRule;
import dev.sealant.internal.shape.FormShape;
import dev.sealant.schema.JsonSchema;
import dev.sealant.schema.internal.json.Json;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An exported pattern accepts in every validator what the Java pattern matches. */
class PatternsTest {
  private static final List<String> ALPHABET =
      List.of(
          "a",
          "b",
          "A",
          "k",
          "K",
          "\u212a",
          "\u00e9",
          "\u00c9",
          "1",
          " ",
          "\u00a0",
          "\n",
          "\r",
          "\u0085",
          "-",
          ".",
          "]",
          "_",
          "\ud83d\ude00");

  private static final List<Pattern> PATTERNS =
      Stream.concat(
              Stream.of(
                      "a|b",
                      "^a$|^b+$",
                      "a$\\n",
                      "a\\Z\\s",
                      "\\Aa\\z",
                      ".",
                      "..?",
                      "\\s\\S",
                      "\\h|\\v",
                      "a\\R",
                      "\\w\\d?",
                      "\\p{Alpha}\\p{Punct}",
                      "\\p{L}+",
                      "\\P{Lu}",
                      "\\pL",
                      "\\p{IsLatin}",
                      "[a-z&&[^b]]",
                      "[a[1-3]]+",
                      "[]a]",
                      "[^]a]",
                      "[\\w-.]+",
                      "[a\\-_]",
                      "[^\\s]",
                      "\\-\\_",
                      "a]",
                      "\\Q.]\\E?a",
                      "[\\Q]\\E]",
                      "\\x{1F600}",
                      "\\0141",
                      "\\ud83d\\ude00",
                      "(?i)k[a-b]",
                      "a(?i)a",
                      "(?i:a)a",
                      "(?i)a(?-i)a",
                      "(?iu)k|\u00e9",
                      "(?s).",
                      "(?d).",
                      "(?U)\\w",
                      "(?x) a [ b] # c",
                      "(a|b)\\1",
                      "(?<x>a)\\k<x>",
                      "(?!a$).+",
                      "a(?<=a)b*?",
                      "a{1,2}b{0,}",
                      "(?m)^a$")
                  .map(Pattern::compile),
              Stream.of(
                  Pattern.compile("[^a]k", Pattern.CASE_INSENSITIVE),
                  Pattern.compile("a.", Pattern.DOTALL | Pattern.CASE_INSENSITIVE),
                  Pattern.compile("a.", Pattern.LITERAL)))
          .toList();

  @Test
  void everyValidatorMatchesAsJavaDoes() throws Exception {
    List<String> texts = new ArrayList<>(List.of(""));
    for (String first : ALPHABET) {
      texts.addAll(List.of(first, "a" + first + "a", "a\r" + first));
      ALPHABET.forEach(second -> texts.add(first + second));
    }
    List<String> documents = texts.stream().map(Json::quoted).toList();
    try (Ajv ajv = new Ajv()) {
      for (Pattern pattern : PATTERNS) {
        Form form = new RuledForm(TextForm.PLAIN, List.of(new PatternRule(pattern)));
        String schema =
            JsonSchema.of(new FormShape("Text", form, () -> form))
                .draft(JsonSchema.Draft.DRAFT_7)
                .toJson();
        List<String> expected =
            texts.stream().filter(pattern.asMatchPredicate()).map(Json::quoted).toList();
        assertThat(expected).as("%s", pattern).isNotEmpty();
        for (Predicate<String> judge :
            List.of(Judges.everit(schema), Judges.networknt(schema), Judges.sealant(schema))) {
          assertThat(documents.stream().filter(judge)).as(schema).isEqualTo(expected);
        }
        Iterator<Boolean> verdicts = ajv.verdicts(schema, documents, Map.of()).iterator();
        assertThat(documents.stream().filter(each -> verdicts.next()))
            .as(schema)
            .isEqualTo(expected);
      }
    }
  }
}
