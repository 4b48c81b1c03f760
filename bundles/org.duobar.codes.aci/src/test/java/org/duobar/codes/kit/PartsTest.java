package org.duobar.codes.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duobar.api.check.Action;
import org.duobar.api.check.CheckContext;
import org.duobar.api.check.CheckResult;
import org.duobar.api.check.MemberCheck;
import org.duobar.api.mechanics.Orientation;
import org.duobar.api.mechanics.PreparedSection;
import org.duobar.api.mechanics.SectionSolver;
import org.duobar.api.mechanics.SectionState;
import org.duobar.api.model.Dimension;
import org.duobar.api.model.LoadCase;
import org.duobar.api.model.Member;
import org.duobar.api.model.Point;
import org.duobar.api.model.Section;
import org.duobar.codes.aci.AciCode;
import org.duobar.engine.statics.MemberContext;
import org.duobar.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kit's small parts, each against geometry or statics. */
class PartsTest {
  /** A wedge that is 100 mm wide at the top and 400 mm at the soffit. */
  @Test
  void aBandOfATaperedSection() {
    Section wedge =
        Section.polygon(
            List.of(new Point(0, 0), new Point(400, 0), new Point(250, 300), new Point(150, 300)),
            List.of());
    Band top = Band.of(wedge, Sense.SAGGING, 0, 100);
    assertThat(new double[] {top.area(), top.centroidDepth()})
        .containsExactly(new double[] {15_000, 500 / 9.0}, within(1e-9));
    assertThat(Band.of(wedge, Sense.SAGGING, 50, 50)).isEqualTo(new Band(0, 50));
    assertThat(Band.leastWidth(wedge, Sense.SAGGING, 100, 250)).isCloseTo(200, within(2e-7));
    assertThat(Band.leastWidth(wedge, Sense.HOGGING, 100, 250)).isCloseTo(150, within(2e-7));
    assertThat(Band.leastWidth(Section.tee(200, 600, 800, 100), Sense.SAGGING, 50, 100))
        .isEqualTo(800);
    assertThat(Band.leastWidth(Section.tee(200, 600, 800, 100), Sense.HOGGING, 500, 550))
        .isEqualTo(800);
  }

  @Test
  void shortLoadsAreConcentratedByWhatTheyAddToTheirNeighbours() {
    Function<String, List<ConcentratedLoad>> of =
        loads ->
            ConcentratedLoad.of(
                Beams.plain("span: {length: 6 m}, loads: [" + loads + "]").member());
    assertThat(of.apply("{case: dead, linear: [10, 30], from: 1 m, to: 2 m}"))
        .containsExactly(new ConcentratedLoad(1000, 2000, 20_000));
    assertThat(of.apply("{case: dead, point: 0, at: 1 m}, {case: dead, point: 0.0005, at: 2 m}"))
        .containsExactly(new ConcentratedLoad(2000, 2000, 0.5));
    assertThat(
            of.apply(
                "{case: dead, uniform: 0.25, to: 2 m}, {case: dead, uniform: 0.75, from: 2 m, to: 3 m}"))
        .containsExactly(new ConcentratedLoad(2000, 3000, 500));
    assertThat(
            of.apply(
                "{case: dead, uniform: 0.25, to: 2000}, {case: dead, uniform: 0.75, from: 2000.5, to: 3000.5}"))
        .containsExactly(new ConcentratedLoad(2000.5, 3000.5, 750));
    assertThat(new ConcentratedLoad(1000.5, 1000.5, 1).isNear(1000, 1, 500)).isTrue();
    assertThat(new ConcentratedLoad(1500.5, 1600, 1).isNear(1000, 1, 500)).isFalse();
    assertThat(new ConcentratedLoad(900, 1400, 1).isNear(1000, -1, 50)).isTrue();
  }

