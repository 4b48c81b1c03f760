package org.duobar.report.wording;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duobar.api.check.CheckResult;
import org.duobar.api.check.MemberResult;
import org.duobar.api.check.MemberVerdict;
import org.duobar.api.check.Verdict;
import org.duobar.api.model.IncompleteMember;
import org.duobar.api.model.Member;

/** The reasons why members fail or are incomplete, counted, with what settles each. */
public final class NextSteps {
  private static final int MOST = 25;

  /** Figures and row numbers tell one member's reason from another's. */
  private static final Pattern FIGURE =
      Pattern.compile("(?<=^|\\s)-?\\d[\\d.]*(?= (mm|kNm?|MPa|m|%|degrees))|(?<=row )\\d+");

  private record Reason(boolean fails, String text, Set<String> checks, Set<String> members) {}

  private NextSteps() {}

  /** A sentence for each: the failures first, and the most common first. */
  public static List<String> of(List<MemberResult> results) {
    Map<String, Reason> reasons = new LinkedHashMap<>();
    Map<String, String> alike = new HashMap<>();
    for (MemberResult result :
        results.parallelStream().filter(each -> each.verdict() != MemberVerdict.PASS).toList()) {
      for (CheckResult check : result.checks()) {
        boolean fails = check.verdict() == Verdict.FAIL;
        for (String text :
            fails || check.verdict() == Verdict.NOT_CHECKED
                ? texts(result, check)
                : List.<String>of()) {
          Reason reason =
              reasons.computeIfAbsent(
                  (fails ? check.id() : "")
                      + alike.computeIfAbsent(text, each -> FIGURE.matcher(each).replaceAll("")),
                  key -> new Reason(fails, text, new LinkedHashSet<>(), new LinkedHashSet<>()));
          reason.checks().add(check.id());
          reason.members().add(result.member().name());
        }
      }
    }
    return Stream.concat(
            reasons.values().stream()
                .sorted(
                    Comparator.<Reason, Boolean>comparing(reason -> !reason.fails())
                        .thenComparingInt(reason -> -reason.members().size()))
                .limit(MOST)
                .map(NextSteps::sentence),
            reasons.size() > MOST
                ? Stream.of(
                    "There are " + (reasons.size() - MOST) + " rarer reasons; see each member.")
                : Stream.of())
        .toList();
  }

  private static List<String> texts(MemberResult result, CheckResult check) {
    String reason = check.reason().orElse("");
    if (check.verdict() == Verdict.FAIL) {
      // A failure that rests on a default names the key that changes it.
      return List.of(
          reason.indexOf('\'') < 0
              ? ""
              : Arrays.stream(reason.split("; "))
                  .filter(part -> part.indexOf('\'') >= 0)
                  .collect(Collectors.joining("; ")));
    }
    if (result.member() instanceof Member member) {
      return String.join("; ", member.unchecked()).equals(reason)
          ? member.unchecked().stream()
              .map(
                  doubt ->
                      doubt.contains("--")
                          ? doubt
                          : doubt
                              + "; settle that, and delete it from 'unchecked' if it stands there")
              .toList()
          : List.of(reason);
    }
    return ((IncompleteMember) result.member()).missing();
  }

  private static String sentence(Reason reason) {
    String first = reason.members().iterator().next();
    String check = reason.checks().iterator().next();
    boolean one = reason.members().size() == 1;
    String who = one ? first : reason.members().size() + " members, such as " + first + ",";
    String why = reason.text().isEmpty() ? "." : ": " + reason.text() + ".";
    if (reason.fails()) {
      return who + (one ? " fails " : " fail ") + check + why + " Change " + keys(check) + ".";
    }
    if (check.equals("member") || check.equals("extension")) {
      return who + (one ? " is" : " are") + " incomplete" + why;
    }
    return who
        + (one ? " is" : " are")
        + " not checked for "
        + String.join(", ", reason.checks())
        + why
        + (reason.text().matches(".*(sustained|no service).*")
            ? " With --forces, name the combinations with --service and --sustained."
            : reason.text().contains("no ultimate") ? " Or pass --forces." : "")
        + " If you check it yourself, say so under 'elsewhere'.";
  }

  private static String keys(String check) {
    return switch (check) {
      case "shear", "minimum-stirrups", "stirrup-spacing" -> "'stirrups' or 'section'";
      case "torsion" -> "'stirrups' and the 'bars' around them, or see the key 'torsion'";
      case "anchorage" -> "'from', 'to' or 'ends' of the bars";
      case "cover" -> "the bars' distance from the face, or 'exposure'";
      case "flange-shear" -> "'flange-bars' or 'section'";
      case "skin-bars" -> "'bars', by adding some at the sides";
      default -> "'bars' or 'section'";
    };
  }
}
