// Moves the smoke layer and the flame in a cross-section with its slider.
"use strict";

function connectSlider(section) {
  const slider = section.querySelector("input[type=range]");
  const frames = JSON.parse(slider.nextElementSibling.textContent);
  const peak = frames.hrr.reduce((most, hrr) => Math.max(most, hrr), 1);
  const show = () => {
    const row = slider.valueAsNumber;
    for (const output of section.querySelectorAll("[data-now]")) {
      const decimals = ["minutes", "height"].includes(output.dataset.now) ? 1 : 0;
      output.textContent = frames[output.dataset.now][row].toFixed(decimals).replace(".", frames.mark);
    }
    slider.setAttribute("aria-valuetext", `${frames.minutes[row]} min`);
    const smokeDepth = Math.max(frames.room - frames.scale * frames.height[row], 0);
    section.querySelector("[data-smoke]").setAttribute("height", smokeDepth);
    const flameScale = (frames.hrr[row] / peak) ** 0.4;
    section.querySelector("[data-flame]").setAttribute("transform", `scale(${flameScale})`);
  };
  slider.addEventListener("input", show);
  show();
}

function connectSliders(root) {
  root.querySelectorAll(".cross-section").forEach(connectSlider);
}

document.fonts.ready.then(() => document.querySelectorAll(".card.result").forEach(connectSliders));
document.body.addEventListener("htmx:afterSwap", ({ detail }) => connectSliders(detail.target));
