package org.duobar.io.tables.forces;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.duobar.api.model.Dimension;
import org.duobar.api.model.Forces;
import org.duobar.api.model.LimitState;
import org.duobar.api.table.Table;
import org.duobar.io.tables.Columns;
import org.duobar.io.tables.Headings;
import org.duobar.io.tables.Lexicon;
import org.duobar.io.tables.Lexicon.Word;
import org.duobar.io.tables.Meaning;
import org.duobar.io.tables.Meaning.Role;

/** The columns of forces in a table that a person made: a table of forces, or a schedule. */
public final class ForceColumns {
  private static final Map<String, LimitState> STATES =
      Map.of(
          "ultimate",
          LimitState.ULTIMATE,
          "uls",
          LimitState.ULTIMATE,
          "service",
          LimitState.SERVICE,
          "sls",
          LimitState.SERVICE,
          "sustained",
          LimitState.SUSTAINED,
          "quasipermanent",
          LimitState.SUSTAINED);

  /** A bare station below this many mm was most likely meant in metres. */
  private static final double LIKELY_METRES = 20;

  private static final Set<String> BLANKS = Set.of("", "-", "–", "—");
  private static final Pattern MODAL = Pattern.compile("(?i)mod(al|e)\\b.*");
  private static final Pattern WORDS = Pattern.compile("\\D+");

  /** The columns whose values act together. */
  private record Group(Optional<LimitState> state, Row.Zone zone, List<Integer> columns) {}

  private final Columns columns;
  private final Table table;
  private final List<Group> groups = new ArrayList<>();
  private final Map<List<Object>, Combination> combinations = new HashMap<>();
  private final int station;
  private final int state;
  private final int name;

  /** The column that names the combination may be absent. */
  public ForceColumns(Columns columns, int name) throws IOException {
    this.columns = columns;
    this.name = name;
    table = columns.table();
    station = columns.one(Role.STATION);
    state = columns.one(Role.STATE);
    List<Integer> all =
        Arrays.stream(Role.values())
            .filter(Role::acts)
            .flatMap(role -> columns.all(role).stream())
            .toList();
    for (Optional<LimitState> limit : all.stream().map(this::stateOf).distinct().toList()) {
      List<Integer> own = all.stream().filter(column -> stateOf(column).equals(limit)).toList();
      if (own.stream().allMatch(column -> columns.meaning(column).zones().isEmpty())) {
        groups.add(new Group(limit, Row.Zone.WHOLE, own));
        continue;
      }
      for (Meaning.Zone zone : Meaning.Zone.values()) {
        groups.add(
            new Group(
                limit,
                Row.Zone.of(zone),
                own.stream()
                    .filter(
                        column ->
                            columns.meaning(column).zones().isEmpty()
                                || columns.meaning(column).zones().contains(zone))
                    .toList()));
      }
    }
  }

  /** Whether a column of this role is read here. */
  public static boolean reads(Role role) {
    return role.acts() || role == Role.STATION || role == Role.STATE || role == Role.COMBINATION;
  }

  private Optional<LimitState> stateOf(int column) {
    Meaning meaning = columns.meaning(column);
    return meaning.says(Word.SERVICE)
        ? Optional.of(LimitState.SERVICE)
        : meaning.says(Word.SUSTAINED) ? Optional.of(LimitState.SUSTAINED) : Optional.empty();
  }

  /** The forces of the current row, for a member whose bars change where the zones do. */
  public List<Forces> forces(double length) throws IOException {
    List<Forces> forces = new ArrayList<>();
    for (Row row : rows()) {
      OptionalDouble at =
          row.place() instanceof Row.Station place
              ? OptionalDouble.of(place.at())
              : row.place() instanceof Row.Zone zone
                      && !zone.equals(Row.Zone.WHOLE)
                      && Double.isFinite(length)
                  ? OptionalDouble.of(zone.from() == 0 ? 0 : zone.to() == 1 ? length : length / 2)
                  : OptionalDouble.empty();
      forces.add(row.forces(row.combination().stated().orElse(LimitState.ULTIMATE), at));
    }
    return forces;
  }

