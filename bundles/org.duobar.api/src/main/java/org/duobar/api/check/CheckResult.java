package org.duobar.api.check;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.duobar.api.mechanics.SolvedSection;
import org.duobar.api.model.Dimension;
import org.duobar.api.model.Forces;
import org.duobar.api.model.Quantity;

/**
 * The outcome of one check for one case. A pass can come only from a demand that is no greater than
 * a capacity; an undefined number gives not-checked.
 */
public final class CheckResult {
  /** Rounding may put a demand this far, relatively, above a capacity that it equals. */
  private static final double ROUNDING = 1e-12;

  private final Builder parts;
  private final Verdict verdict;
  private final Optional<Quantity> demand;
  private final Optional<Quantity> capacity;
  private final OptionalDouble utilisation;

  private CheckResult(
      Builder parts,
      Verdict verdict,
      Optional<Quantity> demand,
      Optional<Quantity> capacity,
      OptionalDouble utilisation) {
    this.parts = parts;
    this.verdict = verdict;
    this.demand = demand;
    this.capacity = capacity;
    this.utilisation = utilisation;
  }

  /** Starts the result of the check of an id, such as {@code flexure}. */
  public static Builder of(String id, Provision provision) {
    return new Builder(id, provision);
  }

  /** The check's id. */
  public String id() {
    return parts.id;
  }

  /** The id as words, such as "Crack width". */
  public String title() {
    return parts.id.substring(0, 1).toUpperCase(Locale.ROOT)
        + parts.id.substring(1).replace('-', ' ');
  }

  /** What the check guards. */
  public CheckGroup group() {
    return parts.group.isPresent() ? parts.group.get() : CheckGroup.of(parts.id);
  }

  /** Whether the engineer states that it is made outside Duobar. The statement is its reason. */
  public boolean isElsewhere() {
    return parts.elsewhere;
  }

  /** This result in a group. */
  public CheckResult inGroup(CheckGroup group) {
    Builder copy = parts.copy();
    copy.group = Optional.of(group);
    return new CheckResult(copy, verdict, demand, capacity, utilisation);
  }

  /**
   * Not applicable, with the engineer's statement, if it is not checked. Else it stays as it is.
   */
  public CheckResult madeElsewhere(String statement) {
    Builder copy = parts.copy();
    copy.elsewhere = true;
    return verdict == Verdict.NOT_CHECKED ? copy.notApplicable(statement) : this;
  }

  /** The rule that was applied. */
  public Provision provision() {
    return parts.provision;
  }

  /** How it ended. */
  public Verdict verdict() {
    return verdict;
  }

  /** A magnitude; for a minimum, the amount required. Present on a pass or a fail. */
  public Optional<Quantity> demand() {
    return demand;
  }

  /** A magnitude; for a minimum, the amount provided. Present on a pass or a fail. */
  public Optional<Quantity> capacity() {
    return capacity;
  }

  /** Demand over capacity; infinite where there is no capacity. Present on a pass or a fail. */
  public OptionalDouble utilisation() {
    return utilisation;
  }

  /** Why it was not checked or does not apply; on a pass or a fail, a remark. */
  public Optional<String> reason() {
    return parts.reason;
  }

  /** The name of the load combination. */
  public Optional<String> combination() {
    return parts.combination;
  }

  /** The station, from the member's start. */
  public OptionalDouble at() {
    return parts.at;
  }

  /** Further figures by name, such as {@code code-strict-capacity}, in the order given. */
  public Map<String, Quantity> values() {
    return Collections.unmodifiableMap(parts.values);
  }

  /** The recorded calculation, built when asked for. */
  public List<Step> calculation() {
    return parts.details.calculation();
  }

  /** Demand and capacity along the member, built when asked for; empty if the check has none. */
  public List<EnvelopePoint> envelope() {
    return parts.details.envelope();
  }

  /**
   * The section with the code's own laws, in the state behind this result; empty if it has none.
   */
  public Optional<SolvedSection> section() {
    return parts.details.section();
  }

  /**
   * This result without what its calculation, envelope and section hold on to. When asked for, they
   * are taken from the equal result at an index of the source.
   */
  public CheckResult withDetailsFrom(Supplier<List<CheckResult>> source, int index) {
    Builder copy = parts.copy();
    copy.details = new Details.Elsewhere(source, index);
    return new CheckResult(copy, verdict, demand, capacity, utilisation);
  }

  /** This result with a further remark, after any that it has. */
  public CheckResult withRemark(String text) {
    return new CheckResult(
        parts.copy().remark(parts.reason.map(first -> first + "; " + text).orElse(text)),
        verdict,
        demand,
        capacity,
        utilisation);
  }

