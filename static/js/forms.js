// The input form's fields: those that depend on another, searching a long list, and values from tables.
// rows.js, preview.js and importer.js use `form` and `announceChange`. Needs offline.js.
"use strict";

const form = document.querySelector("[data-input-form]");

function valueOf(name) {
  const control = form.elements.namedItem(name);
  if (control.type === "checkbox") return control.checked ? "true" : "";
  return control.value.trim();
}

function showWhatApplies() {
  for (const element of form.querySelectorAll("[data-when]")) {
    const [name, values] = element.dataset.when.split("=");
    const isIdle = form.elements.namedItem(name).closest("[data-when][hidden]");
    element.hidden = Boolean(isIdle) || !values.split("|").includes(valueOf(name));
  }
}

function announceChange() {
  form.dispatchEvent(new Event("input", { bubbles: true }));
}

// Shows the options that hold every word typed, whatever the case or the accents.
function connectSearch(box) {
  const select = box.nextElementSibling;
  const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const options = [...select.options];
  const show = () => {
    const words = plain(box.value).split(/\s+/).filter(Boolean);
    const chosen = select.value;
    const hasWords = (option) => words.every((word) => plain(option.text).includes(word));
    const fits = (option) => option.value === chosen || hasWords(option);
    select.replaceChildren(...options.filter(fits));
    select.value = chosen;
    select.size = words.length ? Math.min(Math.max(select.length, 2), 10) : 0;
  };
  box.addEventListener("input", (event) => {
    event.stopPropagation();
    show();
  });
  box.addEventListener("keydown", (event) => {
    if (!["Enter", "ArrowDown"].includes(event.key)) return;
    event.preventDefault();
    select.focus();
  });
}

// A choice from a table fills the fields that the table has values for; the server says which.
function connectPresets({ url, choices }) {
  let waiting = Promise.resolve();
  const fill = async (changed) => {
    const body = new FormData(form);
    body.set("changed", changed);
    const response = await fetch(url, { method: "POST", body });
    for (const [name, text] of Object.entries(await response.json())) {
      form.elements.namedItem(name).value = text;
    }
    announceChange();
  };
  for (const name of choices.split(" ")) {
    form.elements.namedItem(name).addEventListener("change", () => {
      waiting = waiting.then(() => fill(name)).catch(() => showOffline(true));
    });
  }
}

// A criterion is either given or switched off.
function connectCriteria() {
  for (const box of form.querySelectorAll("[data-switches-off]")) {
    const limit = form.elements.namedItem(box.dataset.switchesOff);
    let typed = limit.value;
    limit.addEventListener("input", () => {
      typed = limit.value;
      if (typed.trim()) box.checked = false;
    });
    box.addEventListener("input", () => (limit.value = box.checked ? "" : typed));
  }
}

// A link to a field may point into a folded section or row.
function revealLinkedField() {
  const field = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  if (!field) return;
  for (let fold = field.closest("details"); fold; fold = fold.parentElement.closest("details")) {
    fold.open = true;
  }
  field.scrollIntoView({ block: "center" });
  field.focus({ preventScroll: true });
}

if (form) {
  connectCriteria();
  showWhatApplies();
  form.addEventListener("input", showWhatApplies);
  form.querySelectorAll("[data-search]").forEach(connectSearch);
  document.querySelectorAll("[data-presets]").forEach((element) => connectPresets(element.dataset));
  revealLinkedField();
  window.addEventListener("hashchange", revealLinkedField);
  form.querySelector("[data-errors]")?.focus();
}
