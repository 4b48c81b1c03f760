package org.duobar.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.duobar.api.io.MemberSource;
import org.duobar.api.model.Member;
import org.duobar.api.model.MemberInput;
import org.duobar.api.model.Progress;
import org.duobar.api.report.WholeFile;
import org.duobar.api.study.Design;
import org.duobar.api.study.DesignBrief;
import org.duobar.api.study.DesignService;
import org.duobar.api.study.Layout;
import org.duobar.app.Job;
import org.duobar.app.Request;
import org.duobar.app.ServiceLookup;
import org.duobar.report.json.CommandJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "design", description = "Find layouts of steel and FRP bars that pass every check.")
final class DesignCommand implements Subcommand {
  private final Map<String, String> typed = new HashMap<>();

  @Mixin private final SourceFile input = new SourceFile();
  @Mixin private final MemberChoice choice = new MemberChoice();
  @Mixin private final CodeChoice code = new CodeChoice();
  @Mixin private final ForceOptions forces = new ForceOptions();
  @Mixin private final Output output = new Output();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.duobar",
      description = "Write the file here, with the chosen layouts in it.")
  private Optional<Path> target = Optional.empty();

  @Option(
      names = "--choose",
      paramLabel = "NUMBER",
      description = "The layout of this number in the list, instead of the best.")
  private Optional<Integer> number = Optional.empty();

  @Option(
      names = "--bars",
      paramLabel = "MATERIAL[=SIZES]",
      description =
          "Bars that may be used, such as G50=16,20 or S420=#5,#6. May be repeated. By default, the member's materials and the file's other types, from 10 to 32 mm.")
  private List<String> bars = new ArrayList<>();

  @Option(
      names = "--stirrups",
      paramLabel = "MATERIAL[=SIZES]",
      description = "Likewise. By default, the member's own.")
  private List<String> stirrups = new ArrayList<>();

  @Option(
      names = "--price",
      paramLabel = "MATERIAL=PRICE",
      description = "Per kg. May be repeated.")
  private List<String> prices = new ArrayList<>();

  @Option(
      names = "--carbon",
      paramLabel = "MATERIAL=FACTOR",
      description = "In kg CO2e per kg. May be repeated.")
  private List<String> carbon = new ArrayList<>();

  @Option(
      names = "--steel-cover",
      paramLabel = "LENGTH",
      description = "The least clear cover to steel, stirrups included.")
  void steelCover(String value) {
    typed.put(DesignBrief.STEEL_COVER.name(), value);
  }

  @Option(
      names = "--frp-share",
      paramLabel = "LEAST:MOST",
      description = "The range of Af/At for hybrids, such as 0.5:0.7.")
  void frpShare(String value) {
    List<String> ends = List.of(value.split(":", -1));
    typed.put(DesignBrief.LEAST_FRP_SHARE.name(), ends.get(0));
    typed.put(DesignBrief.MOST_FRP_SHARE.name(), String.join(":", ends.subList(1, ends.size())));
  }

  @Option(
      names = "--failure-mode",
      paramLabel = "MODE",
      description = "concrete-crushing or frp-rupture.")
  void failureMode(String value) {
    typed.put(DesignBrief.FAILURE_MODE.name(), value);
  }

  @Option(
      names = "--ductility",
      paramLabel = "CLASS",
      description = "At least less-ductile, or ductile.")
  void ductility(String value) {
    typed.put(DesignBrief.DUCTILITY.name(), value);
  }

  @Option(
      names = "--objective",
      paramLabel = "WHAT",
      description = "cost (the default), carbon or ductility.")
  void objective(String value) {
    typed.put(DesignBrief.OBJECTIVE.name(), value);
  }

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "hybrid, steel, frp or any. By default a hybrid, if one passes.")
  void kind(String value) {
    typed.put(DesignBrief.KIND.name(), value);
  }

  @Option(
      names = "--utilisation",
      paramLabel = "RATIO",
      description = "The greatest utilisation in strength and service, such as 0.9.")
  void utilisation(String value) {
    typed.put(DesignBrief.UTILISATION.name(), value);
  }

  @Option(
      names = "--stock-length",
      paramLabel = "LENGTH",
      description = "The longest bar that can be had; 12 m by default.")
  void stockLength(String value) {
    typed.put(DesignBrief.STOCK_LENGTH.name(), value);
  }

  @Override
  public int run(ServiceLookup services) throws IOException {
    output.requireValid(services);

    MemberSource source = input.open(services);
    DesignService designer = services.one(DesignService.class);
    Map.of("bars", bars, "stirrups", stirrups, "price", prices, "carbon", carbon)
        .forEach((key, items) -> typed.put(key, String.join(";", items)));

    List<MemberInput> members =
        number.isPresent()
            ? List.of(choice.one(source.file().members()))
            : choice.among(source.file().members());
    Job job =
        new Job(
            services,
            new Request(
                List.of(source.file()),
                List.of(input.path()),
                code.on(members, services),
                forces.table(services, List.of(input.path()))));
    NoteList.print(job.notes());
    if (target.isPresent()) {
      WholeFile.requireWritable(target.get(), job.paths());
    }
    List<Member> whole = MemberFiles.whole(job.members(), input.path() + ": ", "is not designed");
    List<List<Member>> marks = designer.marks(whole);
    Progress progress = TerminalProgress.create("members or marks");
    AtomicInteger done = new AtomicInteger();
    List<Design> designs =
        marks.parallelStream()
            .flatMap(
                mark -> {
                  Optional<Design> design =
                      design(
                          designer,
                          source,
                          mark,
                          marks.size() == 1 ? TerminalProgress.create("layouts") : Progress.NONE);
                  synchronized (progress) {
                    progress.advanced(done.incrementAndGet(), marks.size());
                  }
                  return design.map(this::numbered).stream();
                })
            .toList();
    output.writeDocument(
        services,
        designer.document(designs, output.units()),
        job.paths(),
        () -> CommandJson.designs(designs));
    List<Layout> chosen = designs.stream().flatMap(design -> design.chosen().stream()).toList();
    if (target.isPresent()) {
      write(
          source,
          chosen.stream().flatMap(layout -> layout.members().stream()).toList(),
          members.size());
    }
    return chosen.size() < designs.size()
        ? ExitStatus.FAILED
        : designs.size() < marks.size() || whole.size() < members.size()
            ? ExitStatus.NOT_CHECKED
            : ExitStatus.of(chosen.stream().flatMap(layout -> layout.results().stream()).toList());
  }

  /** A member that allows no search is named, and the others go on. */
  private Optional<Design> design(
      DesignService designer, MemberSource source, List<Member> mark, Progress progress) {
    try {
      return Optional.of(
          designer.design(
              mark, BadInput.from("", () -> designer.brief(source, mark.get(0), typed)), progress));
    } catch (IllegalArgumentException e) {
      System.err.println(
          input.path() + ": member " + mark.get(0).name() + " is not designed: " + e.getMessage());
      return Optional.empty();
    }
  }

  private Design numbered(Design design) {
    if (number.isEmpty() || design.layouts().isEmpty()) {
      return design;
    }
    if (number.get() < 1 || number.get() > design.layouts().size()) {
      throw new BadInput("--choose: the layouts are numbered from 1 to " + design.layouts().size());
    }
    return design.choosing(design.layouts().get(number.get() - 1));
  }

  private void write(MemberSource source, List<Member> chosen, int wanted) throws IOException {
    if (chosen.isEmpty()) {
      System.err.println("No layout was chosen, so " + target.orElseThrow() + " was not written.");
      return;
    }
    String text = BadInput.from("", () -> source.withReinforcement(chosen));
    WholeFile.write(
        target.orElseThrow(),
        List.of(input.path()),
        out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    System.err.println(
        "Wrote "
            + target.orElseThrow()
            + (chosen.size() < wanted ? "; members with no layout keep their bars" : ""));
  }
}
