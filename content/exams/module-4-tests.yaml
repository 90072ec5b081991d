group: module
title: { ru: "Раздел «Опробование и проверка»", en: "Module: tests and checks" }
passMark: 80
minutes: 35
validMonths: 12
questions:
  short-test: 6
  control-check: 6
exercises:
  control-act: 1
  control-act@2: 1
  brake-test: 1
