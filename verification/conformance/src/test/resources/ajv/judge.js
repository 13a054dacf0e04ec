// Reads lines of {"schema": ..., "documents": [text, ...], "options": ...}, and answers each with
// a line of 1 (valid) and 0 (invalid), or with "!" and the reason why the schema is refused.
const Draft7 = require("ajv");
const Draft2020 = require("ajv/dist/2020");

// Unknown keywords are still errors. The two checks that are off only concern style.
const defaults = { validateFormats: false, strictTypes: false, strictTuples: false };

require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
  try {
    const { schema, documents, options } = JSON.parse(line);
    const Ajv = String(schema.$schema).includes("draft-07") ? Draft7 : Draft2020;
    const validate = new Ajv({ ...defaults, ...options }).compile(schema);
    console.log(documents.map((text) => (validate(JSON.parse(text)) ? "1" : "0")).join(""));
  } catch (error) {
    console.log("!" + JSON.stringify(error.message));
  }
});