  /** This result with an envelope. */
  public CheckResult withEnvelope(Supplier<List<EnvelopePoint>> envelope) {
    Builder copy = parts.copy();
    copy.details = new Details.Recorded(parts.details::calculation, envelope, section());
    return new CheckResult(copy, verdict, demand, capacity, utilisation);
  }

  /**
   * The result that governs: fail, then not-checked, then pass, then not-applicable; among equals
   * the higher utilisation, and then this one.
   */
  public CheckResult worse(CheckResult other) {
    if (verdict != other.verdict) {
      return severity() > other.severity() ? this : other;
    }
    return other.utilisation.orElse(0) > utilisation.orElse(0) * (1 + ROUNDING) ? other : this;
  }

  int severity() {
    return switch (verdict) {
      case NOT_APPLICABLE -> 0;
      case PASS -> 1;
      case NOT_CHECKED -> 2;
      case FAIL -> 3;
    };
  }

  @Override
  public String toString() {
    return parts.id
        + ": "
        + verdict.id()
        + demand.map(value -> ", " + value).orElse("")
        + capacity.map(value -> " of " + value).orElse("")
        + parts.reason.map(text -> " (" + text + ")").orElse("");
  }

  /** Collects what is known of a case, then ends in one of the verdicts. */
  public static final class Builder {
    private final String id;
    private final Provision provision;
    private Map<String, Quantity> values = Map.of();
    private Optional<String> reason = Optional.empty();
    private Optional<String> combination = Optional.empty();
    private OptionalDouble at = OptionalDouble.empty();
    private Details details = Details.NONE;
    private Optional<CheckGroup> group = Optional.empty();
    private boolean elsewhere;

    private Builder(String id, Provision provision) {
      if (id.isBlank()) {
        throw new IllegalArgumentException("a check needs an id");
      }
      this.id = id;
      this.provision = provision;
    }

    /** Names the combination and the station of these forces. */
    public Builder under(Forces forces) {
      at = forces.at();
      return combination(forces.name());
    }

    /** Names the combination. */
    public Builder combination(String name) {
      combination = Optional.of(name);
      return this;
    }

    /** Names the station. */
    public Builder at(double station) {
      at = OptionalDouble.of(station);
      return this;
    }

    /** Adds a figure to show beside demand and capacity. */
    public Builder value(String name, Quantity value) {
      Map<String, Quantity> more = new LinkedHashMap<>(values);
      more.put(name, value);
      values = more;
      return this;
    }

    /** Sets the state to draw. */
    public Builder section(SolvedSection solved) {
      details = new Details.Recorded(details::calculation, List::of, Optional.of(solved));
      return this;
    }

    /** Sets a remark for a pass or a fail. */
    public Builder remark(String text) {
      reason = Optional.of(text);
      return this;
    }

    /** Sets how to write the calculation down, which is done only when someone asks for it. */
    public Builder calculation(Supplier<List<Step>> steps) {
      details = new Details.Recorded(steps, List::of, details.section());
      return this;
    }

    /**
     * Ends in a pass or a fail.
     *
     * @param demand in N and mm; its magnitude is used
     * @param capacity in N and mm; less than zero counts as none
     */
    public CheckResult compare(double demand, double capacity, Dimension dimension) {
      if (Double.isNaN(demand) || !Double.isFinite(capacity)) {
        return notChecked("the calculation gave no defined number");
      }
      double need = Math.abs(demand);
      double have = Math.max(0, capacity);
      double ratio = need == 0 ? 0 : need / have;
      return new CheckResult(
          copy(),
          ratio <= 1 + ROUNDING ? Verdict.PASS : Verdict.FAIL,
          Optional.of(dimension.of(need)),
          Optional.of(dimension.of(have)),
          OptionalDouble.of(ratio));
    }

    /** Ends as not checked, saying what is missing or out of scope. */
    public CheckResult notChecked(String why) {
      return without(Verdict.NOT_CHECKED, why);
    }

    /** Ends as not applicable, saying why the rule asks nothing. */
    public CheckResult notApplicable(String why) {
      return without(Verdict.NOT_APPLICABLE, why);
    }

    private CheckResult without(Verdict verdict, String why) {
      return new CheckResult(
          copy().remark(why), verdict, Optional.empty(), Optional.empty(), OptionalDouble.empty());
    }

    private Builder copy() {
      Builder copy = new Builder(id, provision);
      copy.values = values;
      copy.reason = reason;
      copy.combination = combination;
      copy.at = at;

      copy.details = details;
      copy.group = group;
      copy.elsewhere = elsewhere;
      return copy;
    }
  }
}
