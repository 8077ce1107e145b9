/* exported Scorer */
// Sphinx's own weights, but chapters come first and the API last.
var Scorer = {
  score: ([page, , , , score]) => {
    if (page.startsWith("notebooks/")) return score + 1000;
    return page.startsWith("api/") ? score : score + 100;
  },
  objNameMatch: 11,
  objPartialMatch: 6,
  objPrio: { 0: 15, 1: 5, 2: -5 },
  objPrioDefault: 0,
  title: 15,
  partialTitle: 7,
  term: 5,
  partialTerm: 2,
};
