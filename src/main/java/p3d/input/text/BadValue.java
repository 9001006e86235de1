package p3d.input.text;

/** A value that cannot be read. The message continues a sentence that begins with the value. */
public final class BadValue extends Exception {
  private static final long serialVersionUID = 1L;

  public BadValue(String cause) {
    super(cause, null, false, false);
  }
}
