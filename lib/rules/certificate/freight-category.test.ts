import { expect, it } from "vitest";
import { emptyCategory } from "./freight-category";

// Table III.1, rows 9, 13.1 and 13.2.
it.each([
  [348, 55],
  [352, 44],
  [400, 44],
  [404, 33],
  [520, 33],
])("%i empty axles need %i тс for 100 t", (axles, norm) => {
  expect(emptyCategory(axles).steps[0]?.values.norm).toBe(norm);
});

it("refuses a consist longer than the table", () => {
  expect(() => emptyCategory(524)).toThrow("too-big");
});
