package dev.lissom.cli;

import dev.lissom.build.internal.settings.SettingsException;
import java.io.IOException;

/** What every command has: a run and an exit status. Either parser fills the fields. */
abstract class Subcommand extends WithHelp {
  static final int SUCCESS = 0;
  static final int FAULTS = 1;
  static final int WRONG_CALL = 2;

  abstract int run(Host host)
      throws WrongCall, SettingsException, IOException, InterruptedException;

  /** Runs the command, and turns whatever goes wrong into a message and a status. */
  final int execute(Host host) {
    Channel err = host.err();
    try {
      return run(host);
    } catch (WrongCall e) {
      err.print("lissom: " + e.getMessage() + "\n");
      return WRONG_CALL;
    } catch (SettingsException e) {
      err.print(e.render(err.hasColor));
      return WRONG_CALL;
    } catch (IOException e) {
      err.print("lissom: Input or output failed: " + e.getMessage() + "\n");
      return FAULTS;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return FAULTS;
    } catch (RuntimeException | OutOfMemoryError e) {
      err.print(Faults.unexpected(e, null).render(null, err.hasColor));
      return FAULTS;
    }
  }

  /** Takes a flag for {@link QuickParser}; false if it is not one of this command's. */
  boolean take(String flag, QuickParser parser) {
    return false;
  }

  boolean takePath(String path) {
    return false;
  }

  /** Whether everything that is required has been taken. */
  boolean isComplete() {
    return true;
  }
}
