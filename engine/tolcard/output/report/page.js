"use strict";
const chooser = document.querySelector("nav select");
const keysOf = (element) => element.dataset.for.split(" ");

function light() {
  document.body.classList.toggle("choosing", chooser.value !== "");
  for (const element of document.querySelectorAll("[data-for]")) {
    element.classList.toggle("lit", keysOf(element).includes(chooser.value));
  }
}

chooser.addEventListener("change", light);
document.addEventListener("click", (event) => {
  const element = event.target.closest("[data-for]");
  if (!element || event.target.closest("details") || String(getSelection())) return;
  // A spec may serve several requirements: each click goes on to the next, and then to none.
  const keys = keysOf(element);
  chooser.value = keys[keys.indexOf(chooser.value) + 1] ?? "";
  light();
});
light();
