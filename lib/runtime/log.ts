import { pino, type Logger } from "pino";
import { oncePerProcess } from "./once-per-process";

/** The site's log: one JSON object a line. It must never be given a password, a cookie or an answer. */
export const log: () => Logger = oncePerProcess("log", () => pino());
