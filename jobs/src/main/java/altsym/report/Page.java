package altsym.report;

/** The part of a report that belongs to one job. */
interface Page {
  String title();

  Conclusion conclusion();

  /** Adds the charts and tables, under headings of level 2. */
  void body(Html html);
}
