package org.duobar.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.duobar.api.io.MemberFile;
import org.duobar.api.study.Reliability;
import org.duobar.api.study.ReliabilityService;
import org.duobar.app.ServiceLookup;
import org.duobar.report.json.CommandJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "reliability", description = "Find the reliability index in bending.")
final class ReliabilityCommand implements Subcommand {

  @Mixin private final MemberFiles input = new MemberFiles();
  @Mixin private final MemberChoice choice = new MemberChoice();
  @Mixin private final CodeChoice code = new CodeChoice();
  @Mixin private final Output output = new Output();

  @Option(
      names = "--variable",
      paramLabel = "ID=BIAS:COV[:SHAPE]",
      description = "Your own statistics, such as live-load=0.9:0.3:gumbel. May be repeated.")
  private List<String> variables = new ArrayList<>();

  @Option(
      names = "--live-share",
      paramLabel = "SHARE",
      description = "The live part of the unfactored moment, from 0 to 1.")
  private Optional<Double> liveShare = Optional.empty();

  @Option(
      names = "--samples",
      paramLabel = "COUNT",
      description = "For the cross-check of each index; 20000 by default, and 0 for none.")
  private int samples = ReliabilityService.Options.DEFAULT.samples();

  @Option(names = "--seed", paramLabel = "NUMBER", description = "Of the samples; 1 by default.")
  private long seed = ReliabilityService.Options.DEFAULT.seed();

  @Override
  public int run(ServiceLookup services) throws IOException {
    output.requireValid(services);
    List<MemberFile> files = input.read(services);
    ReliabilityService assessor = services.one(ReliabilityService.class);
    ReliabilityService.Options options =
        BadInput.from(
            "",
            () ->
                new ReliabilityService.Options(
                    variables.stream().map(assessor::variable).toList(),
                    liveShare.stream().mapToDouble(Double::doubleValue).findFirst(),
                    samples,
                    seed));
    List<Reliability> results =
        assessor.assess(
            code.on(choice.among(MemberFiles.members(files)), services),
            options,
            TerminalProgress.create("members"));
    output.writeDocument(
        services,
        assessor.document(results, options, output.units()),
        files.stream().map(file -> Path.of(file.source())).toList(),
        () -> CommandJson.reliability(results, assessor.variables(options)));
    return results.stream().allMatch(result -> result.problem().isEmpty())
        ? ExitStatus.PASSED
        : ExitStatus.NOT_CHECKED;
  }
}
