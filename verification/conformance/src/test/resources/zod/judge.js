// Answers each {"module": ..., "schema": ..., "documents": [text, ...]} of questions.json with a
// list for each document: the paths of its issues, which is empty where it is valid.
const answers = require("./questions.json").map(({ module, schema, documents }) => {
  const parser = require(`./out/${module}.js`)[schema];
  return documents.map((text) =>
    (parser.safeParse(JSON.parse(text)).error?.issues ?? []).map((issue) => issue.path.map((step) => `/${step}`).join("")));
});
console.log(JSON.stringify(answers));
