package drave.season;

import java.time.LocalDate;
import java.util.List;

/** Calendar days, both ends included. Empty when the last comes before the first. */
public record Days(LocalDate first, LocalDate last) {
  public static Days of(LocalDate first, int length) {
    return new Days(first, first.plusDays(length - 1L));
  }

  public int length() {
    return overlap(this);
  }

  /** The day after the last. */
  public LocalDate end() {
    return last.plusDays(1);
  }

  public boolean contains(LocalDate day) {
    return !day.isBefore(first) && !day.isAfter(last);
  }

  public boolean covers(Days other) {
    return contains(other.first) && contains(other.last);
  }

  /** How many days the two share. */
  public int overlap(Days other) {
    long from = Math.max(first.toEpochDay(), other.first.toEpochDay());
    long to = Math.min(last.toEpochDay(), other.last.toEpochDay());
    return (int) Math.max(0, to - from + 1);
  }

  public Days later(int days) {
    return days == 0 ? this : new Days(first.plusDays(days), last.plusDays(days));
  }

  /** The day itself if it is one of these, else the nearest end. */
  public LocalDate clamp(LocalDate day) {
    return day.isBefore(first) ? first : day.isAfter(last) ? last : day;
  }

  public List<LocalDate> each() {
    return length() == 0 ? List.of() : first.datesUntil(end()).toList();
  }

  @Override
  public String toString() {
    return first.equals(last) ? first.toString() : first + " to " + last;
  }
}
