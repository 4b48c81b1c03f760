package org.duobar.api.check;

import java.util.Locale;

/** Whose rule a check applies. */
public enum Basis {
  /** The code's own. */
  CODE,
  /** Duobar's stated generalisation of a code to a case that it does not cover. */
  EXTENSION,
  /** A paper's. */
  RESEARCH;

  private final String id = name().toLowerCase(Locale.ROOT);

  /** Its name in results. */
  public String id() {
    return id;
  }
}
