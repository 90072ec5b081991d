// Imported before any schema that reaches a browser. Zod would try `eval`, which the content security policy reports.
import { config } from "zod";

config({ jitless: true });
