package org.duobar.ui.commands;

import java.util.Map;
import java.util.stream.Stream;
import org.duobar.api.analysis.PublishedMethod;
import org.duobar.ui.Services;

/** The published methods. */
public final class MethodMenu extends ServiceMenu {
  /** Made by the workbench. */
  public MethodMenu() {
    super(Commands.COMPARE_METHODS, Commands.METHOD);
  }

  @Override
  Stream<Map.Entry<String, String>> entries() {
    return Services.all(PublishedMethod.class).stream()
        .map(method -> Map.entry(method.id(), method.title()));
  }
}