  /**
   * The cracked rectangle with 628 mm² at each face. Any plane gives N and M in closed form, which
   * must lead back to it.
   */
  @ParameterizedTest
  @CsvSource({"40, 8", "100, 5", "200, 7", "330, 12", "-20, 7"})
  void aCrackedSectionUnderAxialForce(double depth, int most) {
    AtomicInteger evaluations = new AtomicInteger();
    SectionSolver counting = counting(SectionSolver.class, Fixtures.SOLVER, evaluations);
    CheckedMember beam =
        new CheckedMember(
            Beams.plain("forces: {M: 1}").context(), counting, Beams.DEFAULTS, Beams.UNUSED);
    Elastic section =
        beam.elastic(
            beam.zone(beam.segments().get(0), Sense.SAGGING),
            new Elastic.Model(25_000, true, false, 1));
    double curvature = 1e-6;
    double concrete = -25_000 * curvature * 300 * Math.pow(Math.max(0, depth), 2) / 2;
    double bar = 2 * Math.PI * 100 * 200_000 * curvature;
    double axial = concrete + bar * (540 - depth) + bar * (60 - depth);
    double moment =
        concrete * (depth / 3 - 300) + bar * (540 - depth) * 240 - bar * (60 - depth) * 240;
    evaluations.set(0);
    Elastic.State state = section.under(moment, axial);
    assertThat(state.depth()).isCloseTo(depth, within(1e-6));
    assertThat(state.curvature()).isCloseTo(curvature, withinPercentage(1e-6));
    assertThat(evaluations.get()).isLessThanOrEqualTo(most);
    assertThat(section.under(0, 0).depth()).isCloseTo(section.depth(), within(1e-9));
  }

  /** φ and Pn depend on each other, and the search for both must stay short. */
  @ParameterizedTest
  @CsvSource({"0, 10", "-100, 80", "100, 40", "-1200, 680", "-1350, 180"})
  void theDesignStrengthUnderAxialForceTakesFewSolutions(double axial, int most) {
    AtomicInteger evaluations = new AtomicInteger();
    AciCode code = new AciCode(counting(SectionSolver.class, Fixtures.SOLVER, evaluations));
    new Fixtures(List.of(code), List.of(), List.of())
        .check(
            Beams.member(Beams.RECTANGLE + Beams.BARS + "forces: {M: 10, N: " + axial + "}"),
            "flexure"::equals);
    assertThat(evaluations.get()).isBetween(1, most);
  }

