// A pasted block whose headings are not the list's own: a selection for each of its columns.

import { element } from "./dom.js";
import { say } from "./words.js";

const IGNORE = "-ignore"; // no field has such a name
const LINES_SHOWN = 3;

/** `take` reads the block with these choices, and throws if it still cannot. */
export function columnChooser(field, lines, fault, take) {
  const rows = lines.slice(0, LINES_SHOWN).map((line) => line.split(/[\t;]/));
  const selects = Array.from({ length: Math.max(...rows.map((row) => row.length)) }, (_, at) =>
    element(
      "select",
      { "aria-label": `${say("readAs")}: ${rows[0][at] || at + 1}` },
      element("option", { value: "" }, "–"),
      element("option", { value: IGNORE }, say("ignore")),
      field.fields.map(({ name, title }) => element("option", { value: name }, `${name}: ${title}`)),
    ),
  );
  const message = element("p", { class: "doubt", role: "alert" }, fault);
  const onclick = async () => {
    const chosen = selects.map(({ value }, at) => [value, `#${at + 1}`]).filter(([name]) => name);
    const mapped = chosen.filter(([name]) => name !== IGNORE);
    const columns = Object.fromEntries(mapped);
    const ignore = chosen.filter(([name]) => name === IGNORE).map(([, column]) => column);
    if (Object.keys(columns).length < mapped.length) message.textContent = say("chosenTwice");
    else await take({ columns, ignore }).catch((error) => (message.textContent = error.message));
  };
  const line = (cells) =>
    element(
      "tr",
      {},
      cells.map((cell) => element("td", {}, cell)),
    );
  const box = element(
    "div",
    { class: "chooser" },
    element("p", { class: "strong" }, say("notPasted")),
    message,
    element("div", { class: "sample" }, element("table", {}, [selects, ...rows].map(line))),
    element("button", { type: "button", onclick }, say("takeBlock")),
    " ",
    element("button", { type: "button", onclick: () => box.remove() }, say("cancel")),
  );
  return box;
}
