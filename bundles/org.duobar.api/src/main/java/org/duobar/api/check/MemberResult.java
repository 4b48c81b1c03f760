package org.duobar.api.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.duobar.api.model.MemberInput;

/**
 * The governing case of each check of a member.
 *
 * @param code the id of the code applied; empty if none was chosen
 * @param assumptions what was taken for granted, and what the code's checks leave out
 * @param reactions under its loads; empty if it has none
 */
public record MemberResult(
    MemberInput member,
    Optional<String> code,
    List<CheckResult> checks,
    List<String> assumptions,
    List<Reaction> reactions) {

  /** With no reactions. */
  public MemberResult(
      MemberInput member,
      Optional<String> code,
      List<CheckResult> checks,
      List<String> assumptions) {
    this(member, code, checks, assumptions, List.of());
  }

  public MemberResult {
    reactions = List.copyOf(reactions);
    checks = List.copyOf(checks);
    assumptions = List.copyOf(assumptions);
  }

  /** A pass needs at least one check passed, none failed and none left unchecked. */
  public MemberVerdict verdict() {
    return switch (worst(checks)) {
      case PASS -> MemberVerdict.PASS;
      case FAIL -> MemberVerdict.FAIL;
      case NOT_CHECKED, NOT_APPLICABLE -> MemberVerdict.INCOMPLETE;
    };
  }

  /** The highest utilisation of its checks. */
  public OptionalDouble utilisation() {
    return highest(checks);
  }

  /** The checks of one group. */
  public List<CheckResult> checks(CheckGroup group) {
    List<CheckResult> own = new ArrayList<>(checks);
    own.removeIf(check -> check.group() != group);
    return Collections.unmodifiableList(own);
  }

  /** A group passes if it has checks, and none of them failed or was left unchecked. */
  public MemberVerdict verdict(CheckGroup group) {
    return switch (worst(checks(group))) {
      case PASS, NOT_APPLICABLE -> MemberVerdict.PASS;
      case FAIL -> MemberVerdict.FAIL;
      case NOT_CHECKED -> MemberVerdict.INCOMPLETE;
    };
  }

  /** The highest utilisation of a group's checks. */
  public OptionalDouble utilisation(CheckGroup group) {
    return highest(checks(group));
  }

  /** The check of an id. */
  public Optional<CheckResult> check(String id) {
    return checks.stream().filter(check -> check.id().equals(id)).findFirst();
  }

  private static Verdict worst(List<CheckResult> checks) {
    CheckResult worst = null;
    for (CheckResult check : checks) {
      worst = worst == null || check.severity() > worst.severity() ? check : worst;
    }
    return worst == null ? Verdict.NOT_CHECKED : worst.verdict();
  }

  private static OptionalDouble highest(List<CheckResult> checks) {
    OptionalDouble highest = OptionalDouble.empty();
    for (CheckResult check : checks) {
      if (check.utilisation().orElse(Double.NEGATIVE_INFINITY)
          > highest.orElse(Double.NEGATIVE_INFINITY)) {
        highest = check.utilisation();
      }
    }
    return highest;
  }
}
