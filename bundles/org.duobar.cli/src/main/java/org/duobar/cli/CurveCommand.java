package org.duobar.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.duobar.api.analysis.CurveService;
import org.duobar.api.model.Dimension;
import org.duobar.app.ServiceLookup;
import org.duobar.report.json.CommandJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "curve",
    description = "Reduce a measured load-deflection curve, and compare it with the prediction.")
final class CurveCommand implements Subcommand {

  @Parameters(paramLabel = "TABLE", description = "The laboratory's CSV or xlsx file.")
  private Path table = Path.of("");

  @Option(names = "--load", paramLabel = "COLUMN", description = "The heading of the total load.")
  private Optional<String> load = Optional.empty();

  @Option(
      names = "--deflection",
      paramLabel = "COLUMN",
      description = "The heading of the deflection. Repeat it for gauges to average.")
  private List<String> deflections = new ArrayList<>();

  @Option(
      names = "--strain",
      paramLabel = "COLUMN",
      description = "The heading of a gauge on the compressed face, for the J-factor.")
  private Optional<String> strain = Optional.empty();

  @Option(
      names = "--cracking-load",
      paramLabel = "KN",
      description = "Instead of the load found from the curve's shape.")
  private Optional<Double> crackingLoad = Optional.empty();

  @Option(names = "--yield-load", paramLabel = "KN", description = "Likewise.")
  private Optional<Double> yieldLoad = Optional.empty();

  @Option(
      names = "--predict",
      paramLabel = "FILE",
      description = "A member file with the tested beam, whose prediction is laid over the curve.")
  private Optional<Path> memberFile = Optional.empty();

  @Mixin private final MemberChoice choice = new MemberChoice();
  @Mixin private final TableFlags tableFlags = new TableFlags();
  @Mixin private final Output output = new Output();

  @Override
  public int run(ServiceLookup services) throws IOException {
    output.requireValid(services);
    CurveService.Reduction reduction =
        services
            .one(CurveService.class)
            .reduce(
                table,
                new CurveService.Options(
                    tableFlags.options(),
                    load,
                    deflections,
                    strain,
                    force(crackingLoad),
                    force(yieldLoad)),
                choice.among(
                    MemberFiles.members(MemberFiles.read(services, memberFile.stream().toList()))),
                output.units());
    output.writeDocument(
        services,
        reduction.document(),
        Stream.concat(Stream.of(table), memberFile.stream()).toList(),
        () -> CommandJson.curves(reduction.specimens()));
    return ExitStatus.PASSED;
  }

  private static OptionalDouble force(Optional<Double> kilonewtons) {
    return kilonewtons.stream().mapToDouble(Dimension.FORCE::fromUnit).findFirst();
  }
}
