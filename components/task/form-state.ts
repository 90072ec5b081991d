import type { Answer, Grade, NumberFields } from "@/lib/tasks/task";

/** What every task's form is given. Without `onChange` it is read-only; with `grade` it shows the marks. */
export interface FormState {
  answer: Answer;
  onChange?: (answer: Answer) => void;
  grade?: Grade;
  /** Names this go at the task, for what a drill keeps on the device between its actions. */
  run?: string;
}

export interface FormProps<View> extends FormState {
  view: View & { numberFields: NumberFields };
}
