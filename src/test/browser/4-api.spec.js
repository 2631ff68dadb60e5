import { expect } from "@playwright/test";
import Ajv from "ajv/dist/2020.js";
import { test } from "./support/fixtures.js";
import { tickets } from "./support/season.js";

test("the OpenAPI document describes every route, and real answers fit it", async ({ season, service }) => {
  const document = await (await fetch(`${service.url}/q/openapi?format=json`)).json();
  const ajv = new Ajv({ strict: false, validateFormats: false });
  const decision = { kind: "close-road", from: "North", to: "M1" };
  const bodies = {
    events: tickets([
      ["T1", "North", "M1", 40],
      ["T2", "Nrth", "M1", 40],
    ]),
    "what-if": decision,
    decisions: decision,
    replan: {},
  };
  const expectFit = (path, method, answer) => {
    const { schema } = document.paths[path][method].responses[200].content["application/json"];
    const fits = ajv.compile({ ...schema, components: document.components });
    expect.soft(fits(answer) || fits.errors, path).toBe(true);
  };
  for (const [route, body] of Object.entries(bodies))
    expectFit(`/api/seasons/{id}/${route}`, "post", await season.post(route, body));

  const names = { id: season.id, revision: 2, block: "North", site: "M1" };
  expect(Object.keys(document.paths).length).toBeGreaterThan(20);
  for (const [path, item] of Object.entries(document.paths)) {
    for (const [method, operation] of Object.entries(item)) {
      const [[type, { schema } = {}] = []] = Object.entries(operation.responses[200]?.content ?? {});
      expect.soft(operation.summary && Object.keys(schema ?? {}).length > 0, `${method} ${path}`).toBe(true);
      expect
        .soft(
          (operation.parameters ?? []).filter((each) => !each.description),
          path,
        )
        .toEqual([]);
      if (method === "get" && type === "application/json") {
        expectFit(
          path,
          method,
          await (await fetch(service.url + path.replace(/\{(\w+)}/g, (_, name) => names[name]))).json(),
        );
      }
    }
  }
});

test("a plan's ETag holds until the next revision", async ({ season, service }) => {
  const ask = (path, tag = "") =>
    fetch(`${service.url}/api/seasons/${season.id}/${path}`, { headers: tag ? { "If-None-Match": tag } : {} });
  const tag = (await ask("plan")).headers.get("ETag");
  expect((await ask("plan", tag)).status).toBe(304);
  await season.post("replan", {});
  expect((await ask("plan", tag)).status).toBe(200);
  expect((await ask("plans/1", tag)).status).toBe(304);
  expect((await ask("plans/3", tag)).status).toBe(404);
});

test("long lists come in pages, and a bad page is refused", async ({ season }) => {
  for (let more = 0; more < 3; more++) await season.post("replan", {});
  const numbers = async (query) => (await season.get(`plans?${query}`)).items.map((item) => item.revision);
  expect(await numbers("limit=3")).toEqual([4, 3, 2]);
  expect(await numbers("limit=3&before=2")).toEqual([1]);
  expect(await season.get("blocks?offset=1&limit=1")).toMatchObject({
    total: 2,
    offset: 1,
    items: [{ forecast_m3: 4000 }],
  });
  for (const query of ["limit=0", "limit=1001", "offset=-1"])
    await expect(season.get(`blocks?${query}`)).rejects.toThrow(": 400");
});
