package org.duobar.codes.kit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.duobar.api.check.Provision;
import org.duobar.api.mechanics.ReinforcedSection;
import org.duobar.api.mechanics.StressStrainLaw;
import org.duobar.api.model.Bar;
import org.duobar.api.model.Member;
import org.duobar.api.model.Section;
import org.duobar.codes.aci.AciCatalogue;
import org.duobar.codes.aci.AciCode;
import org.duobar.engine.statics.MemberContext;
import org.duobar.testing.Fixtures;

/** Members for the tests of the kit, under a code whose strength is a formula. */
final class Beams {
  static final Provision RULE = Provisions.confirmed("1");
  static final Conditions DEFAULTS = new Conditions() {};
  static final AciCode CODE = new AciCode(Fixtures.SOLVER);
  static final Fixtures FIXTURES =
      new Fixtures(List.of(CODE), List.of(), List.of(new AciCatalogue()));
  static final String RECTANGLE = "section: {shape: rectangle, b: 300, h: 600}, ";
  static final String BARS =
      "bars: [{material: Grade 60, count: 2, diameter: 20, bottom: 60}, {material: Grade 60, count: 2, diameter: 20, top: 60}], ";

  /** For a test that asks for no strength. */
  static final Strengths.Rule UNUSED =
      (section, bars, sense, axial) -> strength(100, section, bars);

  private Beams() {}

  /** The usual rectangle and bars, with more keys. */
  static CheckedMember plain(String keys) {
    return beam(RECTANGLE + BARS + keys, UNUSED);
  }

  static Member member(String keys) {
    return FIXTURES.member(
        "{materials: {G: {type: frp, fibre: glass, ffu: 900, Ef: 50000}}, members: [{name: M, code: aci, concrete: 4000 psi, self-weight: false, "
            + keys
            + "}]}");
  }

  static CheckedMember beam(String keys, Strengths.Rule rule) {
    return new CheckedMember(
        new MemberContext(member(keys), CODE), Fixtures.SOLVER, DEFAULTS, rule);
  }

  /** A strength in kNm, of a section that carries 5000 kN. */
  static Strength strength(double moment, Section section, List<Bar> bars) {
    return new Strength(
        1e6 * moment,
        5e6,
        RULE,
        Optional.empty(),
        new ReinforcedSection(section, StressStrainLaw.block(20, 0.8, 0.003), List.of()),
        bars,
        Map.of(),
        List::of);
  }

  /** Rows of forces, each from its number. */
  static String forces(int count, IntFunction<String> row) {
    return "forces: "
        + IntStream.range(0, count)
            .mapToObj(i -> "{name: R" + i + ", " + row.apply(i) + "}")
            .toList();
  }
}
