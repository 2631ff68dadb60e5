package drave.web.board;

import java.util.List;

/** Some of a long list: {@code items} start at {@code offset}, out of {@code total}. */
public record Paged<T>(int total, int offset, int limit, List<T> items) {
  public static <T> Paged<T> of(List<T> all, int offset, int limit) {
    return new Paged<>(all.size(), offset, limit, all.stream().skip(offset).limit(limit).toList());
  }
}
