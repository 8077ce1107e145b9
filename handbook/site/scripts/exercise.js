/* global makeForm, readAnswer, Unreadable, MathJax */
/* exported startExercise */
// An exercise that judges answers as the notebooks do, for a few sets of numbers.

function startExercise(root, about) {
  const [question, box, details] = root.children;
  const solution = details.querySelector(".handbook-solution");
  let number = 0;
  let wrong = new Set();

  function verdict(text) {
    const { answer, targets, help } = about.variants[number];
    const value = readAnswer(text, about.unit, about.form, { near: answer, strip: about.strip });
    const isNear = ([target, reach]) => Math.abs(value - target) <= reach;
    const rank = targets.findIndex(([, places]) => places.some(isNear));
    if (rank === 0) return `✓ ${targets[0][0]}`;
    const tries = Math.min(wrong.add(text.trim()).size, help.length);
    if (tries === help.length) details.open = true;
    return `✗ ${targets[rank]?.[0] ?? about.otherwise}\n${help[tries - 1]}`.trim();
  }

  const form = makeForm(box, {
    unit: about.unit,
    check(text) {
      try {
        form.tell(verdict(text));
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        form.tell(`? ${error.message}`);
      }
    },
    renew() {
      number = (number + 1) % about.variants.length;
      wrong = new Set();
      question.innerHTML = about.variants[number].question;
      solution.innerHTML = about.variants[number].solution;
      details.open = false;
      form.tell(number ? "" : "Back to the book's own numbers.");
      root.classList.add("tex2jax_process");
      if (window.MathJax?.typesetPromise) MathJax.typesetPromise([root]);
    },
  });
}
