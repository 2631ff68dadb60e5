// lit-html comes from its Maven artifact. Its version is named here, in pom.xml and in the checks'
// package.json, and nowhere else.
export { live } from "/_static/lit-html/3.3.0/directives/live.js";
export { repeat } from "/_static/lit-html/3.3.0/directives/repeat.js";
export { html, nothing, render, svg } from "/_static/lit-html/3.3.0/lit-html.js";
