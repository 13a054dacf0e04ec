package dev.sealant.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code sealant explain}: who reads each type of a model, and why. */
@Command(
    name = "explain",
    description =
        "Lists each type of a model: who reads it, why, and any rule that is not enforced.")
final class ExplainCommand implements Callable<Integer> {

  @Parameters(paramLabel = "MODEL", description = "A .java file, or a class name with --classpath.")
  private String modelName = "";

  @Mixin private ModelOptions options = new ModelOptions();

  private final Terminal terminal;

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (!(options.load(new Input(modelName, terminal)) instanceof Model.Java model)) {
      throw new Failure(modelName + " is a schema. Give a .java file or a class name.");
    }
    model.explanation().get().toString().lines().map(Visible::text).forEach(terminal::println);
    return Commands.YES;
  }
}
