package org.duobar.ui.studies;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duobar.api.model.BarMaterial;
import org.duobar.api.model.Key;
import org.duobar.api.model.Member;
import org.duobar.api.study.DesignBrief;
import org.duobar.api.study.DesignService;
import org.duobar.report.wording.Words;
import org.duobar.ui.Activator;
import org.duobar.ui.Messages;
import org.duobar.ui.Services;
import org.duobar.ui.widgets.FormDialog;
import org.duobar.ui.widgets.Picker;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** The options of a design, which are remembered for the file. */
final class BriefDialog extends FormDialog {
  private final StudiedMember studied;
  private final Map<String, String> given;

  BriefDialog(Shell parent, StudiedMember studied, Map<String, String> given) {
    super(
        parent,
        Messages.get("BriefDialog.designOptions"),
        Messages.get("BriefDialog.anEmptyField"),
        Messages.get("BriefDialog.search"));
    this.studied = studied;
    this.given = given;
  }

  /** The options last used for a file; none if they no longer fit it. */
  static Map<String, String> remembered(StudiedMember studied) {
    Map<String, String> typed = new HashMap<>();
    node()
        .get(studied.file().path().toString(), "")
        .lines()
        .map(line -> line.split("\t", 2))
        .filter(parts -> parts.length == 2)
        .forEach(parts -> typed.put(parts[0], parts[1]));
    return problem(studied, typed).isEmpty() ? typed : Map.of();
  }

  @Override
  protected Content fill(Composite grid, Runnable changed) {
    Map<String, Supplier<String>> fields = new LinkedHashMap<>();
    String material =
        studied.source().barMaterials().stream().map(BarMaterial::name).findFirst().orElse("S420");
    Map<String, List<String>> texts = new LinkedHashMap<>();
    texts.put(
        "bars",
        List.of(
            Messages.get("BriefDialog.bars"), Messages.get("BriefDialog.allTheFile", material)));
    texts.put(
        "stirrups",
        List.of(
            Messages.get("BriefDialog.stirrups"),
            Messages.get("BriefDialog.theMemberS", material)));
    texts.put(
        DesignBrief.STEEL_COVER.name(),
        List.of(Messages.get("BriefDialog.leastCoverTo"), Messages.get("BriefDialog.theCodeS")));
    texts.put(
        DesignBrief.LEAST_FRP_SHARE.name(),
        List.of(Messages.get("BriefDialog.leastAfAt"), Messages.get("BriefDialog.ifSuchA")));
    texts.put(
        DesignBrief.MOST_FRP_SHARE.name(), List.of(Messages.get("BriefDialog.greatestAfAt"), "1"));
    for (Key.Numeric key : List.of(DesignBrief.UTILISATION, DesignBrief.STOCK_LENGTH)) {
      texts.put(key.name(), List.of(Messages.get("BriefDialog." + key.name()), key.whenAbsent()));
    }
    texts.put(
        "price",
        List.of(
            Messages.get("BriefDialog.pricesPerKg"),
            Messages.get("BriefDialog.placeholdersOrAs", material)));
    texts.put(
        "carbon",
        List.of(
            Messages.get("BriefDialog.kgCoE"),
            Messages.get("BriefDialog.placeholdersOrAs", material)));
    texts.forEach(
        (key, words) ->
            fields.put(
                key, text(grid, words.get(0), words.get(1), given.getOrDefault(key, ""), changed)));
    Map<Key.Choice, String> choices = new LinkedHashMap<>();
    choices.put(DesignBrief.FAILURE_MODE, Messages.get("BriefDialog.failureMode"));
    choices.put(DesignBrief.DUCTILITY, Messages.get("BriefDialog.leastDuctility"));
    choices.forEach(
        (key, label) -> {
          Picker<String> picker =
              new Picker<>(
                  grid,
                  label,
                  Stream.concat(Stream.of(""), key.choices().stream()).toList(),
                  word ->
                      word.isEmpty()
                          ? Messages.get("BriefDialog.any")
                          : Words.title(word).replace("Frp", "FRP"));
          picker.choose(word -> word.equals(given.get(key.name())));
          fields.put(key.name(), picker::value);
        });
    Supplier<Map<String, String>> typed =
        () ->
            fields.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, field -> field.getValue().get()));
    return new Content(
        () -> BriefDialog.problem(studied, typed.get()),
        () -> {
          node()
              .put(
                  studied.file().path().toString(),
                  typed.get().entrySet().stream()
                      .map(entry -> entry.getKey() + "\t" + entry.getValue())
                      .collect(Collectors.joining("\n")));
          DesignPage.show(studied.scope(), typed.get());
          return true;
        });
  }

  private static Optional<String> problem(StudiedMember studied, Map<String, String> typed) {
    Member member = studied.member();
    return StudiedMember.problemOf(
        () -> Services.get(DesignService.class).brief(studied.source(), member, typed));
  }

  private static org.osgi.service.prefs.Preferences node() {
    return InstanceScope.INSTANCE.getNode(Activator.ID).node("design");
  }
}
