package altsym.report;

import java.util.List;

/** What a run shows, the main sentence first, and whether all is as it should be. */
record Conclusion(boolean good, List<String> sentences) {}
