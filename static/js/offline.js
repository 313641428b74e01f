// Shows a banner while the server does not answer.
"use strict";

const showOffline = (isOffline) => (document.getElementById("offline").hidden = !isOffline);
for (const name of ["htmx:sendError", "htmx:responseError"]) {
  document.body.addEventListener(name, () => {
    showOffline(true);
    // Curves for an earlier input must not pass for those of the present one.
    document.querySelector(".live")?.replaceChildren(document.getElementById("offline").textContent);
  });
}
document.body.addEventListener("htmx:afterSwap", () => showOffline(false));
