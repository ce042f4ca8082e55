// A list that overrides inputs, such as load combinations, is edited as YAML, or pasted as a table.

import { element } from "./dom.js";
import { json } from "./requests.js";

const PLAIN = /^-?[\p{L}\d][\p{L}\d ./°%²_+-]*$/u;
const WIDTH = 72; // letters
const YAML = /^\s*[-[{#]/;
const NO_TEXT = /^(true|false|null)$/i;

function written(value) {
  if (Array.isArray(value)) return `[${value.map(written).join(", ")}]`;
  if (typeof value === "object" && value) {
    const entries = Object.entries(value).map((pair) => pair.map(written).join(": "));
    return `{${entries.join(", ")}}`;
  }
  const isPlain = typeof value === "string" && PLAIN.test(value) && !NO_TEXT.test(value);
  return isPlain ? value : JSON.stringify(value);
}

/** On one line if it fits, and else with a line for each input. */
function itemLines(item) {
  const line = `- ${written(item)}`;
  if (line.length <= WIDTH || typeof item !== "object" || Array.isArray(item)) return line;
  const entries = Object.entries(item).map((pair) => pair.map(written).join(": "));
  return `- ${entries.join("\n  ")}`;
}

function lines(value) {
  if (Array.isArray(value)) return value.map(itemLines).join("\n");
  return typeof value === "object" && value ? written(value) : (value ?? "");
}

/** `change` gets the items; until they can be read, or if it is a table, the text. */
export function itemText(field, value, attributes, change) {
  const fault = element("p", { class: "doubt" });
  const oninput = async () => {
    const text = area.value;
    change(text.trim() ? text : undefined);
    fault.textContent = "";
    if (!YAML.test(text)) return;
    const read = await json("page/items", {}, { text }).catch((error) => ({ error }));
    if (text !== area.value) return;
    fault.textContent = read.error?.message ?? "";
    if (!read.error) change(read.items ?? undefined);
  };
  const keys = [...field.fields.map((part) => part.name), field.overrides[0]];
  const sample = (name) => `- {name: ${name}, ${keys.map((key) => `${key}: …`).join(", ")}}`;
  const area = element("textarea", {
    ...attributes,
    rows: 6,
    spellcheck: "false",
    placeholder: ["A", "B"].map(sample).join("\n"),
    oninput,
  });
  area.value = lines(value);
  return [area, fault];
}
