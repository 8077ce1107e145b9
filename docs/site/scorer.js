/* global Stemmer, splitQuery */
/* exported Scorer */
// Sphinx's own weights, but chapters come first and the API last.
var Scorer = {
  score: ([page, , , , score]) => {
    if (page.startsWith("notebooks/")) return score + 1000 + Scorer.dwelling(page);
    return page.startsWith("api/") ? score : score + 100;
  },
  // Up to 10 for a chapter that keeps coming back to the words: less than a heading is worth.
  dwelling(page) {
    const query = document.activeElement?.value || new URLSearchParams(location.search).get("q");
    const counts = new Map(Object.entries(Scorer.mentions[page] ?? {}));
    const stems = splitQuery(query ?? "").map((word) => new Stemmer().stemWord(word.toLowerCase()));
    const least = Math.min(...stems.map((stem) => counts.get(stem) ?? 1), 1000);
    return (10 * least) / (least + 10);
  },
  mentions: {}, // by page and stem, filled in by conf.py
  objNameMatch: 11,
  objPartialMatch: 6,
  objPrio: { 0: 15, 1: 5, 2: -5 },
  objPrioDefault: 0,
  title: 15,
  partialTitle: 7,
  term: 5,
  partialTerm: 2,
};
