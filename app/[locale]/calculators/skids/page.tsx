import type { ReactNode } from "react";
import { titled } from "@/app/_server/page-title";
import { CalculatorPage } from "../_parts/calculator-page";
import { SkidsCalculator } from "./skids-calculator";

export const generateMetadata = titled("calculators.skids.title");

export default function SkidsPage(): ReactNode {
  return (
    <CalculatorPage rule="skids">
      <SkidsCalculator />
    </CalculatorPage>
  );
}
