// A list's grid: only the cells that each row's kind needs, rows that grow, and paste from Excel.
"use strict";

const folded = (text) => text.toLowerCase().replace(/\(.*?\)|\[.*?\]|[^\p{L}\p{N}]/gu, "");
const controlIn = (cell) => cell?.querySelector("select, textarea, input:not([type=checkbox])");
const isFilled = (cell) => Boolean(controlIn(cell)?.value || cell.querySelector("input:checked, [data-filled]"));

class Grid {
  constructor(element) {
    this.element = element;
    this.body = element.querySelector("tbody");
    this.byKind = JSON.parse(element.dataset.columns);
    this.more = element.querySelector("[data-more]");
    const last = this.body.lastElementChild;
    this.blank = last && "new" in last.dataset && !this.cellsOf(last).some(isFilled) && last.cloneNode(true);
    element.addEventListener("input", ({ target }) => this.changed(target));
    this.body.addEventListener("paste", (event) => this.paste(event));
    this.body.addEventListener("keydown", (event) => this.move(event));
    this.show();
    this.offerSideways(element.querySelector(".sideways"), element.querySelector(".scroll"));
  }

  // The scroll bar is at the foot of a long list, where it is easily missed.
  offerSideways(buttons, frame) {
    if (!buttons) return;
    const [back, on] = buttons.children;
    const update = () => {
      buttons.hidden = frame.scrollWidth <= frame.clientWidth + 1;
      back.disabled = frame.scrollLeft < 1;
      on.disabled = frame.scrollLeft + frame.clientWidth >= frame.scrollWidth - 1;
    };
    buttons.addEventListener("click", ({ target }) => frame.scrollBy((0.7 * frame.clientWidth * target.dataset.step) || 0, 0));
    frame.addEventListener("scroll", update);
    const sizes = new ResizeObserver(update);
    for (const one of [frame, frame.firstElementChild]) sizes.observe(one);
  }

  cellsOf(row) {
    return [...row.querySelectorAll("[data-column]")];
  }

  cellOf(row, column) {
    return row?.querySelector(`[data-column="${column}"]`);
  }

  changed(target) {
    if (this.blank && this.body.lastElementChild.contains(target)) this.addRow();
    if (!target.matches("input:not([type]), textarea")) this.show();
  }

  show() {
    const filledExamples = [...this.element.querySelectorAll(".example td")].filter((td) => td.textContent);
    const hasKinds = [...this.body.rows].some((row) => this.kindOf(row));
    const shown = new Set(hasKinds || !this.element.dataset.kind ? [] : filledExamples.map((td) => td.dataset.column));
    const offered = new Set();
    for (const row of this.body.rows) {
      const [usual, more] = this.byKind[this.kindOf(row)] ?? this.byKind[""];
      for (const cell of this.cellsOf(row).filter((one) => one.firstElementChild)) {
        const name = cell.dataset.column;
        const isUsual = usual.includes(name) || cell.matches(".missing") || isFilled(cell);
        if (isUsual) shown.add(name);
        else if (more.includes(name)) offered.add(name);
        cell.classList.toggle("idle", !isUsual && !more.includes(name));
      }
    }
    if (this.more) this.more.parentElement.hidden = [...offered].every((name) => shown.has(name));
    for (const cell of this.element.querySelectorAll("[data-column]")) {
      const name = cell.dataset.column;
      cell.hidden = !(shown.has(name) || (this.more?.checked && offered.has(name)));
    }
  }

  kindOf(row) {
    return controlIn(this.cellOf(row, this.element.dataset.kind))?.value ?? "";
  }

  addRow() {
    const row = this.blank.cloneNode(true);
    const old = row.dataset.address;
    const number = Number(this.body.lastElementChild.dataset.address.match(/\d+$/)) + 1;
    row.dataset.address = old.replace(/\d+$/, number);
    for (const one of row.querySelectorAll("*")) {
      for (const key of ["name", "id", "list"].filter((key) => one.hasAttribute(key))) {
        one.setAttribute(key, one.getAttribute(key).replace(`${old}.`, `${row.dataset.address}.`));
      }
      const label = one.getAttribute("aria-label");
      if (label) one.setAttribute("aria-label", label.replace(/\d+(?=\D*$)/, number + 1));
    }
    this.body.append(row);
    this.show();
    return row;
  }

