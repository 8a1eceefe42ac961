"use strict";
const form = document.querySelector("form");
const dimensions = [...form.querySelectorAll(".dimension")].map(group => ({
  group,
  box: group.querySelector("[type=checkbox]"),
  radios: [...group.querySelectorAll("[type=radio]")],
  // last is the option that checking the box again brings back.
  last: 0,
}));
const figures = [...document.querySelectorAll("figure")].map(element => ({
  element,
  options: element.dataset.options.split(" ").map(Number),
}));

function show() {
  const chosen = dimensions.map(d => d.radios.findIndex(radio => radio.checked));
  const agrees = figure => figure.options.every((option, i) => option < 0 || chosen[i] < 0 || option === chosen[i]);
  const shown = figures.filter(agrees);
  for (const figure of figures) figure.element.hidden = !shown.includes(figure);
  document.querySelector("main").classList.toggle("alone", shown.length === 1);
  dimensions.forEach((d, i) => {
    d.group.classList.toggle("decided", chosen[i] >= 0);
    d.group.classList.toggle("idle", shown.every(figure => figure.options[i] < 0));
  });
  const entries = dimensions.flatMap((d, i) => chosen[i] < 0 ? [] : [d.radios[chosen[i]].dataset.go]);
  document.querySelector("code").textContent = `chart.Select(choice.Decision{${entries.join(", ")}})`;
  document.querySelector("output").textContent = `${shown.length} of ${figures.length} variants`;
}

form.addEventListener("change", ({ target }) => {
  const d = dimensions.find(d => d.group.contains(target));
  if (target !== d.box) {
    d.last = d.radios.indexOf(target);
    d.box.checked = true;
  }
  d.radios[d.last].checked = d.box.checked;
  show();
});
show();
