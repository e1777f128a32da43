import js from "@eslint/js";

const readOnly = (names) => Object.fromEntries(names.split(" ").map((name) => [name, "readonly"]));
const scriptsOf = ({ event = [], item = [] }) => [
  ...event.map(({ script }) => script.exec.join("\n")),
  ...item.flatMap(scriptsOf),
];

// The scripts are linted as Postman runs them: joined, and with those that the recipes hold.
const processor = {
  preprocess: (text) => scriptsOf(JSON.parse(text)).map((text) => ({ text, filename: "script.cjs" })),
  postprocess: (messages) => messages.flat(),
};

export default [
  { ignores: ["target/", "src/main/"] },
  { files: ["*.postman_collection.json"], processor },
  js.configs.recommended,
  { languageOptions: { globals: readOnly("Buffer process URL") } },
  {
    files: ["**/*.cjs"],
    languageOptions: { globals: readOnly("pm console setTimeout setInterval clearInterval") },
  },
];
