package org.duobar.api.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The gross concrete of a cross-section: a polygon with holes. A named shape has its origin at the
 * lower left corner of its bounding box.
 */
public final class Section {
  /** The most corners that the outline and the holes may have together. */
  public static final int MAX_CORNERS = 2000;

  /** The inscribed polygon then has 99.995 % of the circle's area. */
  private static final int CIRCLE_SIDES = 360;

  /** How the section was described. */
  public enum Shape {
    RECTANGLE,
    TEE,
    ELL,
    I,
    BOX,
    CIRCLE,
    POLYGON
  }

  /** A stretch of concrete along a horizontal line. */
  public record Chord(double left, double right) {
    /** From left to right. */
    public double length() {
      return right - left;
    }
  }

  private final Shape shape;
  private final List<List<Point>> rings;
  private final List<List<Point>> holes;
  private final Point lowerLeft;
  private final Point upperRight;
  private final double area;
  private final Point centroid;
  private final double secondMoment;

  private Section(Shape shape, List<Point> outline, List<List<Point>> holes) {
    this.shape = shape;
    List<List<Point>> tidied = new ArrayList<>();
    tidied.add(Rings.tidy(outline, true, "the outline"));
    holes.forEach(hole -> tidied.add(Rings.tidy(hole, false, "a hole")));
    rings = List.copyOf(tidied);
    this.holes = List.copyOf(rings.subList(1, rings.size()));
    if (shape == Shape.POLYGON) {
      requireValid(rings);
    }
    Point low = outline.get(0);
    Point high = low;
    for (Point corner : outline) {
      low = new Point(Math.min(low.y(), corner.y()), Math.min(low.z(), corner.z()));
      high = new Point(Math.max(high.y(), corner.y()), Math.max(high.z(), corner.z()));
    }
    lowerLeft = low;
    upperRight = high;
    // Green's theorem, about the lower left corner to keep far-off coordinates accurate.
    double sum = 0;
    double firstY = 0;
    double firstZ = 0;
    double second = 0;
    for (List<Point> ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        double y0 = ring.get(i).y() - low.y();
        double z0 = ring.get(i).z() - low.z();
        double y1 = Rings.next(ring, i).y() - low.y();
        double z1 = Rings.next(ring, i).z() - low.z();
        double cross = y0 * z1 - y1 * z0;
        sum += cross;
        firstY += cross * (y0 + y1);
        firstZ += cross * (z0 + z1);
        second += cross * (z0 * z0 + z0 * z1 + z1 * z1);
      }
    }
    area = sum / 2;
    double rise = firstZ / (3 * sum);
    centroid = new Point(low.y() + firstY / (3 * sum), low.z() + rise);
    secondMoment = second / 12 - area * rise * rise;
  }

  /** A solid rectangle. */
  public static Section rectangle(double width, double height) {
    requireSize(width, height);
    return new Section(Shape.RECTANGLE, block(0, 0, width, height), List.of());
  }

  /** A web centred under a flange. */
  public static Section tee(double web, double height, double flangeWidth, double flangeDepth) {
    return flanged(Shape.TEE, web, height, flangeWidth, flangeDepth, (flangeWidth - web) / 2);
  }

  /** A web with a top flange that reaches out to the right. */
  public static Section ell(double web, double height, double flangeWidth, double flangeDepth) {
    return flanged(Shape.ELL, web, height, flangeWidth, flangeDepth, 0);
  }

  /** A web centred between two flanges. */
  public static Section ofTwoFlanges(
      double web,
      double height,
      double topWidth,
      double topDepth,
      double bottomWidth,
      double bottomDepth) {
    requireFlange(web, height, topWidth, topDepth);
    requireFlange(web, height, bottomWidth, bottomDepth);
    Require.that(
        topDepth + bottomDepth < height,
        "the two flanges together must be thinner than the height 'h'");
    double middle = Math.max(topWidth, bottomWidth) / 2;
    double neck = height - topDepth;
    List<Point> outline =
        points(
            bottomWidth / 2,
            0,
            bottomWidth / 2,
            bottomDepth,
            web / 2,
            bottomDepth,
            web / 2,
            neck,
            topWidth / 2,
            neck,
            topWidth / 2,
            height);
    for (int i = outline.size() - 1; i >= 0; i--) {
      outline.add(new Point(-outline.get(i).y(), outline.get(i).z()));
    }
    outline.replaceAll(corner -> new Point(middle + corner.y(), corner.z()));
    return new Section(Shape.I, outline, List.of());
  }

  /** A rectangle with one rectangular void; {@code web} is the thickness of each side wall. */
  public static Section box(
      double width, double height, double web, double topDepth, double bottomDepth) {
    requireSize(width, height);
    Require.positive(Math.min(web, Math.min(topDepth, bottomDepth)), "each wall's thickness");
    Require.that(
        2 * web < width && topDepth + bottomDepth < height,
        "the walls leave no void; make them thinner or use a rectangle");
    return new Section(
        Shape.BOX,
        block(0, 0, width, height),
        List.of(block(web, bottomDepth, width - web, height - topDepth)));
  }

  /** A solid circle, as an inscribed polygon of 360 sides. */
  public static Section circle(double diameter) {
    Require.positive(diameter, "the diameter");
    List<Point> outline = new ArrayList<>();
    for (int i = 0; i < CIRCLE_SIDES; i++) {
      double angle = 2 * Math.PI * i / CIRCLE_SIDES;
      outline.add(
          new Point(diameter / 2 * (1 + Math.cos(angle)), diameter / 2 * (1 + Math.sin(angle))));
    }
    return new Section(Shape.CIRCLE, outline, List.of());
  }

  /** Any simple polygon, in either direction, with holes that touch neither it nor each other. */
  public static Section polygon(List<Point> outline, List<List<Point>> holes) {
    Require.that(
        outline.size() + holes.stream().mapToInt(List::size).sum() <= MAX_CORNERS,
        "a section may have at most " + MAX_CORNERS + " corners");
    return new Section(Shape.POLYGON, outline, holes);
  }

  /** How the section was described. */
  public Shape shape() {
    return shape;
  }

  /** The outer corners, anticlockwise. */
  public List<Point> outline() {
    return rings.get(0);
  }

  /** The corners of each hole, clockwise. */
  public List<List<Point>> holes() {
    return holes;
  }

  /** The lower left corner of the bounding box. */
  public Point lowerLeft() {
    return lowerLeft;
  }

  /** The upper right corner of the bounding box. */
  public Point upperRight() {
    return upperRight;
  }

  /** The overall width. */
  public double width() {
    return upperRight.y() - lowerLeft.y();
  }

  /** The overall height. */
  public double height() {
    return upperRight.z() - lowerLeft.z();
  }

  /** The gross area. */
  public double area() {
    return area;
  }

  /** The centroid of the gross area, about which all actions are taken. */
  public Point centroid() {
    return centroid;
  }

  /** The second moment of the gross area about the horizontal axis through the centroid. */
  public double secondMoment() {
    return secondMoment;
  }

  /** The concrete along the line just above level z, from left to right. */
  public List<Chord> chordsAt(double z) {
    List<Double> edges = new ArrayList<>();
    rings.forEach(ring -> edges.addAll(Rings.crossings(ring, z)));
    Collections.sort(edges);
    List<Chord> chords = new ArrayList<>();
    for (int i = 0; i + 1 < edges.size(); i += 2) {
      chords.add(new Chord(edges.get(i), edges.get(i + 1)));
    }
    return List.copyOf(chords);
  }

  /** The total width of concrete just above level z. */
  public double widthAt(double z) {
    double width = 0;
    for (Chord chord : chordsAt(z)) {
      width += chord.length();
    }
    return width;
  }

  /** The distance to the nearest face, a hole's too: positive in the concrete, negative outside. */
  public double depthInside(Point point) {
    if (shape == Shape.RECTANGLE) {
      double depth =
          Math.min(
              Math.min(point.y() - lowerLeft.y(), upperRight.y() - point.y()),
              Math.min(point.z() - lowerLeft.z(), upperRight.z() - point.z()));
      if (depth > 0) {
        return depth;
      }
    }
    double least = Double.POSITIVE_INFINITY;
    boolean inside = false;
    for (List<Point> ring : rings) {
      least = Math.min(least, Rings.distance(ring, point));
      inside ^= Rings.encloses(ring, point);
    }
    return inside ? least : -least;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Section section
        && shape == section.shape
        && rings.equals(section.rings);
  }

  @Override
  public int hashCode() {
    return Objects.hash(shape.name(), area, centroid);
  }

  @Override
  public String toString() {
    return shape.name().toLowerCase(Locale.ROOT)
        + " "
        + Quantity.format(width())
        + " × "
        + Dimension.LENGTH.of(height());
  }

  private static void requireValid(List<List<Point>> rings) {
    List<Point> outline = rings.get(0);
    Rings.requireSimple(outline, "the outline");
    for (int i = 1; i < rings.size(); i++) {
      List<Point> hole = rings.get(i);
      Rings.requireSimple(hole, "hole " + i);
      Require.that(
          Rings.encloses(outline, hole.get(0)) && !Rings.edgesMeet(outline, hole),
          "hole " + i + " must lie wholly inside the outline");
      for (int j = 1; j < i; j++) {
        List<Point> other = rings.get(j);
        Require.that(
            !Rings.edgesMeet(hole, other)
                && !Rings.encloses(hole, other.get(0))
                && !Rings.encloses(other, hole.get(0)),
            "holes " + j + " and " + i + " overlap; join them into one");
      }
    }
  }

  private static Section flanged(
      Shape shape, double web, double height, double flangeWidth, double flangeDepth, double left) {
    requireFlange(web, height, flangeWidth, flangeDepth);
    double neck = height - flangeDepth;
    return new Section(
        shape,
        points(
            left,
            0,
            left + web,
            0,
            left + web,
            neck,
            flangeWidth,
            neck,
            flangeWidth,
            height,
            0,
            height,
            0,
            neck,
            left,
            neck),
        List.of());
  }

  private static void requireSize(double width, double height) {
    Require.positive(width, "the width 'b'");
    Require.positive(height, "the height 'h'");
  }

  private static void requireFlange(double web, double height, double width, double depth) {
    requireSize(web, height);
    Require.that(width >= web, "a flange cannot be narrower than the web 'b'");
    Require.that(
        depth > 0 && depth < height, "a flange's depth must be between zero and the height 'h'");
  }

  private static List<Point> block(double left, double bottom, double right, double top) {
    return points(left, bottom, right, bottom, right, top, left, top);
  }

  private static List<Point> points(double... coordinates) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      points.add(new Point(coordinates[i], coordinates[i + 1]));
    }
    return points;
  }
}
