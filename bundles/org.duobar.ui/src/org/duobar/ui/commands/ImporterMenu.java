package org.duobar.ui.commands;

import java.util.Map;
import java.util.stream.Stream;
import org.duobar.api.exchange.ImportService;
import org.duobar.ui.Services;

/** The importers. */
public final class ImporterMenu extends ServiceMenu {
  /** Made by the workbench. */
  public ImporterMenu() {
    super(Commands.IMPORT, Commands.IMPORTER);
  }

  @Override
  Stream<Map.Entry<String, String>> entries() {
    return Services.get(ImportService.class).importers().stream()
        .map(importer -> Map.entry(importer.id(), importer.title() + "..."));
  }
}
