// Shows what the server makes of a spreadsheet, and puts that in the form. Needs forms.js and rows.js.
"use strict";

function useImport(form, { field, text, rows }) {
  if (!rows) {
    form.elements.namedItem(field).value = text;
  } else {
    const group = form.querySelector(`[data-rows="${field}"]`);
    for (const texts of rows) {
      for (const control of addRow(group).querySelectorAll("[name]")) {
        const value = texts[control.name.split(".").pop()] ?? "";
        if (control.type === "checkbox") control.checked = Boolean(value);
        else control.value = value;
      }
    }
  }
  announceChange();
}

function connectImporter(importer) {
  const form = importer.closest("form");
  const preview = importer.querySelector("[data-preview]");
  // The server keeps nothing, so the file goes to it again with every choice.
  let file = null;
  let choices = new Map();
  let latest = 0;

  async function showPreview() {
    const request = ++latest;
    if (!file) return;
    const body = new FormData();
    body.set("csrfmiddlewaretoken", form.elements.csrfmiddlewaretoken.value);
    body.set("file", file);
    for (const [name, { value }] of choices) body.set(name, value);
    const options = { method: "POST", body, redirect: "error" };
    const response = await fetch(importer.dataset.importer, options).catch(() => null);
    const html = response?.ok ? await response.text() : "";
    if (request !== latest) return;
    const focused = preview.contains(document.activeElement) ? document.activeElement.id : "";
    preview.innerHTML = html;
    if (focused) document.getElementById(focused)?.focus();
    showOffline(!html);
  }

  function start(source) {
    file = source;
    choices = new Map();
    preview.replaceChildren();
    showPreview();
  }

  // What was chosen later, such as the unit of another column, lapses.
  function choose({ name, value, dataset }) {
    const step = Number(dataset.step);
    choices = new Map([...choices].filter(([, earlier]) => earlier.step <= step));
    choices.set(name, { value, step });
    // Until the answer comes, the button would still use the curve of the former choice.
    preview.querySelector("[data-use]")?.setAttribute("disabled", "");
    showPreview();
  }

  importer.addEventListener("input", (event) => {
    event.stopPropagation();
    const { target } = event;
    if (target.type === "radio") choose(target);
    else start(target.value ? (target.files?.[0] ?? new Blob([target.value])) : null);
  });
  importer.addEventListener("change", (event) => event.stopPropagation());
  importer.addEventListener("click", ({ target }) => {
    if (!target.matches("[data-use]")) return;
    useImport(form, JSON.parse(target.nextElementSibling.textContent));
    start(null);
    importer.querySelectorAll("input, textarea").forEach((control) => (control.value = ""));
    importer.open = false;
    importer.querySelector("summary").focus();
  });
}

document.querySelectorAll("[data-importer]").forEach(connectImporter);