  /** Counts each plane that is evaluated, and ten for each that is solved for. */
  private static <T> T counting(Class<T> type, T real, AtomicInteger count) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              count.addAndGet(
                  method.getName().equals("bend")
                      ? 10
                      : method.getName().equals("resultants") ? 1 : 0);
              Object result = method.invoke(real, arguments);
              return result instanceof PreparedSection prepared
                  ? counting(PreparedSection.class, prepared, count)
                  : result;
            }));
  }

  @ParameterizedTest
  @CsvSource({
    "-1e-4, 1e-6, none",
    "0, 1e-6, not-checked",
    "1e-4, 1e-6, not-checked",
    "-5.41e-4, 1e-6, not-applicable",
    "-5.39e-4, 1e-6, none",
    "-1e-4, 0, not-applicable"
  })
  void crackFormulasNeedACompressedFaceAndStretchedBars(
      double top, double curvature, String verdict) {
    CheckedMember beam = Beams.plain("forces: {M: 1}");
    SectionState plane =
        new SectionState(Orientation.of(beam.section(), 0), top, curvature, 0, 0, 0, 0);
    assertThat(
            Cracking.outOfReach(
                    CheckResult.of("any", Beams.RULE),
                    beam.zone(beam.segments().get(0), Sense.SAGGING),
                    () -> new Elastic.State(beam.section(), Sense.SAGGING, plane, 1))
                .map(result -> result.verdict().id())
                .orElse("none"))
        .isEqualTo(verdict);
  }

  @Test
  void theCrackingMomentIsGivenForTheGreatestServiceMoment() {
    Function<String, CheckResult> of =
        forces ->
            Cracking.forInformation(
                Beams.plain("forces: [" + forces + "]"),
                Beams.RULE,
                "why",
                demand -> List.of(Demands.step(demand)));
    assertThat(
            of.apply(
                    "{name: U, M: 90}, {name: A, state: service, M: 10}, {name: B, state: service, M: -20}")
                .combination())
        .hasValue("B");
    assertThat(of.apply("{name: A, M: 10}, {name: B, M: -20}").combination()).hasValue("B");
  }

  /** Advice costs a second check, so it is tried only where it can apply. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      flexure          | 1.49 | rectangle               | y: 150 | forces: {M: 1}                    | ''
      flexure          | 1.49 | rectangle               | y: 150.5 | forces: {M: 1}                  | sideways
      flexure          | 1.49 | tee, bf: 900, hf: 100   | y: 450 | forces: {M: 1}                    | flange
      flexure          | 1.5  | tee, bf: 900, hf: 100   | y: 450 | forces: {M: 1}                    | ''
      flexure          | 1.5  | ell, bf: 900, hf: 100   | y: 150 | forces: {M: 1}                    | sideways
      shear            | 2    | rectangle               | y: 150 | forces: {M: 1}                    | ''
      shear            | 2    | rectangle               | y: 150 | loads: {case: dead, uniform: 1}   | bearing
      flexure          | 2    | rectangle               | y: 150 | loads: {case: dead, uniform: 1}   | ''
      bar-spacing      | 2    | rectangle               | y: 150 | forces: {M: 1}                    | aggregate
      bar-spacing      | 2    | rectangle               | y: 150 | aggregate: 30                     | ''
      minimum-stirrups | 2    | rectangle               | y: 150 | forces: {M: 1}                    | role
      """)
  void adviceIsTriedOnlyWhereItCanApply(
      String id, double use, String shape, String place, String keys, String tried) {
    Member member =
        Beams.member(
            "section: {shape: "
                + shape
                + ", b: 300, h: 600}, span: {length: 6 m}, bars: {material: Grade 60, diameter: 20, z: 60, "
                + place
                + "}, "
                + keys);
    MemberCheck check =
        new Checks<>(Member.class, CheckContext::member, Beams.DEFAULTS)
            .hintAggregate()
            .hintRole()
            .add(
                id,
                read ->
                    CheckResult.of(id, Beams.RULE)
                        .compare(read.equals(member) ? use : 0.5, 1, Dimension.NONE))
            .list()
            .get(0);
    String reason = check.check(new MemberContext(member, Beams.CODE)).reason().orElse("");
    assertThat(
            Stream.of("sideways", "flange", "bearing", "aggregate", "role")
                .filter(key -> reason.contains("'" + key))
                .collect(Collectors.joining(" ")))
        .isEqualTo(tried);
  }

  @Test
  void adviceThatCannotBeCheckedIsNotGivenAndACheckNamesItsAction() {
    Member member = Beams.plain("forces: {M: 1}").member();
    MemberCheck check =
        new Checks<>(Member.class, CheckContext::member, Beams.DEFAULTS)
            .hint(
                "try it",
                (any, result) -> true,
                context -> {
                  throw new IllegalArgumentException("no");
                })
            .add(
                "torsion",
                Action.TORSION,
                read -> CheckResult.of("torsion", Beams.RULE).compare(2, 1, Dimension.NONE))
            .list()
            .get(0);
    assertThat(check.check(new MemberContext(member, Beams.CODE)).reason()).isEmpty();
    assertThat(check.covers()).containsExactly(Action.TORSION);
    assertThat(Beams.CODE.loadCases()).containsExactly(LoadCase.values());
  }

  @ParameterizedTest
  @CsvSource({"6000, 6000.9, true", "6000, 6001, false", "6000, 5999.1, true", "6000, 9000, false"})
  void aRealSpanWithinAMillimetreIsTheMembersOwn(double own, double real, boolean same) {
    Member member =
        Beams.plain("span: {length: " + own + "}, real-span: " + real + ", forces: {M: 1}")
            .member();
    assertThat(CommonKeys.span(member).orElseThrow().length()).isEqualTo(same ? own : real);
  }

  @ParameterizedTest
  @CsvSource({"-0.001, true", "-0.0009, false"})
  void anEndIsHeldFromAHoggingMomentOfOneNewtonMetre(double moment, boolean held) {
    assertThat(
            GivenDiagram.isHeld(
                Beams.plain(
                        "span: {length: 6 m}, forces: [{at: 0, M: " + moment + "}, {at: 0, V: 1}]")
                    .member(),
                0))
        .isEqualTo(held);
  }
}
