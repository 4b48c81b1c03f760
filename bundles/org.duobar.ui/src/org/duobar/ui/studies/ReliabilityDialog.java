package org.duobar.ui.studies;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.duobar.api.model.Member;
import org.duobar.api.model.MemberInput;
import org.duobar.api.study.Reliability;
import org.duobar.api.study.ReliabilityService;
import org.duobar.ui.Messages;
import org.duobar.ui.Preferences;
import org.duobar.ui.Services;
import org.duobar.ui.Work;
import org.duobar.ui.pages.Page;
import org.duobar.ui.results.Checks;
import org.duobar.ui.scope.Loaded;
import org.duobar.ui.scope.Scope;
import org.duobar.ui.widgets.FormDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Reliability Index. */
public final class ReliabilityDialog extends FormDialog {

  private final Scope scope;

  /** For the selection. */
  public ReliabilityDialog(Shell parent, Scope scope) {
    super(
        parent,
        Messages.get("ReliabilityDialog.reliabilityIndex"),
        Messages.get("ReliabilityDialog.findsEachMember"),
        Messages.get("ReliabilityDialog.calculate"));
    this.scope = scope;
  }

  @Override
  protected Content fill(Composite grid, Runnable changed) {
    Supplier<String> share =
        text(
            grid,
            Messages.get("ReliabilityDialog.liveShareOf"),
            Messages.get("ReliabilityDialog.thatOfThe"),
            "",
            changed);
    Supplier<String> statistics =
        text(
            grid,
            Messages.get("ReliabilityDialog.yourOwnStatistics"),
            Messages.get("ReliabilityDialog.noneOrAs"),
            "",
            changed);
    return new Content(
        () ->
            share.get().matches("|[01]|0?\\.\\d+|1\\.0*")
                ? Optional.empty()
                : Optional.of(Messages.get("ReliabilityDialog.theLiveShare")),
        () -> {
          show(scope, share.get(), items(statistics.get()));
          return true;
        });
  }

  private static void show(Scope scope, String share, List<String> statistics) {
    Work.start(
        Messages.get("ReliabilityDialog.reliabilityIndex"),
        monitor -> {
          Loaded loaded = Loaded.from(scope, monitor.split(5)).requireSound();
          ReliabilityService assessor = Services.get(ReliabilityService.class);
          ReliabilityService.Options options =
              StudiedMember.refusing(
                  () ->
                      new ReliabilityService.Options(
                          statistics.stream().map(assessor::variable).toList(),
                          share.isEmpty()
                              ? OptionalDouble.empty()
                              : OptionalDouble.of(Double.parseDouble(share)),
                          ReliabilityService.Options.DEFAULT.samples(),
                          ReliabilityService.Options.DEFAULT.seed()));
          List<MemberInput> members =
              loaded.job().members().stream()
                  .map(Checks::withDefaultCode)
                  .map(
                      input ->
                          input instanceof Member member && scope.code().isPresent()
                              ? member.toBuilder().code(scope.code().get()).build()
                              : input)
                  .toList();
          List<Reliability> results =
              assessor.assess(members, options, Work.progress(monitor.split(95)));
          Page.of(
                  assessor.document(results, options, Preferences.units()),
                  scope,
                  loaded.job().paths(),
                  () -> show(scope, share, statistics))
              .open();
        });
  }
}
