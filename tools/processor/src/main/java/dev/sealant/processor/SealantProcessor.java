package dev.sealant.processor;

import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import dev.sealant.match.GenerateCases;
import dev.sealant.processor.internal.body.BodyListener;
import dev.sealant.processor.internal.declare.DeclarationCheck;
import dev.sealant.processor.internal.describe.DescriptionWriter;
import dev.sealant.processor.internal.generate.CasesGenerator;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Checks unions and matches while they compile, generates what {@link GenerateCases} asks for, and
 * carries Javadoc into schema descriptions. Put it on the processor path:
 *
 * <pre>{@code
 * javac -processorpath sealant-processor.jar:sealant-core.jar -cp sealant-core.jar Payment.java
 * }</pre>
 *
 * <p>{@code @SuppressWarnings("sealant")} turns the checks off for a declaration, and {@code
 * -Asealant.javadoc=false} keeps Javadoc out of the class output.
 */
public final class SealantProcessor extends AbstractProcessor {
  private static final String JAVADOC = "sealant.javadoc";

  private @Nullable DocTrees trees;

  /** For the compiler, which finds this class as a service. */
  public SealantProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    // A match or a sealed type needs no annotation, so every source is of interest.
    return Set.of("*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(JAVADOC);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    String javadoc = environment.getOptions().getOrDefault(JAVADOC, "true");
    if (javadoc != null && !javadoc.equals("true") && !javadoc.equals("false")) {
      environment
          .getMessager()
          .printMessage(
              Diagnostic.Kind.ERROR,
              "-A" + JAVADOC + " must be true or false, not " + javadoc + ".");
    }
    try {
      DocTrees found = DocTrees.instance(environment);
      JavacTask.instance(environment)
          .addTaskListener(new BodyListener(found, environment.getTypeUtils()));
      trees = found;
    } catch (IllegalArgumentException notJavac) {
      environment
          .getMessager()
          .printMessage(
              Diagnostic.Kind.NOTE,
              "This compiler doesn't show Sealant its syntax trees: matches are checked only at run time, and Javadoc is not carried into schemas.");
    }
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    ElementFilter.typesIn(round.getRootElements()).forEach(this::process);
    return false;
  }

  private void process(TypeElement type) {
    new DeclarationCheck(processingEnv.getMessager()).check(type);
    if (type.getAnnotation(GenerateCases.class) != null) {
      new CasesGenerator(processingEnv).generate(type);
    }
    if (trees != null && !"false".equals(processingEnv.getOptions().get(JAVADOC))) {
      new DescriptionWriter(processingEnv, trees).write(type);
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::process);
  }
}
