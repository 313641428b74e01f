// Puts what the live preview says about rows and empty fields into the input form. Needs forms.js.
"use strict";

function placeRowNotes() {
  for (const group of form.querySelectorAll("[data-rows]")) {
    const notes = document.querySelector(`[data-notes-for="${group.dataset.rows}"]`)?.content.children ?? [];
    group.querySelectorAll(".row-note").forEach((place, index) => {
      place.innerHTML = notes[index]?.outerHTML ?? "";
    });
  }
}

// Shows in each empty field what the server takes for it.
function placePlaceholders() {
  const taken = JSON.parse(document.getElementById("placeholders")?.textContent ?? "{}");
  for (const [name, text] of Object.entries(taken)) {
    const control = form.elements.namedItem(name);
    if (control.options) control.options[0].text = text;
    else control.placeholder = text;
  }
}

if (form) {
  document.body.addEventListener("htmx:afterSwap", placeRowNotes);
  document.body.addEventListener("htmx:afterSwap", placePlaceholders);
}
