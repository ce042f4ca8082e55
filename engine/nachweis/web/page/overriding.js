// A list that overrides inputs, such as load combinations, is edited as the YAML of a case file.

import { element } from "./dom.js";
import { json } from "./requests.js";

const PLAIN = /^-?[\p{L}\d][\p{L}\d ./°%²_+-]*$/u;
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

function lines(value) {
  if (Array.isArray(value)) return value.map((item) => `- ${written(item)}`).join("\n");
  return typeof value === "object" && value ? written(value) : (value ?? "");
}

/** `change` gets the items; until they can be read, the text, which no check accepts. */
export function itemText(field, value, attributes, change) {
  const fault = element("p", { class: "doubt" });
  const oninput = async () => {
    const text = area.value;
    change(text.trim() ? text : undefined);
    const read = await json("page/items", {}, { text }).catch((error) => ({ error }));
    if (text !== area.value) return;
    fault.textContent = read.error?.message ?? "";
    if (!read.error) change(read.items ?? undefined);
  };
  const area = element("textarea", {
    ...attributes,
    rows: 6,
    spellcheck: "false",
    placeholder: `- {name: A, ${field.overrides[0]}: …}\n- {name: B, ${field.overrides[0]}: …}`,
    oninput,
  });
  area.value = lines(value);
  return [area, fault];
}
