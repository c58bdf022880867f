package altsym.batch;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * Says that some run took on more items from a file. The manifest lists the additions in the order
 * of their items, so an item keeps its number however the input grows.
 *
 * @param rows how many rows of the file are items, after this and the earlier additions
 * @param fingerprint of those rows; it is empty where {@link EarlyRun} has checked them instead
 * @param early whether the file is read with {@link EarlyRun#table}
 * @param fault why the file could not be read; the addition is then one item that says so
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
record Addition(String file, long rows, String fingerprint, boolean early, @Nullable String fault) {
  static Addition faulty(String file, String fault) {
    return new Addition(file, 0, "none", false, fault);
  }
}
