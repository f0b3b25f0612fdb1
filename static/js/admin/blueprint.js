// The running total of a saved blueprint's rows.
import { count } from "./picker-rows.js";

const total = document.getElementById("blueprint-total");

function show() {
  const rows = [...document.querySelectorAll("#sections-group tr.form-row")];
  const kept = rows.filter((row) => !row.querySelector("[name$=-DELETE]:checked"));
  const items = kept.reduce((sum, row) => sum + (Number(row.querySelector("[name$=-items]").value) || 0), 0);
  const minutes = Number(document.getElementById("id_minutes").value);
  const pace = items > 0 && minutes > 0 ? `, at ${(minutes / items).toFixed(1)} minutes each` : "";
  total.textContent = `Total: ${count(items, "item")}${pace}.`;
}

if (total) {
  for (const event of ["input", "formset:removed"]) document.addEventListener(event, show);
  show();
}
