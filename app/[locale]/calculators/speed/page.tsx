import type { ReactNode } from "react";
import { titled } from "@/app/_server/page-title";
import { CalculatorPage } from "../_parts/calculator-page";
import { SpeedCalculator } from "./speed-calculator";

export const generateMetadata = titled("calculators.speed.title");

export default function SpeedPage(): ReactNode {
  return (
    <CalculatorPage rule="speed">
      <SpeedCalculator />
    </CalculatorPage>
  );
}
