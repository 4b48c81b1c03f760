package org.duobar.ui.commands;

import java.util.Map;
import java.util.stream.Stream;
import org.duobar.api.check.CodeCheckService;
import org.duobar.ui.Services;

/** The design codes. */
public final class CodeMenu extends ServiceMenu {
  /** Made by the workbench. */
  public CodeMenu() {
    super(Commands.CHECK, Commands.CODE);
  }

  @Override
  Stream<Map.Entry<String, String>> entries() {
    return Services.get(CodeCheckService.class).codes().stream()
        .map(code -> Map.entry(code.id(), code.title()));
  }
}
