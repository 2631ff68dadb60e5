package drave.files.sheet;

/** A cell that cannot be read as what its column holds. It spoils its row, not its file. */
public final class BadCell extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String field;
  private final String reason;
  private final String fix;

  public BadCell(String field, String reason, String fix) {
    super(reason, null, false, false);
    this.field = field;
    this.reason = reason;
    this.fix = fix;
  }

  public String field() {
    return field;
  }

  public String reason() {
    return reason;
  }

  public String fix() {
    return fix;
  }
}
