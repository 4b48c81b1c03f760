package org.duobar.cli;

import java.io.IOException;
import org.duobar.app.ServiceLookup;

/** A picocli command. */
interface Subcommand {
  /** Returns the exit status. */
  int run(ServiceLookup services) throws IOException;
}
