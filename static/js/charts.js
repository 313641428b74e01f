// Draws the Plotly charts.
"use strict";

const PLOT_OPTIONS = {
  responsive: true,
  displaylogo: false,
  showSendToCloud: false,
  modeBarButtons: [
    ["zoom2d", "pan2d", "resetScale2d", "toImage"]
  ],
};

// Drawing takes tens of milliseconds a figure, so each waits until it comes into view.
const whenInView = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting || !target.isConnected) continue;
      whenInView.unobserve(target);
      const { data, layout } = JSON.parse(target.nextElementSibling.textContent);
      Plotly.newPlot(target, data, layout, PLOT_OPTIONS);
    }
  }, { rootMargin: "3000px" },
);

function watchPlots(root) {
  root.querySelectorAll(".plot").forEach((plot) => whenInView.observe(plot));
}

document.fonts.ready.then(() => document.querySelectorAll(".card.result").forEach(watchPlots));
document.body.addEventListener("htmx:beforeSwap", ({ detail }) => {
  for (const plot of detail.target.querySelectorAll(".plot")) {
    whenInView.unobserve(plot);
    Plotly.purge(plot);
  }
});
document.body.addEventListener("htmx:afterSwap", ({ detail }) => watchPlots(detail.target));
