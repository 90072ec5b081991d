import type { AttemptClock } from "@/lib/exams/sitting";

/** The server's last word on the time, run forward by the device's stopwatch. The device's date plays no part. */
export class ServerClock {
  private toldAt = performance.now();

  constructor(private told: AttemptClock) {}

  set(told: AttemptClock): void {
    this.told = told;
    this.toldAt = performance.now();
  }

  readonly elapsedMs = (): number => this.told.elapsedMs + performance.now() - this.toldAt;

  readonly remainingMs = (): number => this.told.remainingMs - (performance.now() - this.toldAt);
}
