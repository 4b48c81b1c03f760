package org.duobar.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.duobar.api.model.Member;
import org.duobar.api.model.MemberInput;
import org.duobar.api.report.WholeFile;
import org.duobar.app.ServiceLookup;
import org.duobar.report.detail.Details;
import org.duobar.report.json.CommandJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code duobar detail}. */
@Command(
    name = "detail",
    description = "List and draw the bars. --report takes .xlsx, .csv, .pdf, .html and .dxf.")
final class DetailCommand implements Subcommand {

  @Mixin private final MemberFiles input = new MemberFiles();
  @Mixin private final MemberChoice choice = new MemberChoice();
  @Mixin private final Output output = new Output();

  @Override
  public int run(ServiceLookup services) throws IOException {
    List<Path> drawings = output.takeReports(Details::isDrawing);
    output.requireValid(services);
    for (Path drawing : drawings) {
      WholeFile.requireWritable(drawing, input.paths());
    }
    List<MemberInput> members = choice.among(MemberFiles.members(input.read(services)));
    List<Member> whole = MemberFiles.whole(members, "", "is not listed");
    Details details = new Details(whole);
    output.writeDocument(
        services, details.document(), input.paths(), () -> CommandJson.details(details));
    for (Path drawing : drawings) {
      details.saveDrawing(drawing, input.paths());
      System.err.println("Wrote " + drawing);
    }
    return whole.size() < members.size() ? ExitStatus.NOT_CHECKED : ExitStatus.PASSED;
  }
}
