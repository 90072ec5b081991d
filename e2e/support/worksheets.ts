// Exercises are solved from the lines that the page shows, by solvers that do not use the rules core.
import type { Locator } from "@playwright/test";
import { solveBrakeTest } from "@/lib/tasks/exercises/brake-test/solver";
import { solveCertificate } from "@/lib/tasks/exercises/certificate/solver";
import { solveCertificateAudit } from "@/lib/tasks/exercises/certificate-audit/solver";
import { solveControlAct } from "@/lib/tasks/exercises/control-act/solver";
import { solveElectric } from "@/lib/tasks/exercises/electric/solver";
import { solveFreightCertificate } from "@/lib/tasks/exercises/freight-certificate/solver";
import { solveHandling } from "@/lib/tasks/exercises/handling/solver";
import { solveMarshalling } from "@/lib/tasks/exercises/marshalling/solver";
import { solveModes } from "@/lib/tasks/exercises/modes/solver";
import { solveSkids } from "@/lib/tasks/exercises/skids/solver";
import { solveSpeed } from "@/lib/tasks/exercises/speed/solver";
import { solveWheelFlat } from "@/lib/tasks/exercises/wheel-flat/solver";
import type { ExerciseId } from "@/lib/tasks/exercises/ids";
import type { Solver } from "@/lib/tasks/exercises/testing/reading";
import type { Answer } from "@/lib/tasks/task";

const SOLVERS: Record<ExerciseId, Solver> = {
  certificate: solveCertificate,
  "freight-certificate": solveFreightCertificate,
  "certificate-audit": solveCertificateAudit,
  speed: solveSpeed,
  skids: solveSkids,
  "wheel-flat": solveWheelFlat,
  modes: solveModes,
  "control-act": solveControlAct,
  marshalling: solveMarshalling,
  "brake-test": solveBrakeTest,
  handling: solveHandling,
  electric: solveElectric,
};

export async function linesShown(task: Locator): Promise<string[]> {
  await task.locator("[data-line]").first().waitFor();
  return task.locator("[data-line]").evaluateAll((lines) =>
    lines.map((line) => {
      const parts = [...line.querySelectorAll("[data-part]")];
      const texts = (parts.length > 0 ? parts : [line]).map(({ textContent }) => textContent);
      const name = line.getAttribute("data-line");
      return [...(name === "true" ? [] : [name]), ...texts].join(": ").replace(/\s+/g, " ").trim();
    }),
  );
}

export async function workOut(task: Locator, id: ExerciseId): Promise<Answer> {
  return SOLVERS[id](await linesShown(task));
}

/** By keyboard alone: each control is focused, and typed in or pressed with the space bar. */
export async function enter(task: Locator, answer: Answer): Promise<void> {
  for (const [field, entry] of Object.entries(answer)) {
    const box = task.locator(`input[name="${field}"]`);
    if (await box.count()) {
      await box.clear();
      await box.pressSequentially(entry.replace(".", ","));
    } else if (await task.locator(`fieldset[name="${field}"]`).count()) {
      for (const tick of entry.split(",")) {
        const option = task.locator(`fieldset[name="${field}"] input[value="${tick}"]:enabled`);
        await option.press("Space");
      }
    }
  }
}

export async function solveExercise(task: Locator, id: ExerciseId): Promise<void> {
  await enter(task, await workOut(task, id));
}
