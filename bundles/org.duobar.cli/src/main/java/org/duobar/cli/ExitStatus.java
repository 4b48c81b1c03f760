package org.duobar.cli;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.duobar.api.check.MemberResult;
import org.duobar.api.check.MemberVerdict;

/** The exit statuses of the command line. */
final class ExitStatus {
  static final int PASSED = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int NOT_CHECKED = 3;

  private ExitStatus() {}

  static int of(List<MemberResult> results) {
    Set<MemberVerdict> verdicts =
        results.parallelStream().map(MemberResult::verdict).collect(Collectors.toSet());
    return verdicts.contains(MemberVerdict.FAIL)
        ? FAILED
        : verdicts.equals(Set.of(MemberVerdict.PASS)) ? PASSED : NOT_CHECKED;
  }
}
