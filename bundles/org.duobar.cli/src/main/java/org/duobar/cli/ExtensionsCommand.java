package org.duobar.cli;

import java.io.IOException;
import java.util.List;
import org.duobar.api.extension.Extensions;
import org.duobar.app.ServiceLookup;
import org.duobar.report.json.CommandJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "extensions",
    description =
        "List the registered codes, checks, laws, methods and formats, and any faulty bundle.")
final class ExtensionsCommand implements Subcommand {

  @Mixin private final Output output = new Output();

  @Override
  public int run(ServiceLookup services) throws IOException {
    output.requireValid(services);
    Extensions.Inventory inventory = services.one(Extensions.class).inventory();
    output.writeDocument(
        services, inventory.document(), List.of(), () -> CommandJson.extensions(inventory));
    return inventory.problems().isEmpty() ? ExitStatus.PASSED : ExitStatus.NOT_CHECKED;
  }
}
