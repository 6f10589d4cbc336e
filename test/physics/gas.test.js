import { readFileSync } from "node:fs";
import { describe, expect, inject, test } from "vitest";
import { minimise } from "../../src/numerics/minimise";
import { integers, rms } from "../../src/numerics/statistics";
import { AVOGADRO, R } from "../../src/physics/constants";
import { cases, cell, column, expectError, expectNear, normal, reportOf, spill } from "../support/helpers";

const FUNCTIONS = { c: "VIRIAL_SPEED", BA: "VIRIAL_BA", CA: "VIRIAL_CA" };

test.each(cases("virial-co2"))(
  "carbon dioxide as $model at $T K and $p Pa",
  ({ model, parameters, T, p, ...expected }) => {
    for (const [key, name] of Object.entries(FUNCTIONS)) {
      const list = [String(parameters).split(" ").map(Number)];
      const found =
        model === "reference"
          ? cell("FLUID_PROP", "CO2", key, T, p)
          : cell(name, T, p, 0.0440095, 5, model, list, [[960, 960, 1918, 3380]]);
      if (expected[key] === null) expectError(found, "#N/A", /no real/);
      else expectNear(found, expected[key], 1e-7, key);
    }
  },
);

test.each([
  ["hard sphere", "3 Å"],
  ["square well", "3 Å; 100; 1.6"],
  ["Lennard-Jones", "3.4 Å; 120"],
  ["van der Waals", "0.136; 3.2e-5"],
])("a thin %s gas is ideal", (model, parameters) => {
  const [args, gamma] = [[300, "0.001 Pa", 0.028, 5, model, parameters], 7 / 5];
  expectNear(cell("VIRIAL_SPEED", ...args), Math.sqrt((gamma * R * 300) / 0.028), 1e-9);
  expectNear(cell("VIRIAL_BA", ...args), gamma - 1, 1e-9);
  expectNear(cell("VIRIAL_CA", ...args), (gamma - 1) * (gamma - 2), 1e-9);
});

test.each([0.3, 0.5, 1, 2, 5, 20, 100])("Lennard-Jones B(T) equals direct quadrature at kT/ε = %d", (reduced) => {
  const [step, reach] = [1e-3, 40];
  let integral = 4 / (3 * reduced * reach ** 3);
  for (let x = step / 2; x < reach; x += step)
    integral += Math.expm1((-4 / reduced) * (x ** -12 - x ** -6)) * x * x * step;
  expectNear(
    cell("VIRIAL_B", 100 * reduced, "Lennard-Jones", [[3e-10, 100]]),
    -2 * Math.PI * AVOGADRO * 3e-10 ** 3 * integral,
    1e-7,
  );
});

test.skipIf(!inject("measurements"))("Lennard-Jones fits measured argon B(T) above 150 K to 2 cm³/mol", () => {
  const lines = readFileSync(`${inject("measurements")}/virial/allArvirialData.txt`, "utf8")
    .trim()
    .split("\n");
  const points = lines.map((line) => line.trim().split(/\s+/).map(Number)).filter(([T]) => T > 150);
  const misses = ([d, depth]) =>
    points.map(([T, B]) => 1e6 * cell("VIRIAL_B", T, "Lennard-Jones", [[d * 1e-10, 100 * depth]]) - B);
  expect(rms(minimise(misses, [3, 1], 100).residuals)).toBeLessThan(2);
});

describe("the inverse problem", () => {
  const SIX = [150, 200, 250, 300, 350, 400];
  function statesOn(isotherms) {
    const states = isotherms.flatMap((T) => integers(1, 6).map((k) => [T, k * 1e5]));
    return [0, 1].map((k) => column(states.map((state) => state[k])));
  }
  function fitArgon(isotherms, model) {
    const [T, p] = statesOn(isotherms);
    return reportOf("VIRIAL_FIT", T, p, spill("FLUID_PROP", "argon", "c", T, p), 0.039948, 3, model);
  }

  test("six isotherms of argon fix the Lennard-Jones potential", () => {
    const fit = fitArgon(SIX, "Lennard-Jones");
    expect(Math.abs(fit.diameter.value - 3.42e-10)).toBeLessThan(0.02e-10);
    expect(Math.abs(fit.epsilon_k.value - 120)).toBeLessThan(1);
    expect(Math.round(fit.condition.value)).toBe(4);
    expect(Math.abs(fit.r_diameter_epsilon_k.value)).toBeLessThan(1);
    expect(fit.verdict.value).toMatch(/^well determined/);
  });
  test.each([
    [[300], "Lennard-Jones"],
    [[150], "Lennard-Jones"],
    [[300], "van der Waals"],
    [[295, 300, 305], "square well"],
  ])("%j K does not fix the %s potential, and the verdict says what would", (isotherms, model) => {
    expect(fitArgon(isotherms, model).verdict.value).toMatch(/^poorly determined.*Add isotherms/);
  });
  test("a model that cannot describe the data is no good fit", () => {
    expect(fitArgon(SIX, "hard sphere").verdict.value).toMatch(/^poorly determined.*does not describe/);
  });
  test("95% intervals cover the true parameters in 90 to 99% of 200 noisy data sets", () => {
    const [[T, p], noise, truth] = [statesOn(SIX), normal(1), { diameter: 3.405e-10, epsilon_k: 119.8 }];
    const exact = spill("VIRIAL_SPEED", T, p, 0.039948, 3, "Lennard-Jones", [Object.values(truth)]);
    const fits = integers(1, 200).map(() =>
      reportOf(
        "VIRIAL_FIT",
        T,
        p,
        exact.map(([c]) => [c * (1 + 5e-5 * noise())]),
        0.039948,
        3,
        "Lennard-Jones",
      ),
    );
    for (const [name, value] of Object.entries(truth)) {
      const covered = fits.filter((fit) => Math.abs(fit[name].value - value) < 1.96 * fit[name].u).length;
      expect(covered).toBeGreaterThanOrEqual(180);
      expect(covered).toBeLessThanOrEqual(198);
    }
  });
});
