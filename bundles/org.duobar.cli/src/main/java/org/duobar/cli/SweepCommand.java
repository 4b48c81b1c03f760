package org.duobar.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.duobar.api.io.MemberSource;
import org.duobar.api.model.Quantity;
import org.duobar.api.report.Document;
import org.duobar.api.report.Rows;
import org.duobar.api.study.Sweep;
import org.duobar.api.study.SweepService;
import org.duobar.app.ServiceLookup;
import org.duobar.report.json.CommandJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sweep",
    description = "Vary one or two inputs and plot results; with no --vary, map the failure modes.")
final class SweepCommand implements Subcommand {

  @Mixin private final SourceFile input = new SourceFile();
  @Mixin private final MemberChoice choice = new MemberChoice();
  @Mixin private final CodeChoice code = new CodeChoice();
  @Mixin private final Output output = new Output();

  @Option(
      names = "--vary",
      paramLabel = "INPUT=VALUES",
      description =
          "Such as section.h=400:800:9 (from, to, count) or 'bars.1.count=2;3;4'. May be given twice.")
  private List<String> variations = new ArrayList<>();

  @Option(
      names = "--result",
      paramLabel = "ID",
      description = "Such as ultimate-moment or flexure.utilisation. May be repeated.")
  private List<String> results = new ArrayList<>();

  @Option(names = "--list", description = "Only list the member's inputs and results.")
  private boolean listing;

  @Override
  public int run(ServiceLookup services) throws IOException {
    output.requireValid(services);
    MemberSource source = code.on(input.open(services), services);
    String member = choice.one(source.file().members()).name();
    SweepService sweeper = services.one(SweepService.class);
    String place = input.path() + ": member " + member + ": ";
    if (listing) {
      list(
          services,
          BadInput.from(place, () -> sweeper.results(source, member)),
          sweeper.inputs(source, member));
      return ExitStatus.PASSED;
    }
    Sweep sweep =
        BadInput.from(
            place,
            () ->
                sweeper.sweep(
                    source,
                    member,
                    variations.stream().map(SweepCommand::variation).toList(),
                    results,
                    output.units(),
                    TerminalProgress.create("points")));
    output.writeDocument(
        services, sweep.document(), List.of(input.path()), () -> CommandJson.sweep(member, sweep));
    return ExitStatus.PASSED;
  }

  private void list(ServiceLookup services, List<String> ids, Map<String, Quantity> inputs)
      throws IOException {
    Rows values = new Rows("Inputs", output.units(), "Input", "Value");
    inputs.forEach((id, value) -> values.add(id, output.units().format(value)));
    Rows names = new Rows("Results", output.units(), "Result");
    ids.forEach(names::add);
    output.writeDocument(
        services,
        new Document("Inputs and results", List.of(values.table(), names.table())),
        List.of(input.path()),
        () -> CommandJson.sweepChoices(inputs, ids));
  }

  private static SweepService.Variation variation(String text) {
    int sign = text.lastIndexOf('=');
    if (sign < 1) {
      throw new BadInput(
          "--vary: write '"
              + text
              + "' as INPUT=FROM:TO:COUNT, such as section.h=400:800:9; --list shows the inputs");
    }
    return new SweepService.Variation(text.substring(0, sign), text.substring(sign + 1));
  }
}
