// SQLite would put «Ё» before «А».
const collator = new Intl.Collator("ru");

export const byName = (one: { fullName: string }, other: { fullName: string }): number =>
  collator.compare(one.fullName, other.fullName);
