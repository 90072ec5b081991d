title: { ru: "Электрический тормоз: запреты и отказы", en: "The electric brake: bans and failures" }
summary:
  ru: Какую силу нельзя превышать, где электрический тормоз запрещён и что делать при его отключении, юзе и срабатывании автотормозов.
  en: The force that must not be exceeded, where the electric brake is banned, and what to do if it drops out, the wheels slide or the automatic brakes apply.
minutes: 10
roles: [driver]
standing: draft
exercises: [electric]
drills: [electric-failure]
covers:
  - electric/clauses:10
  - electric/clauses:13
  - electric/clauses:14
  - electric/clauses:16
  - electric/clauses:17
  - electric/clauses:18
  - electric/clauses:19
  - electric/clauses:20
