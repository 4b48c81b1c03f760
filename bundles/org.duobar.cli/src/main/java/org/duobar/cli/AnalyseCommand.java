package org.duobar.cli;

import java.io.IOException;
import org.duobar.api.io.Report;
import org.duobar.app.Job;
import org.duobar.app.ServiceLookup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "analyse",
    aliases = "analyze",
    description = "Predict the response of members, with no safety factors.")
final class AnalyseCommand implements Subcommand {

  @Mixin private final MemberFiles input = new MemberFiles();
  @Mixin private final Output output = new Output();

  @Override
  public int run(ServiceLookup services) throws IOException {
    output.requireValid(services);
    Job job = input.job(services, input.read(services), new ForceOptions());
    Report report = job.analysisReport(output.style(), TerminalProgress.create("members"));
    output.write(services, job, report);
    return report.analyses().stream().allMatch(analysis -> analysis.problem().isEmpty())
        ? ExitStatus.PASSED
        : ExitStatus.NOT_CHECKED;
  }
}
