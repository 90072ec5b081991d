title: { ru: "Электрический тормоз: приёмка и управление", en: "The electric brake: acceptance and handling" }
summary:
  ru: Чем реостатное торможение отличается от рекуперативного, как принять локомотив и как перейти на электрический тормоз без рывка.
  en: How rheostatic braking differs from regenerative, how to accept a locomotive and how to enter electric braking without a jolt.
minutes: 13
roles: [driver]
standing: draft
exercises: [electric]
covers:
  - electric/clauses:1
  - electric/clauses:2
  - electric/clauses:3
  - electric/clauses:4
  - electric/clauses:5
  - electric/clauses:6
  - electric/clauses:7
  - electric/clauses:8
  - electric/clauses:9
  - electric/clauses:11
  - electric/clauses:12
  - electric/clauses:15
