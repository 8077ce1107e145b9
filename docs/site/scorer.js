/* global Stemmer, stopwords, PASSAGES */
/* exported Scorer */
// Sphinx finds the pages that hold the words. This opens each at its best passage, quotes that,
// and ranks the page by it.

const EXTRACT = { before: 12, length: 40 }; // words

// As `Language.split` in search.py made the index.
function wordsOf(text) {
  const words = unaccented(text).match(/[\p{L}\p{N}_]+/gu) ?? [];
  return words.map((word) => word.replace(/^\d+$/, "no$&"));
}

function unaccented(text) {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

window.splitQuery = (query) => wordsOf(unaccented(query));

const knownStems = new Map();
function stemsOf(words) {
  const stem = (word) =>
    knownStems.get(word) ?? knownStems.set(word, new Stemmer().stemWord(word)).get(word);
  return words.filter((word) => !stopwords.has(word)).map(stem);
}

function holdsPhrase(stems, wanted) {
  return ` ${stems.join(" ")} `.includes(` ${wanted.join(" ")} `);
}

// Up to 10 for having the words, 20 more for the phrase, and most for being named by it.
function worth([, text, names, kind], wanted) {
  const stems = stemsOf(wordsOf(text));
  const share = wanted.filter((stem) => stems.includes(stem)).length / wanted.length;
  if (!holdsPhrase(stems, wanted)) return 10 * share;
  const fits = names
    .map((name) => stemsOf(wordsOf(name)))
    .map((name) => (holdsPhrase(name, wanted) ? 1 + wanted.length / name.length : 0));
  return (kind === "prose" ? 31 : 30) + Math.max(0, ...fits) * (kind === "heading" ? 20 : 10);
}

function extract(text, wanted) {
  const words = text.split(" ");
  const rarest = wanted.find((stem) => /\d/.test(stem)) ?? wanted[0];
  const hit = words.findIndex((word) => stemsOf(wordsOf(word)).includes(rarest));
  const from = Math.max(0, Math.min(hit - EXTRACT.before, words.length - EXTRACT.length));
  const to = from + EXTRACT.length;
  return `${from ? "… " : ""}${words.slice(from, to).join(" ")}${to < words.length ? " …" : ""}`;
}

var Scorer = {
  score(result) {
    const [page, , , , score, , kind] = result;
    const passages = PASSAGES[page];
    const query = new URLSearchParams(location.search).get("q") ?? "";
    const wanted = stemsOf(window.splitQuery(query));
    if (kind === "object" || !passages?.length || !wanted.length) return score;

    const worths = passages.map((passage) => worth(passage, wanted));
    const best = worths.indexOf(Math.max(...worths));
    const isHeading = ([, , , kind]) => kind === "heading";
    const section = passages.slice(0, best + 1).findLast(isHeading) ?? passages[0];
    const quoted = (isHeading(passages[best]) && passages[best + 1]) || passages[best];
    result[1] = [...new Set([passages[0], section])].map(([, text]) => text).join(" > ");
    result[2] = `#${passages[best][0]}`;
    result[3] = extract(quoted[1], wanted);

    // Chapters come before the manual and the API, and first those that dwell on the phrase.
    const mentions = worths.filter((each) => each >= 30).length;
    const isChapter = page.startsWith("notebooks/") && worths[best] >= 10;
    return worths[best] + (isChapter ? 40 : 0) + (25 * mentions) / (mentions + 10);
  },
  // Sphinx's own weights.
  objNameMatch: 11,
  objPartialMatch: 6,
  objPrio: { 0: 15, 1: 5, 2: -5 },
  objPrioDefault: 0,
  title: 15,
  partialTitle: 7,
  term: 5,
  partialTerm: 2,
};