  /** Every pairing of the current row's moments and axial forces. */
  List<Row> rows() throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Group group : groups) {
      List<Double> moments = values(group, Role.MOMENT, false);
      List<Double> axials = values(group, Role.AXIAL, false);
      double shear = largest(values(group, Role.SHEAR, false), Double.NaN);
      Forces.Ignored ignored =
          new Forces.Ignored(
              largest(values(group, Role.TORSION, false), 0),
              largest(values(group, Role.SHEAR, true), 0),
              largest(values(group, Role.MOMENT, true), 0));
      if (moments.isEmpty()
          && Double.isNaN(shear)
          && ignored.equals(Forces.Ignored.NONE)
          && largest(axials, 0) == 0) {
        continue;
      }
      List<Object> key = List.of(table.text(state), table.text(name), group.state());
      Combination combination = combinations.get(key);
      if (combination == null) {
        combination = combination(group.state());
        combinations.put(key, combination);
      }
      for (double moment : moments.isEmpty() ? List.of(Double.NaN) : moments) {
        for (double axial : axials.isEmpty() ? List.of(0.0) : axials) {
          rows.add(new Row(combination, place(group.zone()), false, axial, moment, shear, ignored));
        }
      }
    }
    return rows;
  }

  private List<Double> values(Group group, Role role, boolean lateral) throws IOException {
    List<Double> values = new ArrayList<>();
    for (int column : group.columns()) {
      Meaning meaning = columns.meaning(column);
      if (meaning.role() == role
          && meaning.says(Word.LATERAL) == lateral
          && !BLANKS.contains(table.text(column))) {
        double value =
            table
                .quantity(
                    column,
                    role == Role.MOMENT || role == Role.TORSION
                        ? Dimension.MOMENT
                        : Dimension.FORCE)
                .orElseThrow();
        values.add(
            role == Role.MOMENT && !lateral
                ? moment(column, value)
                : meaning.says(Word.COMPRESSION) ? -value : value);
      }
    }
    return values;
  }

  /** Offices write a hogging moment with its sign or without it. */
  private double moment(int column, double value) throws IOException {
    Meaning meaning = columns.meaning(column);
    if (meaning.says(Word.HOGGING, Word.TOP)) {
      return -Math.abs(value);
    }
    if (value > 0
        && !meaning.says(Word.SAGGING, Word.BOTTOM, Word.EXTREME)
        && meaning.says(Word.LEFT, Word.RIGHT, Word.SUPPORT)) {
      String heading = columns.written(column);
      throw table.problem(
          "'"
              + heading
              + "' of "
              + table.text(column)
              + " may be sagging, or hogging without its sign; pass --column '"
              + heading
              + "="
              + meaning.heading()
              + " hogging', or '... sagging' if the values have their signs");
    }
    return value;
  }

  private Combination combination(Optional<LimitState> ofColumns) throws IOException {
    String written = table.text(state);
    String own = table.text(name);
    LimitState stated = STATES.get(Headings.fold(written));
    if (stated == null && !written.isEmpty()) {
      throw table.problem(
          "the state '" + written + "' is not known; use ultimate, service or sustained");
    }
    String suffix = ofColumns.map(limit -> " " + limit.name().toLowerCase(Locale.ROOT)).orElse("");
    return new Combination(
        (own.isEmpty() ? ("table " + written).strip() : own) + suffix,
        MODAL.matcher(own).matches() ? Combination.Kind.MODAL : Combination.Kind.COMBINATION,
        ofColumns.or(() -> Optional.ofNullable(stated)));
  }

  private Row.Place place(Row.Zone zone) throws IOException {
    List<Meaning.Zone> named =
        WORDS.matcher(table.text(station)).matches()
            ? List.copyOf(
                new Meaning(Role.STATION, Set.copyOf(Lexicon.words(table.text(station)))).zones())
            : List.of();
    if (!zone.equals(Row.Zone.WHOLE) || named.size() == 1) {
      return zone.equals(Row.Zone.WHOLE) ? Row.Zone.of(named.get(0)) : zone;
    }
    OptionalDouble at = table.quantity(station, Dimension.LENGTH);
    if (at.orElse(0) > 0
        && at.orElse(0) < LIKELY_METRES
        && table.header().unit(station).isEmpty()
        && !table.text(station).endsWith("m")) {
      throw table.problem(
          "a bare station of "
              + table.text(station)
              + " would be in mm; write the unit in the heading, as in 'at [m]'");
    }
    return at.isPresent() ? new Row.Station(at.getAsDouble()) : Row.Zone.WHOLE;
  }

  private static double largest(List<Double> values, double none) {
    double largest = values.isEmpty() ? none : values.get(0);
    for (double value : values) {
      largest = Math.abs(value) > Math.abs(largest) ? value : largest;
    }
    return largest;
  }
}
