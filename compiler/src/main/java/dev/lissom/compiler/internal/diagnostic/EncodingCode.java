package dev.lissom.compiler.internal.diagnostic;

import static dev.lissom.compiler.internal.diagnostic.Wording.error;

/** Faults in the bytes of a file. */
public enum EncodingCode implements Code {
  ENCODING_INVALID(error("This is not valid %1: %2", "Save the file as UTF-8.")),
  ENCODING_UNSUPPORTED(error("The file is in %1, which is not supported", "Save it as UTF-8."));

  private final Wording wording;

  EncodingCode(Wording wording) {
    this.wording = wording;
  }

  @Override
  public Wording wording() {
    return wording;
  }
}
