group: module
title: { ru: "Раздел «В пути следования»", en: "Module: on the line" }
passMark: 80
minutes: 30
validMonths: 12
questions:
  emergency-stop: 5
  one-person: 4
  wheel-flats: 4
exercises:
  wheel-flat: 1
  wheel-flat@2: 1
