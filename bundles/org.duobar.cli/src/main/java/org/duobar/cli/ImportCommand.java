package org.duobar.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duobar.api.exchange.ImportResult;
import org.duobar.api.exchange.ImportService;
import org.duobar.api.exchange.ImportedModel;
import org.duobar.api.model.Progress;
import org.duobar.api.report.WholeFile;
import org.duobar.api.table.TableOptions;
import org.duobar.app.ServiceLookup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code duobar import}. */
@Command(
    name = "import",
    description = "Make a member file from IFC, SAF, ETABS tables or a beam schedule.")
final class ImportCommand implements Subcommand {

  @Parameters(paramLabel = "FILE", description = "The model: .ifc, .ifczip, .xlsx or .csv.")
  private Path source = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.duobar",
      description = "Write the member file here. If it exists, what you added to it is kept.")
  private Optional<Path> target = Optional.empty();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Print the member file as yaml (the default without -o) or json.")
  private String format = "";

  @Option(
      names = "--material",
      paramLabel = "NAME=GRADE",
      description =
          "What a material of the model is: a grade, or {type: ..., ...}. May be repeated.")
  private List<String> materials = new ArrayList<>();

  @Option(
      names = "--schedule",
      paramLabel = "MARKS",
      description =
          "A schedule of marks (.xlsx, .csv), whose rows give the model's beams their bars.")
  private Optional<Path> schedule = Optional.empty();

  @Mixin private final TableFlags tables = new TableFlags();

  @Override
  public int run(ServiceLookup services) throws IOException {
    if (!format.matches("(?i)|yaml|text|json")) {
      throw new BadInput("--format: '" + format + "' is not known; use yaml or json");
    }
    Map<String, String> mappings = mappings();
    List<Path> inputs = Stream.concat(Stream.of(source), schedule.stream()).toList();
    if (target.isPresent()) {
      WholeFile.requireWritable(target.get(), inputs);
    }
    ImportService imports = services.one(ImportService.class);
    TableOptions options = tables.options(services, target.filter(Files::exists).stream().toList());
    ImportedModel model = imports.read(source, options, Progress.NONE);
    if (schedule.isPresent()) {
      model = imports.reinforce(model, schedule.get(), options);
    }
    ImportResult result = imports.convert(model, target.filter(Files::exists), mappings);
    if (!result.file().problems().isEmpty()) {
      throw new BadInput(
          result.file().problems().stream()
              .map(
                  problem ->
                      problem.member().map(name -> "member " + name + ": ").orElse("")
                          + problem.message())
              .collect(
                  Collectors.joining(
                      "\n",
                      "The imported file would not be valid, so nothing was written. Correct --material or the earlier file:\n",
                      "")));
    }
    NoteList.print(result.notes());
    if (target.isPresent()) {
      WholeFile.write(
          target.get(), inputs, out -> out.write(result.text().getBytes(StandardCharsets.UTF_8)));
    }
    if (target.isEmpty() || !format.isEmpty()) {
      System.out.writeBytes(
          (format.equalsIgnoreCase("json") ? result.json() : result.text())
              .getBytes(StandardCharsets.UTF_8));
      if (System.out.checkError()) {
        throw new IOException("the member file could not be written to standard output");
      }
    }
    int count = result.file().entries().size();
    System.err.println(
        target.map(file -> "Wrote " + file + " with ").orElse("Imported ")
            + count
            + (count == 1 ? " member." : " members."));
    return ExitStatus.PASSED;
  }

  private Map<String, String> mappings() {
    Map<String, String> mappings = new HashMap<>();
    for (String material : materials) {
      int sign = material.lastIndexOf('=');
      if (sign < 1) {
        throw new BadInput(
            "--material: write '" + material + "' as NAME=GRADE, such as Concrete=C30/37");
      }
      mappings.put(material.substring(0, sign).strip(), material.substring(sign + 1));
    }
    return mappings;
  }
}
