package org.duobar.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.duobar.api.io.InputProblem;
import org.duobar.api.io.MemberFile;
import org.duobar.api.io.Report;
import org.duobar.api.model.Member;
import org.duobar.app.Job;
import org.duobar.app.ServiceLookup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Check members against a design code.")
final class CheckCommand implements Subcommand {

  @Mixin private final MemberFiles input = new MemberFiles();
  @Mixin private final Output output = new Output();
  @Mixin private final ForceOptions forces = new ForceOptions();
  @Mixin private final ExportOptions exports = new ExportOptions();

  @Mixin private final CodeChoice code = new CodeChoice();

  @Option(
      names = "--brief",
      description = "Sum the results up by storey and mark, with one page for each mark or member.")
  private boolean brief;

  @Option(
      names = "--full",
      paramLabel = "NAME",
      description = "A member whose calculations the brief report has in full. May be repeated.")
  private List<String> inFull = new ArrayList<>();

  @Override
  public int run(ServiceLookup services) throws IOException {
    output.requireValid(services);
    exports.requireValid(services);
    Optional<String> chosen = code.id(services);
    List<MemberFile> files = input.read(services);
    if (chosen.isEmpty()) {
      requireCodes(files, CodeChoice.installed(services));
    }
    MemberChoice.named("--full", inFull, MemberFiles.members(files));
    Job job = input.job(services, files, forces);
    Report report = job.checkReport(chosen, output.style(), TerminalProgress.create("members"));
    output.write(
        services, job, brief || !inFull.isEmpty() ? report.inBrief(Set.copyOf(inFull)) : report);
    exports.write(services, job, report.checks());
    return ExitStatus.of(report.checks());
  }

  private static void requireCodes(List<MemberFile> files, List<String> ids) {
    List<InputProblem> problems = new ArrayList<>();
    for (MemberFile file : files) {
      file.entries().stream()
          .filter(entry -> entry.member() instanceof Member member && member.code().isEmpty())
          .findFirst()
          .ifPresent(
              entry ->
                  problems.add(
                      new InputProblem(
                          file.source(),
                          entry.line(),
                          0,
                          Optional.of(entry.member().name()),
                          "no design code is chosen; add 'code' to the file or pass --code, with one of "
                              + String.join(", ", ids))));
    }
    if (!problems.isEmpty()) {
      throw BadInput.of(problems);
    }
  }
}
