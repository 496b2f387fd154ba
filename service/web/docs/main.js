// The page at /docs: each route of the specification, with a form that sends it. Debian's one
// packaged viewer, Swagger UI 3 in r-cran-swagger, predates OpenAPI 3.1 and depends on R.
import { byId, fragment, html } from "../dom.js";
import { fold, listing, pretty } from "./parts.js";
import { requestForm } from "./request.js";
import { schemaTree } from "./schema.js";
import { inline, loadSpecification, prose, resolve } from "./specification.js";

/** @import { Answer, Media, Operation } from "./specification.js" */

/** @param {[string, Media]} entry */
function mediaView([type, { schema, examples = {} }]) {
  return fragment(
    html("p", {}, html("code", {}, type), " ", ...inline(resolve(schema).description)),
    schemaTree(schema),
    ...Object.values(examples).map(({ summary, value }) =>
      fold(["Example: ", html("code", {}, summary)], () => [
        listing(typeof value === "string" ? value : pretty(value)),
      ]),
    ),
  );
}

/** @param {[string, Answer]} entry */
function responseView([status, node]) {
  const { description, headers = {}, content = {} } = resolve(node);
  return fold([html("code", { class: "name" }, status), " ", ...inline(description)], () => [
    ...Object.entries(content).map(mediaView),
    html("p", { class: "type" }, `Headers: ${Object.keys(headers).join(", ")}`),
  ]);
}

/** @param {Operation} operation */
function operationView(operation) {
  const { method, path, summary, operationId, responses } = operation;
  const title = [
    html("span", { class: `method ${method}` }, method),
    html("code", { class: "name" }, path),
    html("span", { class: "about" }, summary),
  ];
  const body = () => [
    html("h3", {}, "Request ", html("a", { href: `#${operationId}` }, `#${operationId}`)),
    requestForm(operation),
    html("h3", {}, "Responses"),
    ...Object.entries(responses).map(responseView),
  ];
  return fold(title, body, { id: operationId, class: "operation" });
}

function openLinkedOperation() {
  const linked = document.getElementById(location.hash.slice(1));
  if (!(linked instanceof HTMLDetailsElement)) return;
  linked.open = true;
  linked.scrollIntoView();
}

try {
  const { info, tags, operations } = await loadSpecification();
  const sections = tags.map(({ name, description }) =>
    html(
      "section",
      {},
      html("h2", {}, name, " ", html("small", {}, description)),
      ...operations.filter((each) => each.tags.includes(name)).map(operationView),
    ),
  );
  byId("version").textContent = info.version;
  byId("routes").replaceChildren(...prose(info.summary), ...prose(info.description), ...sections);
  addEventListener("hashchange", openLinkedOperation);
  openLinkedOperation();
} catch (error) {
  byId("routes").replaceChildren(
    html("p", { role: "alert" }, `The specification could not be loaded. ${error}`),
  );
}
