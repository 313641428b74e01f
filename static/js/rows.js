// The input form's lists: adding and removing rows, and fields that name a row. Needs forms.js.
"use strict";

let nextKey = 100000;

function addRow(group) {
  const list = group.querySelector(".row-list");
  const row = group.querySelector("template").innerHTML.replaceAll(".__row__.", `.${nextKey++}.`);
  list.insertAdjacentHTML("beforeend", row.trim());
  return list.lastElementChild;
}

function handleRowButtons() {
  form.addEventListener("click", ({ target }) => {
    const group = target.closest("[data-rows]");
    if (target.matches("[data-add-row]")) {
      addRow(group).querySelector("select, input[type=text]").focus();
      announceChange();
    } else if (target.matches("[data-remove-row]")) {
      const list = target.closest(".row-list");
      target.closest(".row").remove();
      if (!list.children.length) list.replaceChildren();
      group.querySelector("[data-add-row]").focus();
      announceChange();
    }
  });
}

// A field that names a row offers the names now in the form, and follows when that row is renamed.
function connectLinks() {
  const namesIn = (list) => [...form.querySelectorAll(`[data-rows="${list}"] .row [name$=".name"]`)];
  let before = "";
  form.addEventListener("focusin", ({ target }) => {
    before = target.value;
    const names = target.dataset.links?.split(" ").flatMap(namesIn) ?? [];
    document.getElementById("row-names").replaceChildren(...names.map((input) => new Option(input.value)));
  });
  form.addEventListener("change", ({ target }) => {
    const list = target.closest("[data-rows]")?.dataset.rows;
    if (!target.name.endsWith(".name") || !before) return;
    if (namesIn(list).some((input) => input.value === before)) return;
    for (const link of form.querySelectorAll(`[data-links~="${list}"]`)) {
      if (link.value === before) link.value = target.value;
    }
    before = target.value;
    announceChange();
  });
}

// Not submit buttons, or Enter in a field would press the first of them.
function connectActions() {
  for (const button of form.querySelectorAll("[data-action]")) {
    button.addEventListener("click", () => {
      const attributes = { type: "hidden", name: "apply", value: button.dataset.action };
      form.append(Object.assign(document.createElement("input"), attributes));
      form.setAttribute("action", `#${button.closest(".section").querySelector("[data-rows]").id}`);
      form.requestSubmit();
    });
  }
}

if (form) {
  connectLinks();
  connectActions();
  handleRowButtons();
}
