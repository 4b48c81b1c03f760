package org.duobar.api.check;

import java.util.Locale;

/** What a check guards. */
public enum CheckGroup {
  STRENGTH,
  SERVICE,
  DETAILING;

  /** The group of one of Duobar's own ids. Any other id is taken to guard strength. */
  public static CheckGroup of(String check) {
    return switch (check) {
      case "cracking-moment",
          "crack-control",
          "crack-width",
          "deflection",
          "short-term-deflection",
          "steel-stress",
          "concrete-stress",
          "sustained-stress" ->
          SERVICE;
      case "ductility",
          "minimum-reinforcement",
          "maximum-reinforcement",
          "minimum-stirrups",
          "stirrup-spacing",
          "skin-bars",
          "cover",
          "bar-spacing" ->
          DETAILING;
      default -> STRENGTH;
    };
  }

  private final String id = name().toLowerCase(Locale.ROOT);

  /** Its name in results. */
  public String id() {
    return id;
  }
}
