package org.duobar.cli;

import java.io.IOException;
import org.duobar.app.ServiceLookup;
import org.duobar.memberfile.keys.Schema;
import org.duobar.memberfile.keys.Vocabulary;
import org.duobar.report.json.Json;
import picocli.CommandLine.Command;

@Command(
    name = "schema",
    description =
        "Print the JSON Schema of member files, with the keys of the installed extensions.")
final class SchemaCommand implements Subcommand {

  @Override
  public int run(ServiceLookup services) throws IOException {
    Json.print(Schema.of(services.one(Vocabulary.Source.class).vocabulary()), System.out);
    return ExitStatus.PASSED;
  }
}
