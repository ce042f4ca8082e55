// The control for one input: a text field, a selection, or a table of items.

import { element, fromServer, keepingFocus } from "./dom.js";
import { columnChooser } from "./pasted.js";
import { reporting } from "./requests.js";
import { language, say } from "./words.js";

const folded = (text) => String(text).toLowerCase().replace(/[\s_]/g, "");
const TRUTH = { true: "yes", ja: "yes", wahr: "yes", false: "no", nein: "no", falsch: "no" };

/** On the German page 1,125 is a decimal. The added 0 makes that plain in the saved file too. */
function entered(field, text) {
  if (text.trim() === "") return undefined;
  const isGermanNumber = field.type === "number" && language() === "de";
  return isGermanNumber ? text.replace(/^\s*[-+−]?[1-9]\d{0,2},\d{3}(?![\d.,])/, "$&0") : text;
}

/** `change` gets the text as typed, or undefined where there is none. */
export function control(field, value, attributes, change) {
  const oninput = ({ target }) => change(entered(field, target.value));
  if (field.type !== "choice" && field.type !== "boolean") {
    const text = typeof value === "object" && value ? JSON.stringify(value) : value;
    return element("input", { ...attributes, value: text, oninput });
  }
  const isChoice = field.type === "choice";
  const options = isChoice
    ? field.choices.map((label) => [label, field.choice_titles[label] ?? label])
    : [
        ["yes", say("yes")],
        ["no", say("no")],
      ];
  const wanted = (!isChoice && TRUTH[folded(value)]) || folded(value);
  let chosen =
    options.find(([label]) => label === value) ??
    options.find(([label]) => folded(label) === wanted);
  // A value of a file that fits no option stays visible, with its fault.
  if (!chosen && value != null) options.push((chosen = [String(value), String(value)]));
  const option = (entry) =>
    element("option", { value: entry[0], selected: entry === chosen }, entry[1]);
  return element(
    "select",
    { ...attributes, oninput },
    element("option", { value: "" }),
    options.map(option),
  );
}

/** A first line without a number heads the columns of a list of numbers. */
const hasHeadings = (field, lines) =>
  lines.length > 1 &&
  field.fields.some((part) => part.type === "number" || part.type === "integer") &&
  !/(^|[\t;])\s*[-+−]?[.,]?\d/.test(lines[0]);

/** A list with one field takes a row of cells as well as a column. */
function cellsOf(field, lines) {
  const block = lines.map((line) => line.split("\t"));
  return field.fields.length === 1 && block.length === 1 ? block[0].map((cell) => [cell]) : block;
}

/** `read` turns a block of text with headings into items. */
export function itemTable(field, value, change, read) {
  const box = element("div", {
    class: "items",
    id: `input-${field.name}`,
    tabindex: -1,
    role: "group",
    "aria-label": field.title,
  });
  const asItem = (item) =>
    typeof item === "object" && item ? { ...item } : { [field.fields[0].name]: item };
  let items = Array.isArray(value) ? value.map(asItem) : undefined;

  function replace(others, focus) {
    items = others;
    change(items);
    keepingFocus(draw);
    box.querySelector(focus)?.focus();
  }

  async function pasteTable(text, lines) {
    const take = async (choices) => replace(await read({ text, ...choices }));
    box.querySelector(".chooser")?.remove();
    await take().catch(({ message }) => box.prepend(columnChooser(field, lines, message, take)));
    box.querySelector(".chooser select")?.focus();
  }

  function paste(event, row, column) {
    const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    const lines = text.split(/\r?\n/);
    if (hasHeadings(field, lines)) return pasteTable(text, lines);
    const block = cellsOf(field, lines);
    if (block.some((cells) => cells.slice(field.fields.length - column).some(Boolean)))
      return reporting(() => Promise.reject(new Error(say("tooWide"))))();
    block.forEach((cells, down) => {
      const item = (items[row + down] ??= {});
      const parts = field.fields.slice(column, column + cells.length);
      parts.forEach((part, across) => (item[part.name] = entered(part, cells[across])));
    });
    const hasRest = row === 0 && block.length > 1 && items.length > block.length;
    replace(hasRest && confirm(say("dropRest")) ? items.slice(0, block.length) : items);
  }

  function line(item, row) {
    const cells = field.fields.map((part, column) => {
      const attributes = {
        id: `input-${field.name}[${row + 1}].${part.name}`,
        "aria-label": `${part.title} ${row + 1}`,
        onpaste: (event) => paste(event, row, column),
      };
      const changeCell = (text) => {
        item[part.name] = text;
        change(items);
      };
      return element("td", {}, control(part, item[part.name], attributes, changeCell));
    });
    const remove = () => replace(items.length > 1 ? items.toSpliced(row, 1) : undefined, ".add");
    const button = element(
      "button",
      { type: "button", "aria-label": `${say("remove")} ${row + 1}`, onclick: remove },
      "×",
    );
    return element(
      "tr",
      {},
      element("th", { scope: "row" }, row + 1),
      cells,
      element("td", {}, button),
    );
  }

  function draw() {
    const heading = (part) =>
      element(
        "th",
        { scope: "col", title: part.title },
        fromServer(part.symbol),
        part.unit && ` [${part.unit}]`,
      );
    const legend = (part) =>
      element("p", { class: "quiet" }, fromServer(part.symbol), `: ${part.title}. ${part.hint}`);
    const add = () => replace([...(items ?? []), {}], "tr:last-child :is(input, select)");
    const clear = () => replace([], ".add");
    const parts = [
      items?.length > 0 &&
        element(
          "div",
          { class: "cells" },
          element(
            "table",
            {},
            element("tr", {}, element("td"), field.fields.map(heading)),
            items.map(line),
          ),
        ),
      items?.length === 0 && `${say("none")} `,
      element("button", { type: "button", class: "add", onclick: add }, say("addItem")),
      " ",
      !items &&
        field.min_items === 0 &&
        element("button", { type: "button", class: "none", onclick: clear }, say("noItems")),
      items?.length > 0 &&
        field.fields.length > 1 &&
        element("span", { class: "quiet" }, say("pasteHint")),
      ...(items?.length > 0 ? field.fields.map(legend) : []),
    ];
    box.replaceChildren(...parts.filter(Boolean));
  }

  draw();
  return box;
}
