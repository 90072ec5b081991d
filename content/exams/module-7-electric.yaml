group: module
title: { ru: "Раздел «Электрическое торможение»", en: "Module: electric braking" }
passMark: 80
minutes: 25
validMonths: 12
questions:
  electric-braking: 4
  electric-limits: 4
exercises:
  electric: 1
  electric@2: 1
