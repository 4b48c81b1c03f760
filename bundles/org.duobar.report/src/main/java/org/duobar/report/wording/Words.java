package org.duobar.report.wording;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.duobar.api.analysis.DuctilityClass;
import org.duobar.api.analysis.LoadDeflection;
import org.duobar.api.check.Basis;
import org.duobar.api.check.CheckGroup;
import org.duobar.api.check.CheckResult;
import org.duobar.api.check.MemberResult;
import org.duobar.api.check.MemberVerdict;
import org.duobar.api.check.Provision;
import org.duobar.api.check.Step;
import org.duobar.api.check.Verdict;
import org.duobar.api.model.Dimension;
import org.duobar.api.model.Load;
import org.duobar.api.model.Quantity;
import org.duobar.api.model.UnitSystem;

/** How results are put into words, the same in every format. */
public final class Words {
  /** What programs get for the utilisation where there is no capacity, so that "over 1" holds. */
  private static final double NO_CAPACITY = 9999;

  private Words() {}

  /** An id as words, such as "FRP rupture". */
  public static String plain(String id) {
    return Arrays.stream(id.split("-", -1))
        .map(
            word ->
                word.equals("frp") || word.equals("sfcb") ? word.toUpperCase(Locale.ROOT) : word)
        .collect(Collectors.joining(" "));
  }

  /** An id as words that start with a capital. */
  public static String title(String id) {
    String words = plain(id);
    return words.isEmpty()
        ? words
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** A utilisation for other programs; NaN if there is none. */
  public static double finite(OptionalDouble ratio) {
    double value = ratio.orElse(Double.NaN);
    return Double.isInfinite(value) ? NO_CAPACITY : value;
  }

  /** How many members ended each way. */
  public static String tally(List<MemberResult> results) {
    List<MemberVerdict> verdicts = results.parallelStream().map(MemberResult::verdict).toList();
    return results.size()
        + (results.size() == 1 ? " member: " : " members: ")
        + Arrays.stream(MemberVerdict.values())
            .map(verdict -> Collections.frequency(verdicts, verdict) + " " + verdict.id())
            .collect(Collectors.joining(", "));
  }

  /** Two decimals; a failure never reads as 1.00. */
  public static String utilisation(OptionalDouble ratio) {
    if (ratio.isEmpty()) {
      return "";
    }
    double value = ratio.getAsDouble();
    double shown = value > 1 + 1e-12 ? Math.max(value, 1.01) : value;
    if (Math.abs(shown) < 1000 && Math.abs(shown * 100 - Math.rint(shown * 100)) < 0.499) {
      // Away from a tie, this spares finding all the decimal digits.
      return BigDecimal.valueOf(Math.round(shown * 100), 2).toPlainString();
    }
    return Double.isInfinite(value)
        ? "no capacity"
        : BigDecimal.valueOf(shown).setScale(2, RoundingMode.HALF_UP).toPlainString();
  }

  /** A group's verdict and utilisation, such as "pass 0.69". */
  public static String outcome(MemberResult result, CheckGroup group) {
    OptionalDouble ratio = result.utilisation(group);
    return result.verdict(group).id()
        + (ratio.isEmpty() ? "" : Double.isInfinite(ratio.getAsDouble()) ? " with " : " ")
        + utilisation(ratio);
  }

  /**
   * Strength and service, and then detailing, whose limits are meant to be met exactly and so get
   * no figure.
   */
  public static String groups(MemberResult result) {
    return Arrays.stream(CheckGroup.values())
        .filter(group -> !result.checks(group).isEmpty())
        .map(
            group ->
                group.id()
                    + " "
                    + (group == CheckGroup.DETAILING
                        ? result.verdict(group).id()
                        : outcome(result, group)))
        .collect(Collectors.joining(", "));
  }

  /** The checks with those of strength first, then those of service. */
  public static List<CheckResult> byGroup(MemberResult result) {
    return result.checks().stream().sorted(Comparator.comparing(CheckResult::group)).toList();
  }

  /**
   * The check to show for a whole member: its worst failure or gap, or else the most used of
   * strength and service.
   */
  public static Optional<CheckResult> governing(MemberResult result) {
    return result.checks().stream()
        .filter(check -> check.group() != CheckGroup.DETAILING || check.verdict() != Verdict.PASS)
        .reduce(CheckResult::worse);
  }

  /** The clause, marked unless it is a code's own and confirmed. */
  public static String provision(Provision provision) {
    if (provision.basis() == Basis.CODE) {
      return provision.confirmed() ? provision.clause() : provision.clause() + " (unconfirmed)";
    }
    return provision.clause()
        + " ("
        + provision.basis().id()
        + (provision.confirmed() ? ")" : ", unconfirmed)");
  }

  /** A load's case and size. */
  public static String load(Load load, Function<Quantity, String> shown) {
    String name = load.loadCase().id() + " ";
    if (load instanceof Load.Linear line) {
      return name
          + shown.apply(Dimension.LINE_LOAD.of(line.first()))
          + " to "
          + shown.apply(Dimension.LINE_LOAD.of(line.last()));
    }
    return name
        + shown.apply(
            load instanceof Load.Uniform uniform
                ? Dimension.LINE_LOAD.of(uniform.intensity())
                : load instanceof Load.Moment couple
                    ? Dimension.MOMENT.of(couple.moment())
                    : Dimension.FORCE.of(((Load.Concentrated) load).force()));
  }

  /** The combination and the station, as far as they are known. */
  public static String place(CheckResult check, UnitSystem units) {
    String station =
        check.at().isPresent()
            ? "at " + units.format(Dimension.LENGTH.of(check.at().getAsDouble()))
            : "";
    return (check.combination().orElse("") + " " + station).strip();
  }

  /** The formula, its numbers and its result on one line: in SI units, and then converted. */
  public static String equation(Step step, UnitSystem units) {
    String converted = units.format(step.result());
    String numbers = step.substituted(Quantity::toString);
    String result = step.result().toString();
    return step.formula()
        + (numbers.isEmpty() || numbers.equals(result) ? "" : " = " + numbers)
        + " = "
        + result
        + (converted.equals(result) ? "" : " = " + converted);
  }

  /** The class, with a warning where it does not come from yielding steel. */
  public static String ductilityClass(LoadDeflection curve) {
    return curve.ductilityClass().id()
        + (curve.firstYield().isEmpty() && curve.ductilityClass() != DuctilityClass.BRITTLE
            ? " by energy alone: nothing yields, so failure is sudden"
            : "");
  }
}
