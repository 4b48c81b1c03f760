package org.duobar.codes.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duobar.api.check.ForceDiagram;
import org.duobar.api.mechanics.NoEquilibriumException;
import org.duobar.api.model.Forces;
import org.duobar.api.model.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The moments along a member and their integration, each against statics. */
class DeflectionsTest {
  @Test
  void aStretchKeepsItsValueUntilItsSpanSegmentSenseOrPeakChanges() {
    Deflections.PerStretch<Integer> stretch = new Deflections.PerStretch<>();
    AtomicInteger made = new AtomicInteger();
    Segment first = new Segment(0, 10, List.of(), Optional.empty());
    Segment second = new Segment(10, 20, List.of(), Optional.empty());
    List<Integer> values =
        Stream.of(
                new double[] {0, 0, 1, 5},
                new double[] {0, 0, 2, 5},
                new double[] {1, 0, 2, 5},
                new double[] {1, 1, 2, 5},
                new double[] {1, 1, -2, 5},
                new double[] {1, 1, -2, 6},
                new double[] {1, 1, -3, 6})
            .map(
                cell ->
                    stretch.get(
                        new Deflections.Cell(0, (int) cell[0], cell[1] == 0 ? first : second, 0, 1),
                        cell[2],
                        cell[3],
                        sense -> made.incrementAndGet()))
            .toList();
    assertThat(values).containsExactly(1, 1, 2, 3, 4, 5, 5);
  }

  private static <T> T withDeflections(
      CheckedMember beam, BiFunction<Deflections, ForceDiagram, T> ask) {
    List<T> answers = new ArrayList<>();
    Deflections.check(
        beam,
        "any",
        Beams.RULE,
        (member, diagram) -> {
          answers.add(ask.apply(member, diagram));
          return Stream.empty();
        });
    return answers.get(0);
  }

  /**
   * The critical section is that of the greatest moment with the sign of the middle of the span.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      length: 6 m, supports: cantilever | uniform: 10            | 0    | -180
      length: 6 m                       | moment: -30, at: 6 m   | 6000 | 30
      length: 6 m                       | moment: 30, at: 0      | 0    | 30
      length: 6 m, supports: cantilever | point: 10, at: 1 m     | 0    | -10
      length: 6 m, supports: fixed      | uniform: 10            | 3000 | 15
      """)
  void theCriticalSectionOfASpan(String span, String load, double at, double moment) {
    Forces forces =
        withDeflections(
                Beams.plain("span: {" + span + "}, loads: {case: dead, " + load + "}"),
                (member, diagram) -> member.critical(diagram, 0))
            .orElseThrow()
            .forces();
    assertThat(
            new double[] {
              forces.at().orElseThrow(),
              forces.moment().orElseThrow() / 1e6,
              forces.axial(),
              forces.shear().orElseThrow()
            })
        .containsExactly(new double[] {at, moment, 0, 0}, within(1e-9));
  }

  @Test
  void aRuleIsToldThePeakOfItsCellsSignAndOneThatNeverSettlesIsStopped() {
    CheckedMember beam =
        Beams.plain("span: {length: 6 m, supports: fixed}, loads: {case: dead, uniform: 10}");
    AtomicInteger calls = new AtomicInteger();
    assertThatThrownBy(
            () ->
                withDeflections(
                    beam,
                    (member, diagram) ->
                        member.under(
                            diagram,
                            (cell, moment, peak) -> {
                              assertThat(peak / 1e6)
                                  .isCloseTo(moment < 0 ? -28.5 : 15, within(0.1));
                              return new Deflections.Flexibility(
                                  1e-13
                                      * Math.pow(1.001, Math.floorDiv(calls.getAndIncrement(), 60)),
                                  0);
                            })))
        .isInstanceOf(NoEquilibriumException.class);
    assertThat(calls).hasValue(51 * 60);
  }

  /**
   * A cantilever of 3 m under 10 kN/m deflects by w x² (6 a² − 4 a x + x²) / 24 E I at x from its
   * root, plus the root's rotation.
   */
  @Test
  void aLeftOverhangDeflectsAsTheMirrorImageOfARightOne() {
    Function<String, double[]> line =
        overhangs ->
            withDeflections(
                Beams.plain(
                    "span: {length: 6 m, overhangs: "
                        + overhangs
                        + "}, loads: {case: dead, uniform: 10}"),
                (member, diagram) ->
                    member.under(
                        diagram, (cell, moment, peak) -> new Deflections.Flexibility(1e-13, 0)));
    double[] left = line.apply("[3 m, 0]");
    double[] right = line.apply("[0, 3 m]");
    IntStream.range(0, 60)
        .forEach(i -> assertThat(left[i]).isCloseTo(right[119 - i], within(1e-9)));
  }

  /**
   * Its end may sag by a quarter of the greatest moment, less what the shear takes off on the way
   * there.
   */
  @ParameterizedTest
  @CsvSource({"25, 0, true", "25.1, 0, false", "35, 20, true", "35.1, 20, false"})
  void givenMomentsFitAWholeSpan(double end, double shear, boolean whole) {
    assertThat(
            GivenDiagram.isWholeSpan(
                Beams.plain(
                        "span: {length: 6 m}, forces: [{at: 500, M: "
                            + end
                            + ", V: "
                            + shear
                            + "}, {at: 3 m, M: 100}, {at: 6 m, M: 0}]")
                    .member()))
        .isEqualTo(whole);
  }

  /**
   * On y = x², the chord from 10 to 30 gets its bulge from each neighbour that is at least a
   * twentieth of its length away.
   */
  @Test
  void aCurveThroughStationsIgnoresANeighbourThatIsTooClose() {
    Function<Map<Double, Double>, Double> middle =
        points -> new StationCurve(new TreeMap<>(points)).at(20);
    assertThat(middle.apply(Map.of(10.0, 100.0, 30.0, 900.0))).isEqualTo(500);
    assertThat(middle.apply(Map.of(9.0, 81.0, 10.0, 100.0, 30.0, 900.0)))
        .isCloseTo(400, within(1e-9));
    assertThat(middle.apply(Map.of(10.0, 100.0, 30.0, 900.0, 31.0, 961.0)))
        .isCloseTo(400, within(1e-9));
    assertThat(middle.apply(Map.of(9.02, 0.0, 10.0, 100.0, 30.0, 900.0, 30.98, 0.0)))
        .isEqualTo(500);
  }
}