  // Enter goes down the column, as in Excel.
  move(event) {
    const cell = event.target.closest("td");
    if (event.key !== "Enter" || !event.target.matches("input:not([type])")) return;
    const below = controlIn(this.cellOf(cell.parentElement.nextElementSibling, cell.dataset.column));
    if (!below) return;
    event.preventDefault();
    below.focus();
  }

  paste(event) {
    const start = (document.activeElement ?? event.target).closest("tbody td");
    const text = event.clipboardData.getData("text/plain").replace(/\r\n?/g, "\n").replace(/\n+$/, "");
    const isOneValue = !/[\t\n]/.test(text) && !document.activeElement.matches("select");
    if (!start || isOneValue || document.activeElement.matches("textarea")) return;
    event.preventDefault();
    const lines = text.split("\n").map((line) => line.split("\t"));
    const whole = this.element.querySelector(".paste textarea");
    if (whole && lines.length > 1 && lines.slice(0, 3).some((line) => this.isHeading(line))) {
      // The server reads a table with headings as it reads a file: in any order and any units.
      whole.value = text;
      this.element.querySelector(".paste [type=checkbox]").checked = true;
      whole.form.requestSubmit();
      return;
    }
    this.fill(start, lines);
  }

  isHeading(line) {
    const names = [...this.element.querySelectorAll("[data-names]")].flatMap((th) => JSON.parse(th.dataset.names));
    const known = new Set(names.map(folded));
    const filled = line.filter((text) => text.trim());
    const hasFigure = filled.some((text) => /^[-+\d.,\s]+$/.test(text));
    return !hasFigure && filled.filter((text) => known.has(folded(text))).length >= Math.min(2, filled.length || 2);
  }

  // Cells without headings go where they are put. What does not fit is not dropped unseen.
  fill(start, lines) {
    const visible = this.cellsOf(start.parentElement).filter((cell) => !cell.hidden);
    const columns = visible.slice(visible.indexOf(start)).map((cell) => cell.dataset.column);
    const rowsLeft = this.blank ? Infinity : this.body.rows.length - start.parentElement.sectionRowIndex;
    const notice = this.element.querySelector(".misfit");
    const rows = [...this.body.rows].slice(start.parentElement.sectionRowIndex);
    const fits = (value, row, n) => !value.trim() || controlIn(this.cellOf(row ?? this.blank, columns[n]));
    notice.hidden = lines.length <= rowsLeft && lines.every((line, r) => line.every((v, n) => fits(v, rows[r], n)));
    if (!notice.hidden) return;
    lines.forEach((line, r) => {
      const row = rows[r] ?? this.body.lastElementChild;
      line.forEach((value, n) => put(this.cellOf(row, columns[n]), value.trim()));
      if (this.blank && row === this.body.lastElementChild) this.addRow();
    });
    this.show();
    controlIn(start).dispatchEvent(new Event("input", { bubbles: true }));
  }
}

// A word that is not among the choices is kept, for the server to read or to refuse.
function put(cell, text) {
  const control = controlIn(cell);
  if (!control) return;
  if (control.matches("select")) {
    const option = [...control.options].find((one) => [one.value, one.text].some((word) => word.toLowerCase() === text.toLowerCase()));
    (option ?? control.appendChild(new Option(text))).selected = true;
    return;
  }
  control.value = text;
  for (const box of cell.querySelectorAll("input:checked")) box.checked = false;
  if (control.type === "hidden") cell.querySelector("summary").textContent = text;
}

for (const element of document.querySelectorAll(".grid[data-columns]")) new Grid(element);

for (const form of document.querySelectorAll("form[data-saved-on-leaving]")) {
  form.addEventListener("click", ({ target }) => {
    if (!target.dataset.fill) return;
    const control = controlIn(target.parentElement);
    control.value = target.dataset.fill;
    control.dispatchEvent(new Event("input", { bubbles: true }));
  });
}
