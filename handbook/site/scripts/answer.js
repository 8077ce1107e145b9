/* global READING */
/* exported readAnswer */
// An answer as people type it. The twin of handbook/exercises/typed.py, whose tables it is given.

class Unreadable extends Error {
  constructor(kind, ...words) {
    super(READING.MESSAGES[kind].replace(/\{(\d)\}/g, (_, k) => words[k]));
  }
}

function plainText(text) {
  for (const [old, plain] of Object.entries(READING.SPELLINGS)) text = text.replaceAll(old, plain);
  return text.normalize("NFKC").trim().split(/\s+/).join(" ");
}

function numberOf(digits) {
  if (new RegExp(READING.PATTERNS.doubtful).test(digits)) {
    throw new Unreadable("doubtful", digits, digits.replace(",", "."), digits.replace(",", ""));
  }
  const [mantissa, exponent = 0] = digits.toLowerCase().split("e");
  const mark = mantissa.match(/[.,](?=[^.,]*$)/)?.[0];
  const parts = mantissa.split(mark);
  const [whole, fraction = ""] = parts.length === 2 ? parts : [mantissa];
  if (!/^(\d*|\d{1,3}([.,' ])\d{3}(\2\d{3})*)$/.test(whole)) return NaN;
  return Number(`${whole.replace(/[.,' ]/g, "")}.${fraction}e${exponent}`);
}

function arithmetic(text) {
  const pattern = new RegExp(`(${READING.PATTERNS.number})|\\S`, "g");
  const tokens = [...text.replaceAll("x", "*").matchAll(pattern)].map(([token, digits]) =>
    digits ? numberOf(digits) : token,
  );
  if (tokens[0] === "+") tokens.shift();
  const take = (...signs) => signs.includes(tokens[0]) && tokens.shift();
  function power() {
    if (take("-")) return -power();
    let base = tokens.shift();
    if (base === "(") {
      base = sum();
      if (!take(")")) return NaN;
    }
    if (typeof base !== "number") return NaN;
    return take("^") ? base ** power() : base;
  }
  function product() {
    let value = power();
    for (let sign; (sign = take("*", "/"));)
      value = sign === "*" ? value * power() : value / (power() || NaN);
    return value;
  }
  function sum() {
    let value = product();
    for (let sign; (sign = take("+", "-"));) value += sign === "+" ? product() : -product();
    return value;
  }
  const value = sum();
  return tokens.length ? NaN : value;
}

function measureOf(label) {
  let size = 1;
  let powers = [0, 0, 0, 0, 0, 0];
  (label ? label.toLowerCase().split("/") : []).forEach((group, place) => {
    for (const word of group.replace(/^[*. ()]+|[*. ()]+$/g, "").split(/(?:[*. ()]|-(?=[a-z]))+/)) {
      const [, name, digits = 1] = word.match(READING.PATTERNS.factor) ?? [];
      if (!Object.hasOwn(READING.UNITS, name)) throw new Unreadable("unknown", label);
      const power = Number(digits) * (place ? -1 : 1);
      size *= READING.UNITS[name][0] ** power;
      powers = powers.map((sum, k) => sum + power * READING.UNITS[name][1][k]);
    }
  });
  return [size, powers.join()];
}

function readAnswer(text, unit, form) {
  const isFair = text.length <= READING.LONGEST && !text.match(READING.PATTERNS.misread);
  const found = isFair && plainText(text).match(READING.PATTERNS.parts);
  const [, sum = "", label = ""] = found || [];
  const value = arithmetic(label ? sum.replace(/[* ]+$/, "") : sum);
  if (!Number.isFinite(value)) throw new Unreadable("unreadable");
  if (!label) return value;
  const [[size, powers], [wanted, itsPowers]] = [measureOf(label), measureOf(plainText(unit))];
  if (powers !== itsPowers) throw new Unreadable("unlike", label, form);
  return (value * size) / wanted;
}
