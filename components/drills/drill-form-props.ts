import type { DrillView } from "@/lib/tasks/drills/drill";
import type { Grade } from "@/lib/tasks/task";

/** What every drill's form is given. The frame around it shows the brief, and any trouble with the connection. */
export interface DrillFormProps<Scene, Debrief> {
  view: DrillView;
  scene: Scene & { finished: boolean };
  /** Names the run, when it is being played. */
  run?: string;
  /** Adds to the log. Absent when the run is only being looked at. */
  act?: (action: string) => void;
  /** The scene for the last action has not arrived yet, and `act` does nothing until it has. */
  busy: boolean;
  /** Present once the key may be seen, with the debrief in the reader's language. */
  grade?: Omit<Grade, "debrief"> & { debrief: Debrief };
}
