// SQLite would put «Ё» before «А».
const collator = new Intl.Collator("ru");

export const byName = (one: { fullName: string }, other: { fullName: string }): number =>
  collator.compare(one.fullName, other.fullName);

export const byTitle = (one: { name: string }, other: { name: string }): number =>
  collator.compare(one.name, other.name);
