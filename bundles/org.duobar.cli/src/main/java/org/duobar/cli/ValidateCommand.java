package org.duobar.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.duobar.api.analysis.Validation;
import org.duobar.api.analysis.ValidationService;
import org.duobar.app.ServiceLookup;
import org.duobar.report.json.CommandJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    description = "Compare predictions with published tests, or with your own.")
final class ValidateCommand implements Subcommand {

  @Parameters(
      paramLabel = "TABLE",
      arity = "0..1",
      description = "A CSV or xlsx table with one tested beam in each row; see docs/validation.md.")
  private Optional<Path> table = Optional.empty();

  @Mixin private final TableFlags tableFlags = new TableFlags();
  @Mixin private final Output output = new Output();

  @Override
  public int run(ServiceLookup services) throws IOException {
    output.requireValid(services);
    ValidationService validator = services.one(ValidationService.class);
    Validation validation =
        table.isPresent()
            ? validator.validate(table.get(), tableFlags.options(), output.units())
            : validator.validate(output.units());
    output.writeDocument(
        services,
        validation.document(),
        table.stream().toList(),
        () -> CommandJson.validation(validation));

    return validation.problems().isEmpty() ? ExitStatus.PASSED : ExitStatus.NOT_CHECKED;
  }
}
