package altsym.runner.work;

/** Where the runner reports to the user. Notes may come from any thread. */
public interface Monitor {
  /** Says something once. */
  void note(String message);

  /**
   * Shows how far the job is. It is called several times a second.
   *
   * @param fraction the estimated share of the work that is done, from 0 to 1
   * @param status the count of items and the time remaining
   */
  void progress(double fraction, String status);

  /** Says that no more progress follows. */
  void done();
}
