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
  const [mantissa, exponent = 0] = digits.toLowerCase().split("e");
  const mark = mantissa.match(/[.,](?=[^.,]*$)/)?.[0];
  const parts = mantissa.split(mark);
  const [whole, fraction = ""] = parts.length === 2 ? parts : [mantissa];
  if (!/^(\d*|\d{1,3}([.,' ])\d{3}(\2\d{3})*)$/.test(whole)) return NaN;
  const decimals = /^(\d{3} )+\d{1,3}$/.test(fraction) ? fraction.replaceAll(" ", "") : fraction;
  return Number(`${whole.replace(/[.,' ]/g, "")}.${decimals}e${exponent}`);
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

function evaluated(sum) {
  const dot = sum.match(READING.PATTERNS.dot);
  if (dot) throw new Unreadable("dot", ...dot);
  const [digits] = sum.match(READING.PATTERNS.doubtful) ?? [];
  if (digits) {
    throw new Unreadable("doubtful", digits, digits.replace(",", "."), digits.replace(",", ""));
  }
  const value = arithmetic(sum);
  if (!Number.isFinite(value)) throw new Unreadable("unreadable");
  return value;
}

function measureOf(label, without) {
  let words = label.toLowerCase();
  for (const [pattern, plain] of Object.entries(READING.REWORDINGS)) {
    words = words.replace(new RegExp(pattern, "g"), plain);
  }
  words = words.replace(new RegExp(`${without}$`), "");
  let size = 1;
  let powers = [0, 0, 0, 0, 0, 0];
  (label ? words.split("/") : []).forEach((group, place) => {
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

function conversion(label, unit, form, strip) {
  if (!label) return 1;
  for (const ending of strip ? ["", "/m"] : [""]) {
    const [size, powers] = measureOf(label, ending);
    const [wanted, itsPowers] = measureOf(plainText(unit), ending);
    if (powers === itsPowers) return size / wanted;
  }
  throw new Unreadable("unlike", label, form);
}

function readAnswer(text, unit, form, { near = 0, strip = false } = {}) {
  const isFair = text.length <= READING.LONGEST && !text.match(READING.PATTERNS.misread);
  const found = isFair && plainText(text).match(READING.PATTERNS.parts);
  const [, written = "", label = ""] = found || [];
  const sum = (label ? written.replace(/[* ]+$/, "") : written).trim();
  if (sum.match(READING.PATTERNS.doubtful)?.[0] === sum) {
    const value = Number(sum.replace(",", "")) * conversion(label, unit, form, strip);
    const ratio = Math.abs(value / near);
    if (ratio > 0.1 && ratio < 10) return value;
  }
  return evaluated(sum) * conversion(label, unit, form, strip);
}
