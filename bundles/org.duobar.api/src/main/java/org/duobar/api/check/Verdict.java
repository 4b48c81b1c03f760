package org.duobar.api.check;

import java.util.Locale;

/** How one check ended. */
public enum Verdict {
  PASS,
  FAIL,
  /** The rule asks nothing of this member. */
  NOT_APPLICABLE,
  /** The rule may matter but could not be applied, so the member cannot pass. */
  NOT_CHECKED;

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** Its name in results, such as {@code not-checked}. */
  public String id() {
    return id;
  }
}
