package drave.wording;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * A language that Drave writes in. Numbers are formatted here rather than by locale, which reads
 * the same on every JDK and spares a cold start the loading of locale data.
 */
public enum Language {
  EN(',', '.'),
  FR('\u00a0', ',');

  private final char thousands;
  private final char decimalMark;

  Language(char thousands, char decimalMark) {
    this.thousands = thousands;
    this.decimalMark = decimalMark;
  }

  /** "en" or "fr". */
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whole from 100 up; below, with up to two decimals. */
  public String number(double value) {
    return write(round(value, Math.abs(value) >= 100 ? 0 : 2).stripTrailingZeros());
  }

  public String number(double value, int decimals) {
    return write(round(value, decimals));
  }

  /** A share of 1, as a percentage. */
  public String percent(double share, int decimals) {
    return number(100 * share, decimals) + (this == FR ? "\u00a0%" : "%");
  }

  /** With cents only where they matter. */
  public String money(double value, String currency) {
    String amount = number(value, Math.abs(value) >= 1000 || value == 0 ? 0 : 2);
    boolean dollars = currency.equals("CAD") || currency.equals("USD");
    if (dollars && this == EN) {
      return amount.startsWith("-") ? "-$" + amount.substring(1) : "$" + amount;
    }
    return amount + (this == FR ? "\u00a0" : " ") + (dollars ? "$" : currency);
  }

  private static BigDecimal round(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }

  private String write(BigDecimal number) {
    String plain = number.toPlainString();
    int whole = plain.indexOf('.') < 0 ? plain.length() : plain.indexOf('.');
    StringBuilder text = new StringBuilder(plain.replace('.', decimalMark));
    for (int at = whole - 3; at > (number.signum() < 0 ? 1 : 0); at -= 3) {
      text.insert(at, thousands);
    }
    return text.toString();
  }
}
