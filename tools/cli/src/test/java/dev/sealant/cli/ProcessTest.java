package dev.sealant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: its locale, its heap, its streams and its launcher. */
@EnabledOnOs(OS.LINUX)
class ProcessTest {
  @TempDir Path folder;

  @Test
  void oddNamesAndTextSurviveAnyLocaleAndTimeZone() throws Exception {
    Run.write(folder, "Stamp.java", "record Stamp(String text, java.time.OffsetDateTime at) {}");
    Run.write(folder, "a.json", "{\"text\":\"İé日\",\"at\":\"2024-01-31T12:00:00+05:30\"}");
    Run run =
        Run.shell(
            folder,
            """
            utf8=$'\\xc3\\xa9'; latin1=$'\\xe9'; mkdir "d$utf8"; trap 'cd ..; rm -r "d$utf8"' EXIT; cd "d$utf8"
            cp ../Stamp.java "$utf8.java"; cp ../a.json "@$utf8 1"; cp ../a.json "./-$latin1"
            OPTIONS=-Duser.language=tr LC_ALL=C TZ=Pacific/Apia \\
              sealant validate "$utf8.java" --format JSON -- "@$utf8 1" "-$latin1"
            """);
    String rest =
        "\",\"valid\":true,\"issues\":[],\"value\":{\"text\":\"İé日\",\"at\":\"2024-01-31T12:00:00+05:30\"}}\n";
    assertThat(run)
        .isEqualTo(new Run(0, "{\"file\":\"@é 1" + rest + "{\"file\":\"-\\udce9" + rest, ""));
  }

  @Test
  void linesThatOutweighTheHeapPass() throws Exception {
    Run.write(folder, "Job.java", Run.JOB);
    Run.write(
        folder, "line", "{\"type\":\"print\",\"pages\":1,\"note\":\"" + "x".repeat(1000) + "\"}");
    assertThat(
            Run.shell(
                    folder,
                    "yes $(cat line) | head -100000 | OPTIONS=-Xmx32m sealant validate Job.java - --lines")
                .out())
        .isEqualTo("-: 100,000 lines: 100,000 valid, 0 invalid\n");
  }

  @Test
  void outputThatCannotBeWrittenIsAFailure() throws Exception {
    Run run = Run.shell(folder, "sealant --help >/dev/full");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("sealant: can't write the output");
  }

  @Test
  void aSchemaThatDoesNotFitOnTheDiskLeavesTheOldOneWhole() throws Exception {
    Run.write(folder, "Wide.java", "enum Wide { K" + "x".repeat(20_000) + " }");
    Run.write(folder, "wide.json", "the old schema");
    Run run =
        Run.shell(
            folder,
            """
            chmod 640 wide.json; ln -s wide.json link.json; export OPTIONS='-Xmx256m -XX:-UsePerfData'
            (ulimit -f 10; sealant schema Wide.java --out link.json 2>/dev/null); echo $? $(cat wide.json)
            sealant schema Wide.java --out link.json 2>/dev/null; echo $? $(grep -c Kxx wide.json)
            echo $(stat -c '%a' wide.json) $(readlink link.json) $(ls -A | grep -c tmp)
            """);
    assertThat(run.out()).isEqualTo("2 the old schema\n0 1\n640 wide.json 0\n");
  }

  @Test
  void theScriptBuildsWhenItMustAndKeepsItsOutputClean() throws Exception {
    Run run =
        Run.shell(
            folder,
            """
            set -e
            mkdir -p bin 'my checkout'/{core,jackson-module,schema,tools/{generator,cli}}/src/main
            touch -d yesterday 'my checkout'/{,core/,jackson-module/,schema/,tools/{generator,cli}/}pom.xml 'my checkout'/{core,jackson-module,schema,tools/{generator,cli}}/src/main
            cp "$ROOT/sealant" 'my checkout'; ln -s '../my checkout/sealant' bin/link
            printf '#!/bin/sh\\necho noise; cat; mkdir -p tools/cli/target; touch tools/cli/target/sealant.jar; test ! -e broken' >bin/mvn
            printf '#!/bin/bash\\necho "${@: -1}" $(cat)' >bin/java
            chmod +x bin/mvn bin/java; export JAVA_HOME=$PWD PATH=$PWD/bin:$PATH
            echo input | bin/link first
            bin/link second
            touch -d tomorrow 'my checkout/core/src/main/New.java'
            bin/link third
            touch 'my checkout/broken'
            bin/link fourth
            """);
    String building = "sealant: building the command line; later runs start at once.\n";
    assertThat(run)
        .isEqualTo(
            new Run(
                2,
                "first input\nsecond\nthird\n",
                building.repeat(3) + "noise\nsealant: the build failed.\n"));
  }
}
