import type { ReactNode } from "react";
import { titled } from "@/app/_server/page-title";
import { CalculatorPage } from "../_parts/calculator-page";
import { CertificateCalculator } from "./certificate-calculator";

export const generateMetadata = titled("calculators.certificate.title");

export default function CertificatePage(): ReactNode {
  return (
    <CalculatorPage rule="certificate">
      <CertificateCalculator />
    </CalculatorPage>
  );
}
